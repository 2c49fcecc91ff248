using System.Text.RegularExpressions;
using ChipSdk.Generator.Layout.Glass;
using ChipSdk.Generator.Reading.Chips;
using Indicator = (ChipSdk.Generator.Model.Panels.IndicatorKind Kind, string Name);

namespace ChipSdk.Generator.Layout;

/// <summary>Guesses the named parts of a panel that cannot be laid out. A name too many does no harm, so nothing is checked.</summary>
internal static class LikelyIndicators
{
    private const int Most = 4096;

    public static IEnumerable<Indicator> Of(PanelRequest request)
    {
        var found = new Dictionary<string, Indicator[]>();
        foreach (PanelDeclaration panel in request.InnerPanels.Append(request.Panel))
        {
            IEnumerable<Indicator> ofTiles = panel.Tiles.Where(tile => found.ContainsKey(tile.Target))
                .SelectMany(tile => Prefixed(tile, found[tile.Target]));
            found[panel.Id] = [.. panel.Wirings.SelectMany(Declared).Concat(ofTiles).Take(Most).Distinct()];
        }

        return found[request.Panel.Id].Where(indicator => Names.IsValid(indicator.Name));
    }

    private static IEnumerable<Indicator> Prefixed(TileDeclaration tile, Indicator[] inner)
    {
        int numbered = tile.Prefix is null || tile.Copies <= 1 ? 0 : (int)Math.Min(tile.Copies, Most);
        IEnumerable<string> prefixes = Enumerable.Range(0, numbered).Select(copy => $"{tile.Prefix}{copy}").Prepend(tile.Prefix ?? "");
        return prefixes.SelectMany(prefix => inner.Select(indicator => (indicator.Kind, prefix + indicator.Name)));
    }

    private static IEnumerable<Indicator> Declared(WiringDeclaration wiring) => wiring switch
    {
        BarDeclaration bar => [(IndicatorKind.Bar, bar.Name)],
        LedDeclaration led => [(IndicatorKind.Led, led.Name)],
        KeyDeclaration key => [(IndicatorKind.Key, key.Name)],
        IndicatorDeclaration digits => [(IndicatorKind.Digits, digits.Name)],
        GlassDeclaration glass =>
        [
            (IndicatorKind.Digits, "Digits"),
            .. NamesIn(glass.Digits, @"\w+(?=\s*=)", IndicatorKind.Digits),
            .. NamesIn(glass.Bars, @"\w+(?=\s*=)", IndicatorKind.Bar),
            .. NamesIn(glass.Rename, @"(?<==\s*)\w+", IndicatorKind.Led),
            .. (glass.Table?.Cells ?? []).Select(cell => (IndicatorKind.Led, SymbolNames.Of(cell.Text))),
        ],
        _ => [],
    };

    private static IEnumerable<Indicator> NamesIn(string? list, string pattern, IndicatorKind kind) =>
        Regex.Matches(list ?? "", pattern).Cast<Match>().Select(name => (kind, name.Value));
}

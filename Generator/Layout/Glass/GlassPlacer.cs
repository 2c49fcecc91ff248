using ChipSdk.Generator.Reading.Glass;

namespace ChipSdk.Generator.Layout.Glass;

/// <summary>Turns a <c>[Glass]</c> into digits, bars and symbols on a chip's pins.</summary>
internal static class GlassPlacer
{
    /// <summary>Returns nothing after a report.</summary>
    public static IReadOnlyList<IndicatorModel> Read(GlassDeclaration glass, PinReader pins, PanelProblems problems)
    {
        GlassTable table = glass.Table!;
        try
        {
            IReadOnlyList<int>? segs = ReadPins(PinSide.Rows, nameof(glass.Segs), glass.Segs, table.Pins, pins);
            IReadOnlyList<int>? coms = ReadPins(PinSide.Coms, nameof(glass.Coms), glass.Coms, table.Commons, pins);
            return segs is null || coms is null
                ? []
                : Interpret(table, new GlassOptions(glass, table), cell => pins.BitOf(segs[cell.Pin], coms[cell.Common]));
        }
        catch (GlassException mistake)
        {
            var place = new PanelPlace(glass.Attribute, mistake.Argument, mistake.Cell?.Place);
            problems.Add(mistake.Cell is null ? InstrumentRules.BadGlassOption : InstrumentRules.BadCell, place, mistake.Explanation);
            return [];
        }
    }

    private static IReadOnlyList<int>? ReadPins(PinSide side, string argument, string? list, int needed, PinReader pins)
    {
        IReadOnlyList<int>? onChip = pins.ReadList(side, list, argument);
        if (list is null && onChip!.Count >= needed)
        {
            return onChip.Take(needed).All(pin => pins.Has(side, pin, "Table")) ? onChip : null;
        }

        if (onChip is null || onChip.Count == needed)
        {
            return onChip;
        }

        string what = side == PinSide.Rows ? "pins that are not commons" : "commons";
        string problem = list is null
            ? $"the chip has only {onChip.Count}. Choose another mode with Coms on [Uses], or another chip."
            : $"{argument} lists {onChip.Count}. List the chip's pin for each of them, in order.";
        throw new GlassException(list is null ? "Table" : argument, $"The table has {needed} {what}, and {problem}");
    }

    private static List<IndicatorModel> Interpret(GlassTable table, GlassOptions options, Func<GlassCell, RamBit> bitOf)
    {
        List<GlassRow> rows = GlassRows.Of(DigitFinder.Find(table, options), options);
        var indicators = new List<IndicatorModel>();
        foreach (GlassRow row in rows)
        {
            IEnumerable<IndicatorLed> leds = row.Electrodes.OrderBy(part => part.Segments)
                .Select(part => new IndicatorLed(bitOf(part.Cell), part.Position, part.Segments, Cell: part.Cell.Text));
            indicators.Add(new IndicatorModel(IndicatorKind.Digits, row.Name, [.. leds]) { FixForClash = "Give the row another name with Digits." });
        }

        foreach ((string name, GlassCell[] cells) in options.Bars)
        {
            indicators.Add(new IndicatorModel(
                IndicatorKind.Bar, name, [.. cells.Select(cell => new IndicatorLed(bitOf(cell), Cell: cell.Text))]));
        }

        IEnumerable<GlassCell> used = rows.SelectMany(row => row.Electrodes.Select(part => part.Cell))
            .Concat(options.Bars.SelectMany(bar => bar.Cells));
        bool hasSign = rows.Any(row => row.Electrodes.Any(part => part.Segments == Segments.Minus));
        foreach ((string name, GlassCell cell) in NameSymbols([.. table.Cells.Except(used)], options, hasSign))
        {
            indicators.Add(new IndicatorModel(IndicatorKind.Led, name, [new IndicatorLed(bitOf(cell))])
            {
                Text = cell.Text,
                FixForClash = $"Give the symbol {Spelling.Quote(cell.Text)} another name with Rename.",
            });
        }

        return indicators;
    }

    private static List<(string Name, GlassCell Cell)> NameSymbols(GlassCell[] cells, GlassOptions options, bool hasSign)
    {
        HashSet<string> texts = [.. cells.Select(cell => cell.Text)];
        var symbols = new List<(string Name, GlassCell Cell)>();
        var owners = new Dictionary<string, GlassCell>();
        foreach (GlassCell cell in cells)
        {
            if (!options.Symbols.TryGetValue(cell, out string name))
            {
                if (GlassTableReader.IsDash(cell.Text) && hasSign)
                {
                    continue;
                }

                name = DefaultName(cell, texts);
            }

            if (owners.TryGetValue(name, out GlassCell earlier))
            {
                string message = earlier.Text == cell.Text
                    ? $"{Spelling.Quote(cell.Text)} is in the table twice. Give each symbol a name of its own there."
                    : $"{Spelling.Quote(cell.Text)} and {Spelling.Quote(earlier.Text)} would both be called {name}. "
                        + "Give one of them another name with Rename.";
                throw new GlassException(cell, message);
            }

            owners[name] = cell;
            symbols.Add((name, cell));
        }

        return symbols;
    }

    private static string DefaultName(GlassCell cell, HashSet<string> texts)
    {
        if (GlassTableReader.IsDash(cell.Text))
        {
            throw new GlassException(
                cell, $"{Spelling.Quote(cell.Text)} could be a minus sign, or no segment. Write MINUS for the sign, or -- for no segment.");
        }

        string unit = cell.Text.Substring(1);
        bool hasTwin = cell.Text[0] is 'm' or 'M' && texts.Contains("m" + unit) && texts.Contains("M" + unit);
        return hasTwin ? SymbolNames.WithPrefixSpelled(cell.Text) : SymbolNames.Of(cell.Text);
    }
}

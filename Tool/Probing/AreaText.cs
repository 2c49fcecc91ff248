using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Tool.Probing;

/// <summary>How a person says which LEDs of a matrix are lit: rectangles such as <c>0-7 3</c>, with commas between them.</summary>
internal static partial class AreaText
{
    public const string None = "none";
    public const string Other = "other";

    public static string Help(ProbeSetup setup) => $"""
        Say where the lit {setup.DotName}s are, as X Y, counting from 0 at the top left:
          3 0-7         column 3, from the top down to row 7
          0-7 0, 0-7 8  two pieces
          3 0-7 red     on a board with colours: red, green, blue, yellow, cyan, magenta or white
          none          nothing is lit
          3 0-7, other  a digit or a {setup.SingleLampName} is lit too
        """;

    /// <exception cref="FormatException">The answer cannot be read, or lies outside the matrix.</exception>
    public static Sighting Parse(string answer, Pin pin, Size matrix)
    {
        string[] parts = answer.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries);
        IEnumerable<Lamp> lamps = parts.Where(part => part is not (None or Other)).SelectMany(part => ParseArea(part, matrix));
        return new Sighting(pin, [.. lamps], parts.Contains(Other));
    }

    public static string Format(IEnumerable<Lamp> lamps, bool hasOthers = false)
    {
        var parts = new List<string>();

        // If each x were a ROW and each y a COM, every block would be a rectangle of lit LEDs.
        foreach (Block area in BlockFitter.Fit(lamps.Distinct().ToDictionary(lamp => lamp, lamp => new Crossing(0, lamp.X, lamp.Y))))
        {
            string color = area.Corner.Color == LedChannel.None ? "" : " " + area.Corner.Color.ToString().ToLowerInvariant();
            parts.Add($"{Block.Spell(area.Rows)} {Block.Spell(area.Coms)}{color}");
        }

        if (hasOthers)
        {
            parts.Add(Other);
        }

        return parts.Count == 0 ? None : string.Join(", ", parts);
    }

    private static IEnumerable<Lamp> ParseArea(string text, Size matrix)
    {
        Match area = Area().Match(text);
        if (!area.Success)
        {
            throw new FormatException($"'{text}' is not X and Y. Answer such as '3 0-7', '0-7 0, 0-7 8' or '{None}'.");
        }

        return
            from y in ParseRange(area.Groups["Y"], matrix.Height)
            from x in ParseRange(area.Groups["X"], matrix.Width)
            from lamp in Lamp.Of(x, y, area.Groups["color"].Value)
            select lamp;
    }

    private static IEnumerable<int> ParseRange(Group side, int length)
    {
        int[] ends = [.. side.Captures.Select(end => int.Parse(end.Value, CultureInfo.InvariantCulture)).Order()];
        return ends[^1] < length
            ? Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)
            : throw new FormatException($"{side.Name} goes from 0 to {length - 1}, so {ends[^1]} is outside the matrix.");
    }

    [GeneratedRegex(@"^(?<X>[0-9]{1,9})( *- *(?<X>[0-9]{1,9}))? +(?<Y>[0-9]{1,9})( *- *(?<Y>[0-9]{1,9}))?( +(?<color>red|green|blue|yellow|cyan|magenta|white))?$")]
    private static partial Regex Area();
}

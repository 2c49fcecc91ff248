using System.Text;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Probing;

/// <summary>Looks at a simulated board as a person would at a real one: it sees which LEDs are lit, and not how they are wired.</summary>
internal sealed class SimulatedBoard(PanelDescription board, VirtualHardware hardware)
{
    public string Answer(Topic topic)
    {
        Picture picture = hardware.Picture;
        Lamp[] lamps = [.. LitLamps(picture)];
        Indicator[] indicators = [.. LitIndicators(picture)];
        return topic switch
        {
            Topic.IsAllLit => lamps.Length + indicators.Length == CountLeds() && !HasWrongDrive() ? "y" : "n",
            Topic.IsAnyLit => indicators.Length > 0 ? "y" : "n",
            Topic.MatrixSize => board.Width > 0 ? $"{board.Width}x{board.Height}" : AreaText.None,
            Topic.LitAreas => AreaText.Format(lamps, hasOthers: indicators.Length > 0),
            _ => indicators.FirstOrDefault()?.ToString() ?? AreaText.None,
        };
    }

    /// <summary>Returns the picture as text, with the numbers of its columns and rows.</summary>
    public string Draw()
    {
        if (HasWrongDrive())
        {
            return "\n(The board stays dark.)\n";
        }

        var text = new StringBuilder("\n");
        if (board.Width > 0)
        {
            text.Append("    ").AppendJoin("", Enumerable.Range(0, board.Width).Select(x => x % 10)).Append('\n');
        }

        string[] lines = hardware.Picture.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        for (int y = 0; y < lines.Length; y++)
        {
            text.Append(y < board.Height ? $"{y,3} " : "    ").Append(SafeText.Of(lines[y])).Append('\n');
        }

        return text.ToString();
    }

    private static string NameOf(Segments segment) => segment == Segments.Point ? "dp" : segment.ToString().ToLowerInvariant();

    private static IEnumerable<Lamp> LitLamps(Picture picture) =>
        from y in Enumerable.Range(0, picture.Height)
        from x in Enumerable.Range(0, picture.Width)
        from lamp in Lamp.Of(x, y, picture[x, y])
        select lamp;

    // Virtual chips only report a wrong drive, where real LEDs would not light.
    private bool HasWrongDrive() => hardware.Findings.Any(finding => finding.Kind == FindingKind.WrongDrive);

    private int CountLeds() => board.Blocks.Sum(block => block.Width * block.Height)
        + board.Digits.Sum(digits => digits.Bits.Length)
        + board.Bars.Sum(bar => bar.Bits.Length)
        + board.Leds.Length;

    private IEnumerable<Indicator> LitIndicators(Picture picture)
    {
        IEnumerable<Indicator> segments =
            from digits in board.Digits
            from bit in digits.Bits
            where picture.GetSegments(digits.Name, bit.Digit).HasFlag(bit.Segment)
            select new Indicator(digits.Name, bit.Digit, NameOf(bit.Segment));
        IEnumerable<Indicator> bars =
            from bar in board.Bars
            from index in Enumerable.Range(0, bar.Bits.Length)
            where picture.IsLit(bar.Name, index)
            select new Indicator(bar.Name, index);
        IEnumerable<Indicator> leds = board.Leds.Where(led => picture.IsLit(led.Name)).Select(led => new Indicator(led.Name));
        return segments.Concat(bars).Concat(leds);
    }
}

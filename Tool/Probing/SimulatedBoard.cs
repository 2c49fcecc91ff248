using System.Text;
using ChipSdk.Simulation;

namespace ChipSdk.Tool.Probing;

/// <summary>Looks at a simulated board as a person would at a real one: it sees which LEDs are lit, and not how they are wired.</summary>
internal sealed class SimulatedBoard(PanelDescription board, VirtualHardware hardware)
{
    public string IsAllLit => LitLamps().Count() + LitIndicators().Count() == CountLeds() && !HasWrongDrive() ? "y" : "n";

    public string IsAnyLit => LitIndicators().Any() ? "y" : "n";

    public string MatrixSize => board.Width > 0 ? $"{board.Width}x{board.Height}" : AreaText.None;

    public string LitAreas => AreaText.Format(LitLamps(), hasOthers: LitIndicators().Any());

    public string LitIndicator => LitIndicators().FirstOrDefault()?.ToString() ?? AreaText.None;

    public string LitCell => CellOf(LitIndicators().FirstOrDefault());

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
            bool hasLevels = PictureText.HasLevels(board);
            text.Append("    ").AppendJoin("", Enumerable.Range(0, board.Width).Select(x => hasLevels ? $"{x,-7}" : $"{x % 10}")).Append('\n');
        }

        string[] lines = hardware.Picture.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        for (int y = 0; y < lines.Length; y++)
        {
            text.Append(y < board.Height ? $"{y,3} " : "    ").Append(Excerpt.Printable(lines[y])).Append('\n');
        }

        return text.ToString();
    }

    private IEnumerable<Lamp> LitLamps()
    {
        Picture picture = hardware.Picture;
        return MatrixLed.AllOf(board)
            .Where(led => Lamp.IsLitIn(picture.GetPixel(led.X, led.Y), led.Channel))
            .Select(led => new Lamp(led.X, led.Y, led.Channel));
    }

    /// <summary>Spells what is lit as a pin table does, with the digits counted from 1 through all the rows.</summary>
    private string CellOf(Indicator? lit) => lit switch
    {
        null => AreaText.None,
        { Segment: "minus" } => "MINUS",
        { Segment: string segment, Position: int digit } =>
            $"{board.Digits.TakeWhile(row => row.Name != lit.Name).Sum(row => row.Count) + digit + 1}{(segment == "colon" ? "COL" : segment.ToUpperInvariant())}",
        { Position: int place } => $"{lit.Name} {place + 1}",
        _ => board.Leds.First(led => led.Name == lit.Name).Text,
    };

    // Virtual chips only report a wrong drive, where real LEDs would not light.
    private bool HasWrongDrive() => hardware.Findings.Any(finding => finding.Kind == FindingKind.WrongDrive);

    private int CountLeds() => MatrixLed.AllOf(board).Count()
        + board.Digits.Sum(digits => digits.Bits.Length)
        + board.Bars.Sum(bar => bar.Bits.Length)
        + board.Leds.Length;

    private IEnumerable<Indicator> LitIndicators()
    {
        Picture picture = hardware.Picture;
        IEnumerable<Indicator> segments =
            from digits in board.Digits
            from bit in digits.Bits
            where picture.IsLit(bit.Bit)
            select new Indicator(digits.Name, bit.Digit, Indicator.Spell(bit.Segment));
        IEnumerable<Indicator> bars =
            from bar in board.Bars
            from index in Enumerable.Range(0, bar.Bits.Length)
            where picture.IsLit(bar.Name, index)
            select new Indicator(bar.Name, index);
        IEnumerable<Indicator> leds = board.Leds.Where(led => picture.IsLit(led.Name)).Select(led => new Indicator(led.Name));
        return segments.Concat(bars).Concat(leds);
    }
}

using System.Drawing;
using System.Globalization;

namespace ChipSdk.Tool.Showing;

/// <summary>A picture from which a person can tell each chip's number, which way up it lies, and its colours.</summary>
internal static class TestPattern
{
    public static string LegendOf(PanelDescription board)
    {
        string chipNumbers = board.Chips.Length > 1 ? " The first digit of each chip has the chip's number instead, and a point." : "";
        string singleLamp = board.Chips[0].Chip.Display == DisplayTechnology.Led ? "single LED" : "symbol";
        string?[] sentences =
        [
            board.Width == 0 ? null : LegendOfMatrix(board.Format),
            board.Digits.IsEmpty ? null : $"Each row of digits counts 1, 2, 3 from the left.{chipNumbers}",
            board.Bars.IsEmpty ? null : "The lower half of each bar is lit.",
            board.Leds.IsEmpty ? null : $"Every {singleLamp} is lit.",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    public static void Draw(IPanel panel, PanelDescription board)
    {
        DrawMatrix(panel.Frame, board);
        PanelDriver driver = PanelDriver.Of(panel)!;
        foreach ((int index, DigitsDescription row) in board.Digits.Index())
        {
            SegmentDisplay digits = driver.GetDigits(index);
            digits.Alignment = DigitAlignment.Left;
            digits.Show(TextFor(row, board.Chips.Length));
        }

        for (int index = 0; index < board.Bars.Length; index++)
        {
            BarGraph bar = driver.GetBar(index);
            bar.Level = (bar.Count + 1) / 2;
        }

        for (int index = 0; index < board.Leds.Length; index++)
        {
            driver.SetLed(index, true);
        }
    }

    private static string LegendOfMatrix(FrameFormat format)
    {
        (string top, string left, string dot) = format switch
        {
            FrameFormat.Rgb => ("red ", "green ", "blue "),
            FrameFormat.TwoColor => ("red ", "green ", "green "),
            _ => ("", "", ""),
        };
        return $"Each chip shows its number, a {top}line along its top, a short {left}line down its left side, and a {dot}dot at its bottom right.";
    }

    private static void DrawMatrix(Frame frame, PanelDescription board)
    {
        foreach (IGrouping<int, PixelBlock> chip in board.Blocks.GroupBy(block => block.First.Chip))
        {
            Rectangle area = chip.Select(block => new Rectangle(block.X, block.Y, block.Width, block.Height)).Aggregate(Rectangle.Union);
            Frame own = frame.CreateView(area.X, area.Y, area.Width, area.Height);
            own.DrawText(2, 2, chip.Key.ToString(CultureInfo.InvariantCulture), font: Font.Tiny);
            own.DrawLine(0, 0, 0, area.Height / 2, Color.Lime);

            // The line stops short, so that it does not run into that of the next chip.
            own.DrawLine(0, 0, Math.Max(0, area.Width - 2), 0, Color.Red);
            own.DrawPixel(area.Width - 1, area.Height - 1, Color.Blue);
        }
    }

    private static string TextFor(DigitsDescription row, int chips)
    {
        int[] chipOfDigit = [.. Enumerable.Range(0, row.Count).Select(digit => row.Bits.FirstOrDefault(bit => bit.Digit == digit).Bit.Chip)];
        return string.Concat(chipOfDigit.Select((chip, digit) =>
            chips > 1 && Array.IndexOf(chipOfDigit, chip) == digit ? $"{chip % 10}." : $"{(digit + 1) % 10}"));
    }
}

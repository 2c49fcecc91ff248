using System.Text;
using ChipSdk.Simulation;

namespace ChipSdk.Tool.Tests.Decoding;

/// <summary>Makes captures.</summary>
internal static class Traffic
{
    // From the HT1632C's datasheet. The word lights ROW 8, COM 0.
    public const string SysDisAndComOption = "100 000000000 001000000";
    public const string SysEnAndLedOn = "100 000000010 000000110";
    public const string WriteOneAt0x10 = "101 0010000 1000";

    /// <summary>Returns serial frames as Saleae's software saves them, with a change each microsecond.</summary>
    public static string Csv(params IEnumerable<string> frames)
    {
        var csv = new StringBuilder("Time [s],WR,DATA,CS\n");
        int time = 0;
        Row("1,1,1");
        foreach (string frame in frames)
        {
            Row("1,1,0");
            foreach (char bit in frame.Where(bit => bit != ' '))
            {
                Row($"0,{bit},0");
                Row($"1,{bit},0");
            }

            Row("1,1,1");
        }

        return csv.ToString();

        void Row(string levels) => csv.Append(FormattableString.Invariant($"{time++ / 1e6:0.000000000},{levels}\n"));
    }

    public static string Vcd(VirtualHardware hardware)
    {
        using var text = new StringWriter();
        hardware.WriteVcd(text);
        return text.ToString();
    }

    /// <summary>Returns the text of a picture in which one pixel is lit.</summary>
    public static string OnePixel(int width, int height, int x, int y)
    {
        var frame = new Frame(width, height);
        frame[x, y] = Ink.On;
        return frame.ToString();
    }
}

using System.Drawing;
using System.Globalization;
using ChipSdk.Boards;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Definitions.Boards;

/// <summary>The board against the table in Pimoroni's driver. In grey mode an LED's address is 32 × COM + ROW.</summary>
public sealed class UnicornHatMiniTests
{
    private const int ChipBytes = 0xFC;

    private static readonly int[] s_comsByY = [4, 7, 5, 6, 3, 1, 2];
    private static readonly string[] s_colors = ["red", "green", "blue"];

    private static readonly int[][] s_rowsByChannel =
    [
        [27, 24, 1, 4, 7, 10, 13, 16, 19],
        [26, 23, 3, 6, 9, 12, 15, 18, 21],
        [25, 22, 2, 5, 8, 11, 14, 17, 20],
    ];

    private static IEnumerable<Led> ByFormula =>
        from y in Enumerable.Range(0, 7)
        from x in Enumerable.Range(0, 17)
        from channel in Enumerable.Range(0, 3)
        select new Led(x, y, channel, Chip: x / 9, s_rowsByChannel[channel][x % 9], s_comsByY[y]);

    [Fact]
    public void EachLedIsWhereTheFormulasPutIt() => AssertWiring([.. ByFormula]);

    [SharedFact]
    public void EachLedIsWhereTheBoardsOwnDriverPutsIt()
    {
        static Led Parse(string line)
        {
            string[] cells = line.Split(',');
            int Number(int column) => int.Parse(cells[column], CultureInfo.InvariantCulture);
            return new Led(Number(0), Number(1), Array.IndexOf(s_colors, cells[2]), Number(3), Number(4), Number(5));
        }

        AssertWiring([.. File.ReadLines(Repository.SharedPath("boards/unicorn-hat-mini.csv")).Skip(1).Select(Parse)]);
    }

    [Fact]
    public void APictureReachesTheChipsAsTheTopSixBitsOfEachChannel()
    {
        using var sim = Simulator.Start<UnicornHatMini>();
        static int ValueOf(int x, int y, int channel) => ((37 * x) + (91 * y) + (53 * channel)) % 256;
        byte[][] expected = [new byte[ChipBytes], new byte[ChipBytes]];
        foreach (Led led in ByFormula)
        {
            sim.Panel.Frame.SetPixel(led.X, led.Y, Color.FromArgb(ValueOf(led.X, led.Y, 0), ValueOf(led.X, led.Y, 1), ValueOf(led.X, led.Y, 2)));
            expected[led.Chip][led.Address] = (byte)(ValueOf(led.X, led.Y, led.Channel) / 4);
        }

        sim.Panel.Flush();

        Assert.Equal(expected.SelectMany(WithoutGaps), sim.Chips.Select(chip => chip.GetRam()).SelectMany(WithoutGaps));
        Assert.Empty(sim.Findings);
    }

    [Fact]
    public void AGammaIsAppliedBeforePacking()
    {
        using var sim = Simulator.Start<UnicornHatMini>();
        sim.Panel.Frame.Gamma = 2;

        sim.Panel.Frame.SetPixel(0, 0, Color.FromArgb(255, 128, 0));
        sim.Panel.Flush();

        // Half, squared, is a quarter: 16 of 64.
        Assert.Equal([0, 16, 63], sim.Chips[0].GetRam()[0x99..0x9C]);
    }

    [Fact]
    public void PackingAndUnpackingAllocateNothing()
    {
        byte[] frame = new byte[UnicornHatMini.FrameBytes];
        byte[] ram = new byte[UnicornHatMini.RamBytes];
        long BytesForARoundTrip()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            UnicornHatMini.Pack(frame, ram);
            UnicornHatMini.Unpack(ram, frame);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        BytesForARoundTrip();

        Assert.Equal(0, BytesForARoundTrip());
    }

    private static IEnumerable<byte> WithoutGaps(byte[] ram) => ram.Where((_, address) => address % 32 < 28);

    private static void AssertWiring(Led[] leds)
    {
        Assert.Equal((17, 7, FrameFormat.Rgb), (UnicornHatMini.Description.Width, UnicornHatMini.Description.Height, UnicornHatMini.Description.Format));
        Assert.Equal(17 * 7 * 3, leds.Length);
        var unpacked = Frame.Create(17, 7, FrameFormat.Rgb);
        foreach (Led led in leds)
        {
            var frame = Frame.Create(17, 7, FrameFormat.Rgb);
            frame.SetPixel(led.X, led.Y, Color.FromArgb(0x4D << (16 - (8 * led.Channel))));
            byte[] ram = new byte[2 * ChipBytes];
            byte[] expected = new byte[2 * ChipBytes];
            expected[(led.Chip * ChipBytes) + led.Address] = 0x13;

            UnicornHatMini.Pack(frame.Bytes, ram);
            UnicornHatMini.Unpack(expected, unpacked.Bytes);

            Assert.True(expected.SequenceEqual(ram), $"{led} is packed somewhere else.");
            Assert.True(frame.Bytes.SequenceEqual(unpacked.Bytes), $"{led} is unpacked somewhere else.");
        }
    }

    private sealed record Led(int X, int Y, int Channel, int Chip, int Row, int Com)
    {
        public int Address => (32 * Com) + Row;
    }
}

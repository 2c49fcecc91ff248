using ChipSdk.Simulation;
using ChipSdk.Tests.Panels.Indicators;

namespace ChipSdk.Tests.Simulation.Pictures;

/// <summary>A made-up panel whose RAM a test sets directly, with no bus between.</summary>
internal sealed class Bench(PanelDescription panel)
{
    public RamImage Ram { get; } = new(panel.Chips);

    public static Bench Matrix(int width, int height) =>
        new(new PanelDescription { Name = "Sign", Width = width, Height = height, Chips = [PartMaker.Chip], Blocks = [new PartMaker().Block(0, 0, width, height)] });

    /// <summary>Four two-colour pixels showing <c>RGY.</c>, a gap, and a lit green LED.</summary>
    public static Bench Colors()
    {
        var parts = new PartMaker();
        PixelBlock[] blocks = [parts.Block(0, 0, 4, 1, LedChannel.Red), parts.Block(0, 0, 4, 1, LedChannel.Green), parts.Block(5, 0, 1, 1, LedChannel.Green)];
        return new Bench(new PanelDescription { Name = "Colors", Width = 6, Height = 1, Chips = [PartMaker.Chip], Blocks = [.. blocks] })
            .Light("#.#." + ".##." + "#");
    }

    /// <summary>A 3 × 2 matrix, digits reading 3.30, a bar at 3 of 8, and a lit indicator.</summary>
    public static Bench Meter(string ledName = "Alarm")
    {
        var parts = new PartMaker();
        var meter = new PanelDescription
        {
            Name = "Meter",
            Width = 3,
            Height = 2,
            Chips = [PartMaker.Chip],
            Blocks = [parts.Block(0, 0, 3, 2)],
            Digits = [parts.Digits("Volts", Readout.Points)],
            Bars = [parts.Bar("Level", 8)],
            Leds = [new LedDescription(ledName, parts.NextBit())],
        };
        Bench bench = new Bench(meter).Light("#.." + ".##");
        new SegmentDisplay(meter.Digits[0], bench.Ram).Show(3.3, decimals: 2);
        new BarGraph(meter.Bars[0], bench.Ram).Level = 3;
        bench.Ram[meter.Leds[0].Bit] = true;
        return bench;
    }

    /// <summary>Sets the first RAM bits, which are the matrix's row by row, from <c>#</c> and <c>.</c>.</summary>
    public Bench Light(string bits)
    {
        for (int bit = 0; bit < bits.Length; bit++)
        {
            Ram[new RamBit(0, bit)] = bits[bit] == '#';
        }

        return this;
    }

    public Picture Picture(int brightness = 16, TimeSpan blinkPeriod = default) =>
        new(panel, [new ChipOutput(Ram.Bytes.ToArray(), brightness / 16.0, blinkPeriod)]);
}

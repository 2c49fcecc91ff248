using ChipSdk.Chips;
using ChipSdk.Tests.Panels.Indicators;

namespace ChipSdk.Tests.Simulation.Pictures;

/// <summary>A made-up multimeter: a sign, 3½ digits, a 16-segment digit, a bar, and symbols.</summary>
internal static class Meter
{
    /// <summary>Returns the meter with -1.234 Z, kΩ, LOW BAT and 3 of its bar's 5 lit.</summary>
    public static Bench On(DisplayTechnology technology)
    {
        var parts = new PartMaker();
        Segments[] sixteen =
        [
            Segments.A1, Segments.A2, Segments.B, Segments.C, Segments.D1, Segments.D2, Segments.E, Segments.F,
            Segments.G1, Segments.G2, Segments.H, Segments.J, Segments.K, Segments.L, Segments.M, Segments.N,
        ];
        SegmentBit[] reading =
        [
            .. new[] { Segments.Minus, Segments.B | Segments.C, Segments.Point }.Select(segment => new SegmentBit(0, segment, parts.NextBit())),
            .. parts.Digits("", "8.8.8").Bits.Select(bit => bit with { Digit = bit.Digit + 1 }),
        ];
        LedDescription Symbol(string name, string text) => new(name, parts.NextBit()) { Text = text };
        var panel = new PanelDescription
        {
            Name = "Meter",
            Width = 0,
            Height = 0,
            Chips = [new ChipSetup { Chip = ChipFor(technology) }],
            Digits = [new("Reading", 4, [.. reading]), new("Unit", 1, [.. sixteen.Select(segment => new SegmentBit(0, segment, parts.NextBit()))])],
            Bars = [parts.Bar("Level", 5)],
            Leds = [Symbol("Hold", "HOLD"), Symbol("LowBat", "LOW BAT"), Symbol("Celsius", "°C"), Symbol("KiloOhm", "kΩ")],
        };

        var bench = new Bench(panel);
        new SegmentDisplay(panel.Digits[0], bench.Ram).Show(-1.234, decimals: 3);
        new SegmentDisplay(panel.Digits[1], bench.Ram).Show("Z");
        new BarGraph(panel.Bars[0], bench.Ram).Level = 3;
        bench.Ram[panel.Leds[1].Bit] = true;
        bench.Ram[panel.Leds[3].Bit] = true;
        return bench;
    }

    private static ChipDescription ChipFor(DisplayTechnology technology) => technology switch
    {
        DisplayTechnology.Lcd => Ht1621.Description,
        DisplayTechnology.Vfd => Ht16515.Description,
        _ => PartMaker.Chip.Chip,
    };
}

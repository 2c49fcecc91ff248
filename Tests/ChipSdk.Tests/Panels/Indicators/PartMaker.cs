namespace ChipSdk.Tests.Panels.Indicators;

/// <summary>Hands out RAM bits to the parts of a made-up panel, one after the other.</summary>
internal sealed class PartMaker
{
    private static readonly Segments[] s_outline = [Segments.A, Segments.B, Segments.C, Segments.D, Segments.E, Segments.F];
    private static readonly Segments[] s_insideOfFourteen =
        [Segments.G1, Segments.G2, Segments.H, Segments.J, Segments.K, Segments.L, Segments.M, Segments.N];

    private int _nextBit;

    public static ChipSetup Chip { get; } = new()
    {
        Chip = new ChipDescription
        {
            Name = "Roomy",
            Bus = new I2cBusDescription { FirstAddress = 0x10, LastAddress = 0x17, WritePointer = default, AddressBits = 8 },
            WordBits = 8,
            Modes = [new RamMode { Rows = 256, Coms = 8, Words = 256, RowStep = 8, ComStep = 1 }],
            Commands = [],
        },
    };

    public RamBit NextBit() => new(0, _nextBit++);

    /// <summary>Wires digits that are written as they look when all is lit: <c>8</c> has 7 segments, <c>W</c> has 14, as in <c>8.8:88</c>.</summary>
    public DigitsDescription Digits(string name, string allLit)
    {
        List<SegmentBit> bits = [];
        int count = 0;
        foreach (char part in allLit)
        {
            count += part is '8' or 'W' ? 1 : 0;
            Segments[] segments = part switch
            {
                '8' => [.. s_outline, Segments.G],
                'W' => [.. s_outline, .. s_insideOfFourteen],
                '.' => [Segments.Point],
                _ => [Segments.Colon],
            };
            bits.AddRange(segments.Select(segment => new SegmentBit(count - 1, segment, NextBit())));
        }

        return new DigitsDescription(name, count, [.. bits]);
    }

    public BarDescription Bar(string name, int count) => new(name, [.. Enumerable.Range(0, count).Select(_ => NextBit())]);

    public PixelBlock Block(int x, int y, int width, int height, LedChannel channel = LedChannel.None)
    {
        var block = new PixelBlock(x, y, width, height, new RamBit(0, _nextBit), StepX: 1, StepY: width, channel);
        _nextBit += width * height;
        return block;
    }
}

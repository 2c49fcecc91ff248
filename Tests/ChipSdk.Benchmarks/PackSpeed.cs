using BenchmarkDotNet.Attributes;
using ChipSdk.Boards;

namespace ChipSdk.Benchmarks;

/// <summary>A generated <c>Pack</c> against a loop that looks each LED up in a table.</summary>
public class PackSpeed
{
    private Action<ReadOnlySpan<byte>, Span<byte>> _pack = Sure3208.Pack;
    private (int FrameBit, int RamBit)[] _table = [];
    private byte[] _frame = [];
    private byte[] _ram = [];

    [Params(nameof(Sure3208), nameof(Sure2416), nameof(Adafruit16x24), nameof(UpsideDown), nameof(QuarterTurned), nameof(Sure3216))]
    public string Board { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        switch (Board)
        {
            case nameof(Sure3208):
                Prepare(Sure3208.Description, Sure3208.Pack);
                break;
            case nameof(Sure2416):
                Prepare(Sure2416.Description, Sure2416.Pack);
                break;
            case nameof(Adafruit16x24):
                Prepare(Adafruit16x24.Description, Adafruit16x24.Pack);
                break;
            case nameof(UpsideDown):
                Prepare(UpsideDown.Description, UpsideDown.Pack);
                break;
            case nameof(QuarterTurned):
                Prepare(QuarterTurned.Description, QuarterTurned.Pack);
                break;
            default:
                Prepare(Sure3216.Description, Sure3216.Pack);
                break;
        }
    }

    [Benchmark]
    public void TableLoop()
    {
        (byte[] frame, byte[] ram) = (_frame, _ram);
        Array.Clear(ram);
        foreach ((int frameBit, int ramBit) in _table)
        {
            int lit = (frame[frameBit >> 3] >> (frameBit & 7)) & 1;
            ram[ramBit >> 3] |= (byte)(lit << (ramBit & 7));
        }
    }

    [Benchmark(Baseline = true)]
    public void Generated() => _pack(_frame, _ram);

    private static IEnumerable<(int FrameBit, int RamBit)> LedsOf(PanelDescription panel, PixelBlock block)
    {
        int plane = block.Channel == LedChannel.Green ? panel.Width * panel.Height : 0;
        int chip = 8 * panel.Chips.Take(block.First.Chip).Sum(setup => setup.RamBytes);
        for (int y = block.Y; y < block.Y + block.Height; y++)
        {
            for (int x = block.X; x < block.X + block.Width; x++)
            {
                yield return (plane + (8 * ((y / 8 * panel.Width) + x)) + (y % 8), chip + block.BitAt(x, y).Bit);
            }
        }
    }

    private void Prepare(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack)
    {
        _pack = pack;
        _table = [.. panel.Blocks.SelectMany(block => LedsOf(panel, block))];
        _frame = Flicker.Noise(_table.Length / 8);
        _ram = new byte[_frame.Length];

        Generated();
        byte[] generated = [.. _ram];
        TableLoop();
        if (!generated.SequenceEqual(_ram))
        {
            throw new InvalidOperationException($"The two ways to pack {Board} disagree.");
        }
    }
}

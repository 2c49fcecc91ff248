using BenchmarkDotNet.Attributes;
using ChipSdk.Boards;
using ChipSdk.Tests.Fakes;

namespace ChipSdk.Benchmarks;

/// <summary>A full-colour frame in which every LED changed, on ports that cost nothing, against a loop that only packs it by a table.</summary>
[MemoryDiagnoser]
public class ColorFrame
{
    private readonly UnicornHatMini _hat = new(new SpiBus([new FakeSpi(new(0, 0)), new FakeSpi(new(0, 1))]));
    private readonly (int From, int To)[] _table = [.. UnicornHatMini.Description.Blocks.SelectMany(LedsOf)];
    private readonly byte[] _frame = Flicker.Noise(UnicornHatMini.FrameBytes);
    private readonly byte[] _ram = new byte[UnicornHatMini.RamBytes];
    private readonly Flicker _flicker;

    public ColorFrame() => _flicker = new Flicker(_hat);

    [GlobalSetup]
    public void CheckThatBothPackAlike()
    {
        TableLoop();
        byte[] byTable = [.. _ram];
        Array.Clear(_ram);
        Pack();
        if (!byTable.SequenceEqual(_ram))
        {
            throw new InvalidOperationException("The two ways to pack disagree.");
        }
    }

    [Benchmark(Baseline = true)]
    public void TableLoop()
    {
        (byte[] frame, byte[] ram) = (_frame, _ram);
        foreach ((int from, int to) in _table)
        {
            ram[to] = (byte)(frame[from] >> 2);
        }
    }

    [Benchmark]
    public void Pack() => UnicornHatMini.Pack(_frame, _ram);

    [Benchmark]
    public void WholeFrame() => _flicker.Flush();

    private static IEnumerable<(int From, int To)> LedsOf(PixelBlock block)
    {
        PanelDescription panel = UnicornHatMini.Description;
        int chipStart = block.First.Chip * panel.Chips[0].RamBytes;
        for (int y = block.Y; y < block.Y + block.Height; y++)
        {
            for (int x = block.X; x < block.X + block.Width; x++)
            {
                yield return ((3 * ((y * panel.Width) + x)) + (block.Channel - LedChannel.Red), chipStart + (block.BitAt(x, y).Bit / 8));
            }
        }
    }
}

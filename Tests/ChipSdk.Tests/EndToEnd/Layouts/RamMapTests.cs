using System.Drawing;
using ChipSdk.Chips;
using ChipSdk.Simulation;
using ChipSdk.Tests.Definitions.Chips;

namespace ChipSdk.Tests.EndToEnd.Layouts;

/// <summary>Panels on chips whose RAM is mirrored, starts late, is laid out by grid or has levels, against the datasheets' maps.</summary>
public sealed class RamMapTests
{
    [Fact]
    public void ComZeroIsTheTopBitOfAnHt16D35sBinaryRam() => RamMap.AssertEachPixel(BinaryMatrix.Description, words: 28, (x, y) => (x, 7 - y));

    [Fact]
    public void AVfdsGridsAreItsComs() => RamMap.AssertEachPixel(GridsAcross.Description, words: 36, (x, y) => ((3 * x) + (y / 8), y % 8));

    [Fact]
    public void AnLcdWithSixteenComsStartsAtSegTwelve() =>
        RamMap.AssertEachPixel(LastSegs.Description, words: 120, (x, y) => ((2 * (x + 68 - 12)) + (y / 8), y % 8));

    [Fact]
    public void RamThatStartsLateKeepsItsAddresses() => RamMap.AssertEachPixel(FewSegs.Description, words: 23, (x, y) => (9 + x, y));

    [Fact]
    public void AGreyChipGivesAGreyFrame()
    {
        using var sim = Simulator.Start<GreyMatrix>();
        Assert.Equal(FrameFormat.Gray, sim.Panel.Frame.Format);

        sim.Panel.Frame.SetPixel(2, 1, Color.FromArgb(0x10, 0x84, 0x20));
        sim.Panel.Frame[26, 3] = Ink.On;
        sim.Panel.Flush();

        Assert.Equal([(0x22, 0x21), (0x7A, 0x3F)], LitWords(sim));
    }

    [Fact]
    public void ANamedLedOnAGreyChipIsDarkOrFull()
    {
        using var sim = Simulator.Start<GreyMatrix>();

        sim.Panel.Busy = true;
        sim.Panel.Flush();
        Assert.Equal([(0x5B, 0x3F)], LitWords(sim));

        sim.Panel.Busy = false;
        sim.Panel.Flush();
        Assert.Empty(LitWords(sim));
    }

    private static (int Address, int Level)[] LitWords(VirtualHardware hardware) =>
        [.. hardware.Chips[0].GetRam().Select((level, address) => (address, (int)level)).Where(word => word.address % 32 < 28 && word.Item2 != 0)];
}

[Panel(28, 5)]
[Tile<Ht16D35A>(0, 0, Coms = 5)]
internal sealed partial class BinaryMatrix;

[Panel(27, 4)]
[Uses<Ht16D35A>(Coms = 4, PixelBits = 6)]
[Block(0, 0, Rows = "0-26")]
[Led("Busy", row: 27, com: 2)]
internal sealed partial class GreyMatrix;

[Panel(12, 16)]
[Tile<Ht16515>(0, 0, Coms = 12, Mirror = true, Rotation = Rotation.Cw270)]
internal sealed partial class GridsAcross;

[Panel(4, 16)]
[Uses<Ht16C24>(Coms = 16)]
[Block(0, 0, Rows = "68-71")]
internal sealed partial class LastSegs;

[Panel(14, 4)]
[Tile<Tm1621D>(0, 0, Coms = 4)]
internal sealed partial class FewSegs;

using ChipSdk.Boards;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Wires;

public class SerialReplayTests
{
    private const string StartUp = "100" + Bench.SysDis + " 001000000" + Bench.SysEn;

    private static readonly ReplayOptions s_coarse = new() { SamplePeriod = 1000 };

    [Fact]
    public void ACaptureOfARunningBoardShowsOnlyWhatItWrites()
    {
        var capture = new FakeAnalyser(new Replay(Sure2416.Description, s_coarse));

        capture.SerialFrame("101 1011111 0001");

        Assert.Equal([(23, 15)], capture.Replay.Picture.LitPixels());
        Assert.Empty(capture.Replay.Findings);
    }

    [Fact]
    public void FramesCutByTheEndsOfTheCaptureAreNoFinding()
    {
        var capture = new FakeAnalyser(new Replay(Sure3208.Description, s_coarse));
        capture.Sample((BusLine.Select, false), (BusLine.Wr, true));
        capture.SerialBits("101 0000000 1111 1");
        capture.Sample((BusLine.Select, true));
        capture.Sample((BusLine.Select, false));
        capture.SerialBits("101 0000010 1000 11");

        capture.Replay.Finish();

        Assert.Equal(["chip 0: write at 0x02: 1"], capture.Log);
        Assert.Collection(
            capture.Replay.Notes,
            note => Assert.StartsWith("The capture ends inside a frame", note, StringComparison.Ordinal),
            note => Assert.StartsWith("15 clocks came outside", note, StringComparison.Ordinal));
        Assert.Equal([(1, 0)], capture.Replay.Picture.LitPixels());
        Assert.Empty(capture.Replay.Findings);
    }

    [Fact]
    public void AFrameEndsWhereDataIsUnknown()
    {
        var capture = new FakeAnalyser(new Replay(Sure3208.Description, s_coarse));
        capture.Sample((BusLine.Select, true), (BusLine.Wr, true));
        capture.Sample((BusLine.Select, false));
        capture.SerialBits("101 0000000 1000");

        capture.Sample((BusLine.Wr, false), (BusLine.Data, null));
        capture.Sample((BusLine.Wr, true));
        capture.SerialBits("111 11");
        capture.Sample((BusLine.Select, true));

        Assert.Equal(["chip 0: write at 0x00: 1"], capture.Log);
        Assert.StartsWith("A line had no known level", Assert.Single(capture.Replay.Notes), StringComparison.Ordinal);
        Assert.Empty(capture.Replay.Findings);
    }

    [Fact]
    public void CsMayFallAndRiseInTheSamplesOfTheFirstAndLastClock()
    {
        var capture = new FakeAnalyser(new Replay(Sure3208.Description, s_coarse));
        capture.Sample((BusLine.Select, true), (BusLine.Wr, false));

        capture.Sample((BusLine.Wr, true), (BusLine.Data, true), (BusLine.Select, false));
        capture.SerialBits("01 0000000 000");
        capture.Sample((BusLine.Wr, false));
        capture.Sample((BusLine.Select, true), (BusLine.Wr, true), (BusLine.Data, true));

        Assert.Equal(["chip 0: write at 0x00: 8"], capture.Log);
    }

    [Theory]
    [InlineData(400, 0L, true)]
    [InlineData(400, 100L, true)]
    [InlineData(400, 200L, false)]
    [InlineData(1, null, false)]
    public void APulseIsTooShortOnlyIfTheSamplingLeavesNoDoubt(int pulse, long? samplePeriod, bool isFinding)
    {
        var capture = new FakeAnalyser(new Replay(Sure3208.Description, new ReplayOptions { SamplePeriod = samplePeriod }), pulse);

        capture.SerialFrame("100" + Bench.LedOn);

        Assert.Equal(isFinding ? 1 : 0, capture.Replay.Findings.Count(finding => finding.Message.StartsWith("WR was low for only 400 ns", StringComparison.Ordinal)));
        Assert.Equal(["chip 0: LedOn"], capture.Log);
    }

    [Fact]
    public void WakingUpSaysNothingOfWhatRamHolds()
    {
        var capture = new FakeAnalyser(new Replay(Sure3208.Description, s_coarse));

        capture.SerialFrame("100" + Bench.LedOff + Bench.SysDis);
        capture.SerialFrame("101 0000000 1111 01");
        capture.SerialFrame("100" + Bench.SysEn + Bench.LedOn);

        Assert.Equal([(0, 0), (0, 1), (0, 2), (0, 3)], capture.Replay.Picture.LitPixels());
        Assert.Empty(capture.Replay.Findings);
    }

    [Theory]
    [InlineData(Bench.LedOn, FindingKind.LitBeforeWritten)]
    [InlineData("", FindingKind.NeverLit)]
    public void ACaptureThatHoldsTheStartUpIsJudgedFromPowerOn(string lastCommand, FindingKind kind)
    {
        var capture = new FakeAnalyser(new Replay(Sure3208.Description, s_coarse));

        capture.SerialFrame(StartUp + lastCommand);
        capture.SerialFrame("101 0000000 1000");

        Assert.Equal([kind], capture.FindingKinds);
        Assert.Equal(kind == FindingKind.NeverLit ? [] : [(0, 0)], capture.Replay.Picture.LitPixels());
    }

    [Fact]
    public void ASlaveMayHaveAMasterWhoseRoleTheCaptureMissed()
    {
        var pair = new FakeAnalyser(new Replay([Ht1632C.Description, Ht1632C.Description], s_coarse));
        var alone = new FakeAnalyser(new Replay([Ht1632C.Description], s_coarse));

        pair.SerialFrame("100 000100000");
        alone.SerialFrame("100 000100000");

        Assert.Equal(["chip 0: SlaveMode"], pair.Log);
        Assert.Empty(pair.FindingKinds);
        Assert.Equal([FindingKind.SlaveWithoutMaster], alone.FindingKinds);
    }

    [Theory]
    [InlineData(64, 8)]
    [InlineData(65, 8)]
    [InlineData(96, 16)]
    public void ABareChipWhoseModeWasMissedTakesTheOneThatHoldsTheWrites(int words, int coms)
    {
        var capture = new FakeAnalyser(new Replay([Ht1632C.Description], s_coarse));

        capture.SerialFrame(Bench.Blank(words));

        Assert.Equal(coms, capture.Replay.Picture.Height);
        Assert.Empty(capture.Replay.Findings);
    }

    [Theory]
    [InlineData("0011 0010 0000 0010", 3, 6)]
    [InlineData("0011 0001 0000 0001", 8, 1)]
    public void TheHalfOfAModeThatACaptureLacksIsTakenFromPowerOn(string command, int coms, int pixelBits)
    {
        var capture = new FakeAnalyser(new Replay([Ht16D35A.Description], s_coarse));

        capture.SerialFrame(command);

        Assert.Equal((coms, pixelBits), (capture.Replay.Chips[0].Mode.Coms, capture.Replay.Chips[0].Mode.PixelBits));
    }

    [Fact]
    public void AReadIsLoggedWithTheWordsOnTheWire()
    {
        var capture = new FakeAnalyser(new Replay(Sure3208.Description, s_coarse));
        capture.Sample((BusLine.Select, true), (BusLine.Wr, true), (BusLine.Rd, true));
        capture.Sample((BusLine.Select, false));
        capture.SerialBits("110 0000100");

        foreach (char bit in "1101")
        {
            capture.Sample((BusLine.Rd, false), (BusLine.Data, bit == '1'));
            capture.Sample((BusLine.Rd, true));
        }

        capture.Sample((BusLine.Select, true));
        Assert.Equal(["chip 0: read at 0x04: B"], capture.Log);
    }
}

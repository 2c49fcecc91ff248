using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Captures;

public class SilenceTests
{
    [Theory]
    [InlineData("0")]
    [InlineData("1")]
    public void ASelectThatNeverMovesIsAFinding(string level)
    {
        Finding finding = Assert.Single(Decode("CS", _ => level).Findings);

        Assert.Equal((FindingKind.NoTraffic, 0), (finding.Kind, finding.Chip));
        Assert.StartsWith("The select 'CS' never moves", finding.Message);
    }

    [Theory]
    [InlineData("0", true)]
    [InlineData("1", false)]
    public void BesideABusySelectAnIdleOneIsANoteAndALowOneAFinding(string level, bool isFinding)
    {
        BusCapture capture = Decode("CS0,CS1", select => $"{select},{level}");

        Assert.Equal("chip 0: LedOn", Assert.Single(capture.Log).ToString());
        Assert.Equal(isFinding ? [1] : [], capture.Findings.Select(finding => finding.Chip ?? -1));
        Assert.Equal(!isFinding, capture.Notes.Any(note => note.StartsWith("The select 'CS1' never moves", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnIdleI2cBusIsAFinding(bool isFromPowerOn)
    {
        var options = new CaptureOptions { FromPowerOn = isFromPowerOn };

        BusCapture capture = BusCapture.ReplayChips(Moments.StreamOf("SCL,SDA\n1,1\n1,1\n"), Ht16K33.Description, options: options);

        Assert.Equal(FindingKind.NoTraffic, Assert.Single(capture.Findings).Kind);
        Assert.Empty(capture.Log);
    }

    private static BusCapture Decode(string selects, Func<int, string> cells)
    {
        IEnumerable<string> rows = Waveform.LedOn.Select(level => $"{(level.Wr ? 1 : 0)},{(level.Data ? 1 : 0)},{cells(level.Cs ? 1 : 0)}\n");
        return BusCapture.ReplayChips(Moments.StreamOf($"WR,DATA,{selects}\n{string.Concat(rows)}"), Ht1632C.Description);
    }
}

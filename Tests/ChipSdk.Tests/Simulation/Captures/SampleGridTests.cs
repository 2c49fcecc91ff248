using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Captures;

public class SampleGridTests
{
    // The HT1632C needs pulses of 500 ns. An analyser sees each edge at its next sample, and lists the changes with no rate.
    [Theory]
    [InlineData(25e6, 503, false)]
    [InlineData(12.5e6, 503, false)]
    [InlineData(6.25e6, 503, false)]
    [InlineData(15e6, 503, false)]
    [InlineData(24e6, 403, true)]
    [InlineData(1e9, 487, true)]
    public void APulseIsAFindingOnlyIfTheSamplingCannotExplainIt(double rate, int pulse, bool isFinding)
    {
        IEnumerable<(bool Wr, bool Data, bool Cs)> halves = Waveform.LedOn.Where((_, index) => index % 4 == 0);
        var jitter = new Random(1);
        double time = 0;
        string rows = string.Concat(halves.Select(level =>
        {
            time += (pulse + jitter.Next(30)) * 1e-9;
            return FormattableString.Invariant($"{Math.Ceiling(time * rate) / rate:0.000000000},{level.Wr},{level.Data},{level.Cs}\n");
        }));

        BusCapture capture = BusCapture.ReplayChips(Moments.StreamOf("Time [s],WR,DATA,CS\n" + rows), Ht1632C.Description);

        Assert.Equal("LedOn", Assert.Single(capture.Log).Text);
        Assert.Equal(isFinding, capture.Findings.Any(finding => finding.Kind == FindingKind.Timing));
    }
}

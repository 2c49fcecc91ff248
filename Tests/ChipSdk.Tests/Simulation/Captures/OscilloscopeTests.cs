using System.Globalization;
using System.Text;
using ChipSdk.Chips;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Captures;

/// <summary>Each row's format gets the sample's number, its time, and the three voltages. The headers are laid out as the makers' are.</summary>
public class OscilloscopeTests
{
    private const string Row = "{1:E6},{2:0.00},{3:0.00},{4:0.00}";

    private static readonly CaptureOptions s_channels = new() { Wr = "1", Data = "2", Selects = ["3"] };

    [Theory]
    [InlineData("x-axis,1,2,3\nsecond,Volt,Volt,Volt\n", "{1:+0.000E+00;-0.000E+00},{2:+0.0E+00;-0.0E+00},{3:E3},{4:E3}")]
    [InlineData("X,CH1,CH2,CH3,Start,Increment,\nSequence,Volt,Volt,Volt,-1.000000e-05,1.000000e-06\n", "{0},{2:0.00e+00},{3:0.00e+00},{4:0.00e+00},")]
    [InlineData("X,CH1,CH2,CH3,\nSecond,Volt,Volt,Volt,\n", Row + ",")]
    [InlineData("x-axis,1,2,3,Remark\nsecond,Volt,Volt,Volt,text\n", Row + ",fine")]
    [InlineData("Time(s),CH1V,CH2V,CH3V\n", Row)]
    [InlineData("CH1V,CH2V,CH3V,t0 =-1.000000e-05, tInc = 1.000000e-06,\n", "{2:E4},{3:E4},{4:E4},,")]
    [InlineData("Record Length,Analog:108\nSample Rate,1000000000.0\nVertical Units,V,V,V\nVertical Offset,0,0,0\nSource,CH1,CH2,CH3\nSecond,Value,Value,Value\n", Row)]
    [InlineData("Record Length,108,,Source,CH1,CH2,CH3\nSample Interval,1e-6,,Second,Volt,Volt,Volt\n", ",,," + Row)]
    [InlineData("Model,MDO4104C\n\nPoint Format,Y,,\nProbe Attenuation,1,1,1\nVertical Units,V,V,V\nVertical Offset,0,0,0\n,,,\nLabel,,,\nTIME,CH1,CH2,CH3\n", Row)]
    [InlineData("Record Length,108,Points,-1.1e-5,3.3,,Record Length,108,Points,-1.1e-5,3.3,,Record Length,108,Points,-1.1e-5,3.3\n", ",,,{1:E3},{2:0.0},,,,,{1:E3},{3:0.0},,,,,{1:E3},{4:0.0}")]
    [InlineData("#Digilent WaveForms Oscilloscope Acquisition\n#Sample rate: 1e+06Hz\n\nTime (s),Channel 1 (V),Channel 2 (V),Channel 3 (V)\n", Row)]
    [InlineData("Time [s],Channel 1,Channel 2,Channel 3\n", Row)]
    public void EachMakersFileGivesTheCommandAtItsTime(string header, string row)
    {
        BusCapture capture = Decode(Moments.StreamOf(header + Rows(row)), s_channels);

        LogEntry entry = Assert.Single(capture.Log);
        Assert.Equal("LedOn", entry.Text);
        Assert.InRange(entry.Time.TotalMicroseconds, 100, 101);
        Assert.Empty(capture.Findings);
    }

    [Theory]
    [InlineData(0.33)]
    [InlineData(5)]
    [InlineData(255)]
    public void TheThresholdIsMeasuredAndASpikeDoesNotMoveIt(double high)
    {
        string spike = FormattableString.Invariant($"-1.1e-5,{3 * high},{high},{high}\n");

        Assert.Equal("LedOn", Assert.Single(Decode(Moments.StreamOf("Time,1,2,3\n" + spike + Rows(Row, high)), s_channels).Log).Text);
    }

    [Fact]
    public void NoiseOnASlowEdgeMakesNoExtraClock()
    {
        // Each edge of WR dwells at the middle, and crosses it three times.
        var rows = new StringBuilder("WR (V),DATA (V),CS (V)\n");
        bool before = true;
        foreach ((bool wr, bool data, bool cs) in Waveform.LedOn)
        {
            double[] steps = wr == before ? [wr ? 4 : 0] : [1.9, 2.1, 1.9, 2.1];
            Array.ForEach(steps, volts => rows.Append(CultureInfo.InvariantCulture, $"{volts},{(data ? 4 : 0)},{(cs ? 4 : 0)}\n"));
            before = wr;
        }

        Assert.Equal("LedOn", Assert.Single(Decode(Moments.StreamOf(rows.ToString()), new CaptureOptions()).Log).Text);
    }

    [Fact]
    public void ASteadyLineWithNoiseStaysSteadyAndADigitalOneStaysDigital()
    {
        IEnumerable<string> rows = Waveform.LedOn.Select((level, index) => $"{index},{(level.Wr ? "3.3" : "0.1")},{(level.Data ? 1 : 0)},{(level.Cs ? 1 : 0)},3.{2 + (index % 2)}\n");

        BusCapture capture = Decode(Moments.StreamOf("Time [us],WR,DATA,CS,RD\n" + string.Concat(rows)), new CaptureOptions());

        Assert.Equal("LedOn", Assert.Single(capture.Log).Text);
        Assert.Empty(capture.Findings);
        Assert.StartsWith("Took these voltages as high: 'WR' above 1.7 V, 'RD' above 1.7 V.", capture.Notes[0]);
    }

    [Fact]
    public void APipeIsMeasuredTooUnlessAThresholdIsGiven()
    {
        byte[] weak = Encoding.UTF8.GetBytes("Time,1,2,3\n" + Rows(Row, high: 1.2));

        Assert.Equal("LedOn", Assert.Single(Decode(Moments.PipeOf(weak), s_channels).Log).Text);
        Assert.Equal("LedOn", Assert.Single(Decode(Moments.PipeOf(weak), s_channels with { Threshold = 0.6 }).Log).Text);
        Assert.Empty(Decode(Moments.PipeOf(weak), s_channels with { Threshold = 1.5 }).Log);
    }

    [Fact]
    public void AShortBurstInALongAndNoisyRecordIsFound()
    {
        // An oscilloscope of 8 bits, at 5 V a division, has steps of 0.2 V.
        var noise = new Random(1);
        string Volts(bool level) => FormattableString.Invariant($"{(level ? 3.4 : 0) + (0.2 * noise.Next(-1, 2)):0.0}");
        var levels = Enumerable.Repeat(Waveform.LedOn[0], 60_000).Concat(Waveform.LedOn);
        string rows = string.Concat(levels.Select(level => $"{Volts(level.Wr)},{Volts(level.Data)},{Volts(level.Cs)}\n"));

        Assert.Equal("LedOn", Assert.Single(Decode(Moments.StreamOf("WR,DATA,CS\n" + rows), new CaptureOptions()).Log).Text);
    }

    private static BusCapture Decode(Stream file, CaptureOptions options) => BusCapture.ReplayChips(file, Ht1632C.Description, options: options);

    private static string Rows(string format, double high = 3.3)
    {
        var noise = new Random(1);
        return string.Concat(Waveform.LedOn.Select((level, index) =>
            string.Format(CultureInfo.InvariantCulture, format, index, (index - 10) * 1e-6, Volts(level.Wr), Volts(level.Data), Volts(level.Cs)) + "\n"));

        double Volts(bool level) => high * ((level ? 1 : 0) + ((noise.NextDouble() - 0.5) / 10));
    }
}

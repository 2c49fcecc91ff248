using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation;

/// <summary>Plays made-up samples into a replay, one step apart.</summary>
internal sealed class FakeAnalyser
{
    private readonly long _step;
    private long _time;

    public FakeAnalyser(Replay replay, long step = 1000)
    {
        Replay = replay;
        _step = step;
        replay.Journal.Logged += entry => Log.Add(entry.ToString());
    }

    public Replay Replay { get; }

    public List<string> Log { get; } = [];

    public FindingKind[] FindingKinds => [.. Replay.Findings.Select(finding => finding.Kind)];

    public void Sample(params (BusLine Line, bool? Level)[] levels)
    {
        foreach ((BusLine line, bool? level) in levels)
        {
            Replay.Wires.Set(line, level, chip: 0);
        }

        Replay.Journal.Now = _time += _step;
        Replay.Wires.Commit();
    }

    /// <summary>Sends a frame as a coarse analyser sees it: DATA changes in the sample in which WR rises.</summary>
    public void SerialFrame(string bits)
    {
        Sample((BusLine.Select, true), (BusLine.Wr, true));
        Sample((BusLine.Select, false));
        SerialBits(bits);
        Sample((BusLine.Select, true));
    }

    public void SerialBits(string bits)
    {
        foreach (char bit in bits.Where(bit => bit != ' '))
        {
            Sample((BusLine.Wr, false));
            Sample((BusLine.Wr, true), (BusLine.Data, bit == '1'));
        }
    }

    /// <summary>Plays <c>S</c> as a START, <c>P</c> as a STOP, and bits. SDA changes in the sample in which SCL falls.</summary>
    public void I2c(string symbols)
    {
        foreach (char symbol in symbols.Where(symbol => symbol != ' '))
        {
            Sample((BusLine.Scl, false), (BusLine.Sda, symbol is '1' or 'S'));
            Sample((BusLine.Scl, true));
            if (symbol is 'S' or 'P')
            {
                Sample((BusLine.Sda, symbol == 'P'));
            }
        }
    }
}

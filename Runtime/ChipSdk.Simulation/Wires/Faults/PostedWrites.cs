namespace ChipSdk.Simulation;

/// <summary>The pin writes that are on their way to the wires. Of several to one line, the chips see only the last.</summary>
internal sealed class PostedWrites(LiveBus bus)
{
    private readonly List<int> _lines = [];
    private readonly bool?[] _levels = new bool?[bus.LineCount];
    private int _waiting;

    /// <summary>How many writes land together. With 1, each lands at once.</summary>
    public int Depth { get; set; } = 1;

    /// <summary>Drives a line, or with null lets it go.</summary>
    public void Post(int line, bool? level)
    {
        _lines.Remove(line);
        _lines.Add(line);
        _levels[line] = level;
        if (++_waiting >= Depth)
        {
            Land();
        }
    }

    public void Land()
    {
        if (_waiting == 0)
        {
            return;
        }

        bus.Clock.Read();
        foreach (int line in _lines)
        {
            bus.Drive(line, _levels[line]);
        }

        _lines.Clear();
        _waiting = 0;
    }
}

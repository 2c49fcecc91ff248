namespace ChipSdk.Simulation;

/// <summary>Keeps the edges of a bus, up to a limit, and writes them as a value change dump.</summary>
/// <remarks>A line that is not wired has no name. The bus keeps the levels up to date.</remarks>
internal sealed class WireRecording(Journal journal, string?[] names, bool[] levels, int capacity = 4_000_000)
{
    // A decoder needs a sample after the last edge.
    private const int Tail = 1000;

    private readonly List<(long Time, int Line, bool Level)> _edges = [];
    private bool[] _firstLevels = [.. levels];
    private long _start = journal.Now;
    private bool _isFull;

    public void Restart()
    {
        _edges.Clear();
        _firstLevels = [.. levels];
        _start = journal.Now;
        _isFull = false;
    }

    public void Add(int line, bool level)
    {
        _isFull = _edges.Count == capacity;
        if (!_isFull && names[line] is not null)
        {
            _edges.Add((journal.Now, line, level));
        }
    }

    public void WriteVcd(TextWriter writer)
    {
        int[] lines = [.. Enumerable.Range(0, names.Length).Where(line => names[line] is not null)];
        string[] ids = [.. Enumerable.Range(0, names.Length).Select(IdOf)];
        writer.Write("$version ChipSdk simulator $end\n");
        if (_isFull)
        {
            writer.Write($"$comment The recording stopped after {capacity} edges. $end\n");
        }

        writer.Write("$timescale 1 ns $end\n$scope module bus $end\n");
        foreach (int line in lines)
        {
            writer.Write($"$var wire 1 {ids[line]} {names[line]} $end\n");
        }

        writer.Write($"$upscope $end\n$enddefinitions $end\n#{_start}\n$dumpvars\n");
        foreach (int line in lines)
        {
            writer.Write($"{(_firstLevels[line] ? 1 : 0)}{ids[line]}\n");
        }

        writer.Write("$end\n");
        long now = _start;
        foreach ((long time, int line, bool level) in _edges)
        {
            if (time != now)
            {
                now = time;
                writer.Write($"#{time}\n");
            }

            writer.Write($"{(level ? 1 : 0)}{ids[line]}\n");
        }

        writer.Write($"#{now + Tail}\n");
    }

    private static string IdOf(int line)
    {
        const int Letters = 26;
        string letter = $"{(char)('a' + (line % Letters))}";
        return line < Letters ? letter : letter + IdOf(line / Letters);
    }
}

using System.Text;

namespace ChipSdk.Simulation;

/// <summary>Keeps the edges of a bus, up to a limit, and writes them as a value change dump.</summary>
internal sealed class WireRecording
{
    public const int DefaultCapacity = 4_000_000;

    // A decoder needs a sample after the last edge.
    private const int Tail = 1000;

    private readonly Journal _journal;
    private readonly string?[] _names;
    private readonly bool[] _levels;
    private readonly int _capacity;
    private readonly List<(long Time, int Line, bool Level)> _edges = [];
    private bool[] _firstLevels = [];
    private long _start;
    private bool _isFull;

    /// <summary>A line that is not wired has no name. The bus keeps the levels up to date.</summary>
    public WireRecording(Journal journal, string?[] names, bool[] levels, int capacity = DefaultCapacity)
    {
        _journal = journal;
        _names = names;
        _levels = levels;
        _capacity = capacity;
        Restart();
    }

    public void Restart()
    {
        _edges.Clear();
        _firstLevels = [.. _levels];
        _start = _journal.Now;
        _isFull = false;
    }

    public void Add(int line, bool level)
    {
        _isFull = _edges.Count == _capacity;
        if (!_isFull && _names[line] is not null)
        {
            _edges.Add((_journal.Now, line, level));
        }
    }

    public void WriteVcd(TextWriter writer)
    {
        int[] lines = [.. Enumerable.Range(0, _names.Length).Where(line => _names[line] is not null)];
        string[] ids = [.. Enumerable.Range(0, _names.Length).Select(IdOf)];
        writer.Write("$version ChipSdk simulator $end\n");
        if (_isFull)
        {
            writer.Write($"$comment The recording stopped after {_capacity} edges. $end\n");
        }

        writer.Write("$timescale 1 ns $end\n$scope module bus $end\n");
        foreach (int line in lines)
        {
            writer.Write($"$var wire 1 {ids[line]} {_names[line]} $end\n");
        }

        writer.Write($"$upscope $end\n$enddefinitions $end\n#{_start}\n$dumpvars\n");
        foreach (int line in lines)
        {
            WriteLevel(writer, ids[line], _firstLevels[line]);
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

            WriteLevel(writer, ids[line], level);
        }

        writer.Write($"#{now + Tail}\n");
    }

    private static void WriteLevel(TextWriter writer, string id, bool level)
    {
        writer.Write(level ? '1' : '0');
        writer.Write(id);
        writer.Write('\n');
    }

    private static string IdOf(int line)
    {
        const int Letters = 26;
        var id = new StringBuilder();
        do
        {
            id.Append((char)('a' + (line % Letters)));
            line /= Letters;
        }
        while (line > 0);
        return id.ToString();
    }
}

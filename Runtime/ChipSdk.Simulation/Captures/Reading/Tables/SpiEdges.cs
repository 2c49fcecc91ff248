namespace ChipSdk.Simulation.Captures;

/// <summary>Turns a table's SPI entries into levels: the clock in bit 0, MOSI in bit 1, then a select for each analyser, and last MISO.</summary>
internal sealed class SpiEdges
{
    private const int Clock = 1;
    private const int Mosi = 2;
    private const int FirstSelect = 4;
    private const int MaxFrameBytes = 100_000;

    private readonly ByteSpelling _spelling;
    private readonly string[] _analysers;
    private readonly bool _isLsbFirst;
    private readonly int _miso;
    private readonly int _idle;

    public SpiEdges(ByteSpelling spelling, string[] analysers, CaptureOptions options, ChipDescription? chip, List<string> notes)
    {
        _spelling = spelling;
        _analysers = analysers;
        _miso = FirstSelect << analysers.Length;
        _idle = (2 * _miso) - 1;
        _isLsbFirst = (options.TableBitOrder ?? (chip?.Bus as ISelectWires)?.BitOrder) == BitOrder.LsbFirst;
        if (_isLsbFirst && options.TableBitOrder is null)
        {
            notes.Add($"Took it that the analyser was set to LSB first, as the {chip!.Name} needs. If it was not, say so with {options.Name("bit-order")}.");
        }
    }

    public string[] SignalsFor(List<TableEntry> first)
    {
        string[] replies = first.Exists(entry => entry.Reply.Length > 0) ? ["MISO"] : [];
        return ["WR", "MOSI", .. _analysers.Select((_, select) => $"CS{select}"), .. replies];
    }

    // A frame is held until it ends, because two analysers list the bytes of one broadcast in turns.
    public IEnumerable<(long Time, int Levels)> Of(IEnumerable<TableEntry> entries)
    {
        yield return (0, _idle);
        List<TableEntry>[] frames = [.. _analysers.Select(_ => new List<TableEntry>())];
        IEnumerable<TableEntry> ends = _analysers.Select(name => new TableEntry(EntryKind.Boundary, IsI2c: false) { Analyser = name });
        foreach (TableEntry entry in entries.Concat(ends))
        {
            int select = Array.IndexOf(_analysers, entry.Analyser);
            List<TableEntry> frame = frames[select];
            if (entry.Kind == EntryKind.Byte)
            {
                frame.Add(frame.Count < MaxFrameBytes ? entry : throw new CaptureException($"A frame is longer than {MaxFrameBytes} bytes. Export the raw channels.", entry.Line));
            }
            else if (frame.Count > 0)
            {
                foreach ((long Time, int Levels) edge in OfFrame(frame, _idle & ~(FirstSelect << select)))
                {
                    yield return edge;
                }

                frame.Clear();
            }
        }
    }

    private IEnumerable<(long Time, int Levels)> OfFrame(List<TableEntry> frame, int selected)
    {
        yield return (frame[0].Time, selected);
        foreach (TableEntry entry in frame)
        {
            int sent = _spelling.ValueOf(entry.Text, entry.Line);
            int reply = entry.Reply.Length == 0 ? byte.MaxValue : _spelling.ValueOf(entry.Reply, entry.Line);
            for (int place = 0; place < 8; place++)
            {
                int bit = _isLsbFirst ? place : 7 - place;
                int levels = (selected & ~(Clock | Mosi | _miso)) | (((sent >> bit) & 1) * Mosi) | (((reply >> bit) & 1) * _miso);
                yield return (entry.Time, levels);
                yield return (entry.Time, levels | Clock);
            }
        }

        yield return (frame[^1].Time, _idle);
    }
}

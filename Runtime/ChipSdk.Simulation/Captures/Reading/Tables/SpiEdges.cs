using System.Numerics;

namespace ChipSdk.Simulation.Captures;

/// <summary>Turns a table's SPI entries into levels: the clock in bit 0, MOSI in bit 1, then a select for each analyser, and last MISO.</summary>
internal sealed class SpiEdges
{
    private const int Clock = 1;
    private const int Mosi = 2;
    private const int FirstSelect = 4;
    private const int MaxFrameBytes = 100_000;

    // Fewer words than this may all be small by chance.
    private const int WordsThatTellTheirSize = 16;

    private readonly ByteSpelling _spelling;
    private readonly string[] _analysers;
    private readonly string _wordBitsOption;
    private readonly bool _isLsbFirst;
    private readonly int _wordBits;
    private readonly int _miso;
    private readonly int _idle;

    public SpiEdges(
        ByteSpelling spelling,
        List<TableEntry> first,
        string[] analysers,
        CaptureOptions options,
        ChipDescription? chip,
        List<string> notes)
    {
        _spelling = spelling;
        _analysers = analysers;
        _miso = FirstSelect << analysers.Length;
        _idle = (2 * _miso) - 1;
        _isLsbFirst = (options.TableBitOrder ?? (chip?.Bus as ISelectWires)?.BitOrder) == BitOrder.LsbFirst;
        if (_isLsbFirst && options.TableBitOrder is null)
        {
            notes.Add($"Took it that the analyser was set to LSB first, as the {chip!.Name} needs. "
                + $"If it was not, say so with {options.Name("bit-order")}.");
        }

        _wordBitsOption = options.Name("word-bits");
        _wordBits = options.TableWordBits ?? MeasureWords(first, chip);
        if (_wordBits != 8 && options.TableWordBits is null)
        {
            notes.Add($"Took the table's words as {_wordBits}-bit ones. "
                + $"If the analyser was set to another size, give it with {_wordBitsOption}.");
        }

        string[] replies = first.Exists(entry => entry.Reply.Length > 0) ? ["MISO"] : [];
        Signals = ["WR", "MOSI", .. analysers.Select((_, select) => $"CS{select}"), .. replies];
    }

    public string[] Signals { get; }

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
                frame.Add(frame.Count < MaxFrameBytes
                    ? entry
                    : throw new CaptureException($"A frame is longer than {MaxFrameBytes} bytes. Export the raw channels.", entry.Line));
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

    private static int BitsOf(ulong word) => 64 - BitOperations.LeadingZeroCount(word);

    // No table says how many bits its analyser put in a word, so the widest value has to.
    private int MeasureWords(List<TableEntry> first, ChipDescription? chip)
    {
        ulong[] words = [.. first.Where(entry => entry.Kind == EntryKind.Byte).Select(entry => _spelling.WordOf(entry.Text, entry.Line))];
        int widest = BitsOf(words.Max());
        if (widest == 0 || _isLsbFirst || chip?.Bus is not SerialBusDescription { WriteId: var id } || BitsOf(id.Bits) < id.Length)
        {
            bool isTelling = widest > 8 || (widest > 0 && words.Length >= WordsThatTellTheirSize);
            return isTelling ? (int)BitOperations.RoundUpToPowerOf2((uint)widest) : 8;
        }

        // This chip's frames begin with a 1, so the first word of each is as wide as any can be.
        return widest;
    }

    private ulong WordOf(string cell, long line)
    {
        ulong word = _spelling.WordOf(cell, line);
        return BitsOf(word) <= _wordBits
            ? word
            : throw new CaptureException(
                $"{Excerpt.Of(cell)} is no {_wordBits}-bit word. Give the analyser's size with {_wordBitsOption}.", line);
    }

    private IEnumerable<(long Time, int Levels)> OfFrame(List<TableEntry> frame, int selected)
    {
        yield return (frame[0].Time, selected);
        foreach (TableEntry entry in frame)
        {
            ulong sent = WordOf(entry.Text, entry.Line);
            ulong reply = entry.Reply.Length == 0 ? ulong.MaxValue : WordOf(entry.Reply, entry.Line);
            for (int place = 0; place < _wordBits; place++)
            {
                int bit = _isLsbFirst ? place : _wordBits - 1 - place;
                int levels = (selected & ~(Clock | Mosi | _miso)) | ((int)((sent >> bit) & 1) * Mosi) | ((int)((reply >> bit) & 1) * _miso);
                yield return (entry.Time, levels);
                yield return (entry.Time, levels | Clock);
            }
        }

        yield return (frame[^1].Time, _idle);
    }
}

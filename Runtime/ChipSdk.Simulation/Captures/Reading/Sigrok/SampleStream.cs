using System.IO.Compression;

namespace ChipSdk.Simulation.Captures;

/// <summary>Steps through samples of one size in a session: in one entry, or in chunks called <c>name-1</c>, <c>name-2</c> and so on.</summary>
internal sealed class SampleStream(ZipArchive archive, string name, int size)
{
    private readonly ZipArchiveEntry[] _chunks = FindChunks(archive, name);
    private readonly byte[] _buffer = new byte[64 * 1024];
    private readonly System.IO.Hashing.Crc32 _checksum = new();
    private Stream? _open;
    private int _chunk;

    /// <summary>Where the current sample starts in the buffer; negative before the first.</summary>
    private int _start = -size;
    private int _end;

    public ReadOnlySpan<byte> Current => _buffer.AsSpan(_start, size);

    private bool HoldsNext => _start + (2 * size) <= _end;

    public bool MoveNext()
    {
        if (!HoldsNext && !Fill())
        {
            return false;
        }

        _start += size;
        return true;
    }

    /// <summary>Moves to the next sample that differs from the current one, and returns how far that was; 0 at the end.</summary>
    public long MoveToChange()
    {
        long passed = 0;
        while (_start >= 0 && (HoldsNext || Fill()))
        {
            // A run of equal samples is a run of bytes that equal those one sample later.
            ReadOnlySpan<byte> rest = _buffer.AsSpan(_start.._end);
            int equal = rest.CommonPrefixLength(rest[size..]) / size;
            _start += equal * size;
            passed += equal;
            if (HoldsNext)
            {
                break;
            }
        }

        return MoveNext() ? passed + 1 : 0;
    }

    private static ZipArchiveEntry[] FindChunks(ZipArchive archive, string name)
    {
        if (archive.GetEntry(name) is ZipArchiveEntry whole)
        {
            return [whole];
        }

        int count = archive.Entries.Count(entry => entry.FullName.StartsWith($"{name}-", StringComparison.Ordinal));
        return [.. Enumerable.Range(1, Math.Max(count, 1)).Select(number => archive.GetEntry($"{name}-{number}") ?? throw Lacks(number))];

        CaptureException Lacks(int number) =>
            new($"The session lacks the samples {Excerpt.Of($"{name}-{number}")}. It was saved empty, or is damaged.");
    }

    /// <summary>Reads on until the buffer holds the sample after the current one. Returns false if there is none.</summary>
    private bool Fill()
    {
        int keep = Math.Max(_start, 0);
        _buffer.AsSpan(keep.._end).CopyTo(_buffer);
        _start -= keep;
        _end -= keep;
        while (!HoldsNext && _chunk < _chunks.Length)
        {
            _end += ReadChunk(_buffer.AsSpan(_end));
        }

        return HoldsNext;
    }

    private int ReadChunk(Span<byte> space)
    {
        ZipArchiveEntry entry = _chunks[_chunk];
        try
        {
            _open ??= entry.Open();
            int count = _open.Read(space);
            _checksum.Append(space[..count]);
            if (count == 0)
            {
                if (_checksum.GetCurrentHashAsUInt32() != entry.Crc32)
                {
                    throw new InvalidDataException();
                }

                _checksum.Reset();
                _open.Dispose();
                _open = null;
                _chunk++;
            }

            return count;
        }
        catch (InvalidDataException)
        {
            throw new CaptureException(
                $"The session is damaged: the samples {Excerpt.Of(entry.FullName)} are not as they were saved. Save or copy it again.");
        }
    }
}

using System.IO.Compression;

namespace ChipSdk.Simulation.Captures;

/// <summary>Steps through samples of one size in a session: in one entry, or in chunks called <c>name-1</c>, <c>name-2</c> and so on.</summary>
internal sealed class SampleStream : IDisposable
{
    private readonly ZipArchiveEntry[] _chunks;
    private readonly int _size;
    private readonly byte[] _buffer = new byte[64 * 1024];
    private readonly System.IO.Hashing.Crc32 _checksum = new();
    private Stream? _open;
    private int _chunk;

    /// <summary>Where the current sample starts in the buffer; negative before the first.</summary>
    private int _start;
    private int _end;

    public SampleStream(ZipArchive archive, string name, int size)
    {
        _size = size;
        _chunks = FindChunks(archive, name);
        Rewind();
    }

    public ReadOnlySpan<byte> Current => _buffer.AsSpan(_start, _size);

    public bool MoveNext()
    {
        if (_start + (2 * _size) > _end && !Fill())
        {
            return false;
        }

        _start += _size;
        return true;
    }

    /// <summary>Moves to the next sample that differs from the current one, and returns how far that was; 0 at the end.</summary>
    public long MoveToChange()
    {
        long passed = 0;
        while (_start >= 0 && (_start + (2 * _size) <= _end || Fill()))
        {
            // A run of equal samples is a run of bytes that equal those one sample later.
            ReadOnlySpan<byte> rest = _buffer.AsSpan(_start.._end);
            int equal = rest.CommonPrefixLength(rest[_size..]) / _size;
            _start += equal * _size;
            passed += equal;
            if (_start + (2 * _size) <= _end)
            {
                break;
            }
        }

        return MoveNext() ? passed + 1 : 0;
    }

    public void Rewind()
    {
        Dispose();
        (_chunk, _start, _end) = (0, -_size, 0);
    }

    public void Dispose()
    {
        _open?.Dispose();
        _open = null;
        _checksum.Reset();
    }

    private static ZipArchiveEntry[] FindChunks(ZipArchive archive, string name)
    {
        if (archive.GetEntry(name) is ZipArchiveEntry whole)
        {
            return [whole];
        }

        int count = archive.Entries.Count(entry => entry.FullName.StartsWith($"{name}-", StringComparison.Ordinal));
        return [.. Enumerable.Range(1, Math.Max(count, 1)).Select(number => archive.GetEntry($"{name}-{number}") ?? throw Lacks(number))];

        CaptureException Lacks(int number) => new($"The session lacks the samples {Excerpt.Of($"{name}-{number}")}. It was saved empty, or is damaged.");
    }

    /// <summary>Reads on until the buffer holds the sample after the current one. Returns false if there is none.</summary>
    private bool Fill()
    {
        int keep = Math.Max(_start, 0);
        _buffer.AsSpan(keep.._end).CopyTo(_buffer);
        _start -= keep;
        _end -= keep;
        while (_start + (2 * _size) > _end && _chunk < _chunks.Length)
        {
            _end += ReadChunk(_buffer.AsSpan(_end));
        }

        return _start + (2 * _size) <= _end;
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

                Dispose();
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

using System.Buffers;
using System.IO.Compression;
using System.IO.Pipelines;

namespace ChipSdk.Simulation.Captures;

/// <summary>A capture's bytes, from a file or a pipe. Their head can be read any number of times, to tell what they hold.</summary>
internal sealed class CaptureFile : IDisposable
{
    public const int HeadLength = 64 * 1024;

    private Stream _bytes;
    private FileStream? _copy;

    public CaptureFile(Stream stream)
    {
        bool isWholeFile = stream.CanSeek && stream.Position == 0;
        var pipe = PipeReader.Create(stream, new StreamPipeReaderOptions(bufferSize: HeadLength));
        ReadOnlySequence<byte> head = pipe.ReadAtLeastAsync(HeadLength).AsTask().GetAwaiter().GetResult().Buffer;
        Head = head.ToArray();
        pipe.AdvanceTo(head.Start);
        _bytes = isWholeFile ? stream : pipe.AsStream();
    }

    public byte[] Head { get; }

    public CaptureText ReadHead() => new(new MemoryStream(Head));

    /// <summary>Returns all the text. A pipe gives it only once, unless <see cref="MakeSeekable"/> comes first.</summary>
    public CaptureText ReadAll()
    {
        if (_bytes.CanSeek)
        {
            _bytes.Position = 0;
        }

        return new CaptureText(_bytes);
    }

    public ZipArchive ReadArchive() => new(MakeSeekable(), ZipArchiveMode.Read, leaveOpen: true);

    /// <summary>Returns the bytes in a stream that can seek. What comes from a pipe is copied to a temporary file.</summary>
    public Stream MakeSeekable()
    {
        if (!_bytes.CanSeek)
        {
            _copy = File.Create(Path.GetTempFileName(), HeadLength, FileOptions.DeleteOnClose);
            _bytes.CopyTo(_copy);
            _bytes = _copy;
        }

        return _bytes;
    }

    public void Dispose() => _copy?.Dispose();
}

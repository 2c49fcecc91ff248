namespace ChipSdk.Tool.Decoding;

/// <summary>Reads another stream, and before each read tells how many bytes are done.</summary>
internal sealed class WatchedStream(Stream source, Action<long> onProgress) : Stream
{
    private long _bytesRead;

    public override bool CanRead => true;

    public override bool CanSeek => source.CanSeek;

    public override bool CanWrite => false;

    public override long Length => source.Length;

    public override long Position
    {
        get => source.Position;
        set => source.Position = value;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        onProgress(CanSeek ? Position : _bytesRead);
        int count = source.Read(buffer);
        _bytesRead += count;
        return count;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => source.Seek(offset, origin);

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

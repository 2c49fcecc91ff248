namespace ChipSdk.Simulation;

/// <summary>Writes pictures of one panel as an animated GIF that loops, as they come. Dispose it to finish the file.</summary>
public sealed class GifWriter : IDisposable
{
    // Less than a PNG's, since a GIF's size goes with its area in every frame.
    private const int DefaultScale = 10;

    // Browsers play anything shorter as a tenth of a second.
    private const int MinCentiseconds = 2;
    private const long TicksPerCentisecond = 10 * TimeSpan.TicksPerMillisecond;

    private static readonly TimeSpan s_maxDuration = TimeSpan.FromHours(1);

    private readonly PictureStyle _style;
    private readonly Stream _stream;
    private readonly GifEncoder _encoder;
    private readonly string? _path;
    private (PanelDescription Panel, BoardPainter Painter)? _board;
    private Canvas? _waiting;
    private TimeSpan _time;
    private long _writtenCentiseconds;
    private bool _isDisposed;

    /// <summary>Writes to a file, which appears whole when the writer is disposed. Until then an old file stays as it is.</summary>
    public GifWriter(string path, PictureStyle? style = null)
        : this(new MemoryStream(), style) => _path = WholeFile.CheckPath(path);

    /// <summary>Writes to a stream, and leaves it open.</summary>
    public GifWriter(Stream stream, PictureStyle? style = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanWrite)
        {
            throw new ArgumentException("The stream is closed or read-only.", nameof(stream));
        }

        _stream = stream;
        _encoder = new GifEncoder(stream);
        _style = style ?? PictureStyle.Default;
    }

    private long WaitingCentiseconds => ((_time.Ticks + (TicksPerCentisecond / 2)) / TicksPerCentisecond) - _writtenCentiseconds;

    /// <summary>
    /// Adds a picture, which blinks if its chips do. A GIF shows at most 50 frames a second:
    /// of pictures that come faster some are left out, and the pace is kept.
    /// </summary>
    /// <param name="picture">A picture of the same panel as the first.</param>
    /// <param name="duration">How long it shows: more than zero, and at most an hour.</param>
    /// <exception cref="ArgumentException">The picture is of another panel, or the image would be too large at the style's scale.</exception>
    public void Add(Picture picture, TimeSpan duration)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ArgumentNullException.ThrowIfNull(picture);
        if (duration <= TimeSpan.Zero || duration > s_maxDuration)
        {
            throw Argument.NotAllowed(duration, "more than zero and at most an hour");
        }

        _board ??= (picture.Panel, new BoardPainter(picture.Panel, _style, DefaultScale));
        (PanelDescription panel, BoardPainter painter) = _board.Value;
        if (picture.Panel != panel)
        {
            throw new ArgumentException($"The picture is of {picture.Panel.Name}, but this GIF is of {panel.Name}.", nameof(picture));
        }

        TimeSpan end = _time + duration;
        while (_time < end)
        {
            Canvas image = painter.Paint(Blinking.At(picture, _time));
            if (_waiting is not null && WaitingCentiseconds >= MinCentiseconds && !image.Pixels.AsSpan().SequenceEqual(_waiting.Pixels))
            {
                WriteWaiting(_waiting);
            }

            _waiting = image;
            TimeSpan? change = _time + Blinking.UntilChange(picture, _time);
            _time = change < end ? change.Value : end;
        }
    }

    /// <summary>Finishes the GIF. If no picture was added, nothing is written.</summary>
    public void Dispose()
    {
        bool wasDisposed = _isDisposed;
        _isDisposed = true;
        if (wasDisposed || _waiting is null)
        {
            return;
        }

        WriteWaiting(_waiting);
        _encoder.Finish();
        if (_path is not null)
        {
            WholeFile.Write(_path, ((MemoryStream)_stream).WriteTo);
        }
    }

    /// <summary>Gives up, and disposes the writer. No file is made, an old one stays, and a stream gets nothing more.</summary>
    public void Discard() => _isDisposed = true;

    private void WriteWaiting(Canvas image)
    {
        try
        {
            do
            {
                ushort centiseconds = (ushort)Math.Clamp(WaitingCentiseconds, MinCentiseconds, ushort.MaxValue);
                _encoder.WriteFrame(image, centiseconds);
                _writtenCentiseconds += centiseconds;
            }
            while (WaitingCentiseconds > 0);
        }
        catch
        {
            // Nothing can follow a frame that is half written.
            Discard();
            throw;
        }
    }
}

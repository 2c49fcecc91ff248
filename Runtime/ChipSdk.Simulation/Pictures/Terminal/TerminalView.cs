using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>
/// Shows pictures live at the foot of the terminal, each in place of the last, with colour, brightness and blink.
/// What the program prints scrolls above them. A pipe, a file or a dumb terminal gets each new picture as plain text,
/// with an empty line between them.
/// </summary>
public sealed class TerminalView : IDisposable
{
    /// <summary>Long enough for a signal that ends the program to do so.</summary>
    private static readonly TimeSpan s_signalPause = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();
    private readonly TextWriter _writer;
    private readonly PictureStyle _style;
    private readonly Screen? _screen;
    private readonly TimeProvider _time;
    private readonly long _start;
    private readonly ITimer _redrawTimer;
    private readonly TerminalFooter _footer;
    private readonly bool _isOnConsole;
    private Picture? _picture;
    private string? _printed;
    private TimeSpan _hiddenUntil;
    private bool _isDisposed;

    /// <summary>Creates a view on standard output.</summary>
    public TerminalView(PictureStyle? style = null)
        : this(Console.Out, style)
    {
    }

    /// <summary>Creates a view on a writer. Any but <see cref="Console.Out"/> gets plain text.</summary>
    public TerminalView(TextWriter writer, PictureStyle? style = null)
        : this(writer, style, writer == Console.Out ? Screen.OfConsole() : null, TimeProvider.System)
    {
    }

    internal TerminalView(TextWriter writer, PictureStyle? style, Screen? screen, TimeProvider time)
    {
        ArgumentNullException.ThrowIfNull(writer);
        _writer = writer;
        _style = style ?? PictureStyle.Default;
        _screen = screen;
        _time = time;
        _start = time.GetTimestamp();
        _redrawTimer = time.CreateTimer(_ => Redraw(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _footer = new TerminalFooter(Write);
        _isOnConsole = screen is not null && writer == Console.Out;
    }

    /// <summary>Whether pictures are redrawn in place. If not, they are printed one after the other.</summary>
    public bool IsLive => _screen is not null;

    /// <summary>Shows a picture, if it looks different from the last.</summary>
    public void Show(Picture picture)
    {
        ArgumentNullException.ThrowIfNull(picture);
        if (_isOnConsole && !_isDisposed)
        {
            ConsoleWatch.GiveFooterTo(this);
        }

        lock (_lock)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            _picture = picture;
            if (_screen is null)
            {
                Print(picture);
            }
            else
            {
                DrawAndKeepBlinking(picture, _screen);
            }
        }
    }

    /// <summary>
    /// Stops blinking, and prints the last picture, lit, after the program's other output. The cursor ends up on the line below.
    /// </summary>
    public void Dispose()
    {
        lock (_lock)
        {
            if (!_isDisposed)
            {
                _isDisposed = true;
                _redrawTimer.Dispose();
                LeavePicture();
            }
        }
    }

    /// <summary>Frees the foot of the terminal, and prints the last picture as ordinary lines.</summary>
    internal void LeavePicture()
    {
        lock (_lock)
        {
            if (_picture is not null && _screen is not null)
            {
                _footer.Leave(Paint(_picture, _screen, _screen.GetSize()));
                _picture = null;
            }
        }
    }

    /// <summary>Frees the foot of the terminal for a moment, in case the program is about to end.</summary>
    internal void StepAside()
    {
        lock (_lock)
        {
            if (!_isDisposed)
            {
                _hiddenUntil = _time.GetElapsedTime(_start) + s_signalPause;
                _redrawTimer.Change(s_signalPause, Timeout.InfiniteTimeSpan);
                _footer.Leave([]);
            }
        }
    }

    internal void Redraw()
    {
        lock (_lock)
        {
            try
            {
                if (!_isDisposed && _picture is not null && _screen is not null)
                {
                    DrawAndKeepBlinking(_picture, _screen);
                }
            }
            catch (IOException)
            {
                // The terminal has gone. On this thread that would end the program; the next Show reports it.
            }
        }
    }

    private void Print(Picture picture)
    {
        string text = picture.ToString();
        if (text != _printed)
        {
            Write(_printed is null ? text : "\n" + text);
            _printed = text;
        }
    }

    private void DrawAndKeepBlinking(Picture picture, Screen screen)
    {
        TimeSpan now = _time.GetElapsedTime(_start);
        if (now < _hiddenUntil)
        {
            _redrawTimer.Change(_hiddenUntil - now, Timeout.InfiniteTimeSpan);
            return;
        }

        Size size = screen.GetSize();
        _footer.Show(Paint(Blinking.At(picture, now), screen, size), size);
        _redrawTimer.Change(Blinking.UntilChange(picture, now) ?? Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    private List<string> Paint(Picture picture, Screen screen, Size size) =>
        TerminalPainter.Paint(picture, _style, screen, size with { Height = Math.Max(1, size.Height - TerminalFooter.RowsAbove) });

    private void Write(string text)
    {
        _writer.Write(text);
        _writer.Flush();
    }
}

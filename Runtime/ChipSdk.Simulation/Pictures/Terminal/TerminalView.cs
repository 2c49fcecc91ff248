using System.Drawing;
using System.Globalization;
using System.Text;

namespace ChipSdk.Simulation;

/// <summary>
/// Shows pictures live in the terminal, each in place of the last, with colour, brightness and blink.
/// A pipe, a file or a dumb terminal gets each new picture as plain text, with an empty line between them.
/// </summary>
public sealed class TerminalView : IDisposable
{
    // Both last only for one write, so that a program that is killed leaves the terminal as it was.
    private const string HideCursorAndStopWrapping = "\e[?25l\e[?7l";
    private const string WrapAndShowCursor = "\e[?7h\e[?25h";

    private const string EraseLine = "\e[2K";
    private const string EraseBelow = "\e[J";
    private const string EraseScreen = "\e[H\e[2J";

    private readonly Lock _lock = new();
    private readonly TextWriter _writer;
    private readonly PictureStyle _style;
    private readonly Screen? _screen;
    private readonly TimeProvider _time;
    private readonly long _start;
    private readonly ITimer _blinkTimer;
    private Picture? _picture;
    private List<string> _lines = [];
    private Size _size;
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
        _blinkTimer = time.CreateTimer(_ => Blink(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Whether pictures are redrawn in place. If not, they are printed one after the other.</summary>
    public bool IsLive => _screen is not null;

    /// <summary>Shows a picture, if it looks different from the last. The cursor ends up on the line below.</summary>
    public void Show(Picture picture)
    {
        ArgumentNullException.ThrowIfNull(picture);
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

    /// <summary>Stops blinking, and leaves the last picture on the screen, lit.</summary>
    public void Dispose()
    {
        lock (_lock)
        {
            if (_isDisposed)
            {
                return;
            }

            _isDisposed = true;
            _blinkTimer.Dispose();
            if (_picture is not null && _screen is not null && Blinking.UntilChange(_picture, TimeSpan.Zero) is not null)
            {
                Draw(_picture, _screen);
            }
        }
    }

    private void Print(Picture picture)
    {
        List<string> lines = [.. PictureText.Lines(picture)];
        if (!lines.SequenceEqual(_lines))
        {
            Write(_lines.Count == 0 ? picture.ToString() : "\n" + picture);
            _lines = lines;
        }
    }

    private void Blink()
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

    private void DrawAndKeepBlinking(Picture picture, Screen screen)
    {
        TimeSpan now = _time.GetElapsedTime(_start);
        Draw(Blinking.At(picture, now), screen);
        _blinkTimer.Change(Blinking.UntilChange(picture, now) ?? Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    private void Draw(Picture picture, Screen screen)
    {
        // The last row is the cursor's.
        Size size = screen.GetSize();
        List<string> lines = TerminalPainter.Paint(picture, _style, screen, size with { Height = Math.Max(1, size.Height - 1) });
        if (lines.SequenceEqual(_lines) && size == _size)
        {
            return;
        }

        var text = new StringBuilder(HideCursorAndStopWrapping);
        if (_lines.Count > 0 && (size.Width < _size.Width || size.Height < _size.Height))
        {
            // The terminal may have wrapped the old lines or scrolled them away, so their place is unknown.
            text.Append(EraseScreen);
            _lines = [];
        }
        else if (_lines.Count > 0)
        {
            text.Append(CultureInfo.InvariantCulture, $"\e[{_lines.Count}A");
        }

        for (int row = 0; row < lines.Count; row++)
        {
            bool isUnchanged = row < _lines.Count && lines[row] == _lines[row];
            text.Append(isUnchanged ? "\r\n" : $"\r{EraseLine}{lines[row]}\r\n");
        }

        Write(text.Append(EraseBelow).Append(WrapAndShowCursor).ToString());
        _lines = lines;
        _size = size;
    }

    private void Write(string text)
    {
        _writer.Write(text);
        _writer.Flush();
    }
}

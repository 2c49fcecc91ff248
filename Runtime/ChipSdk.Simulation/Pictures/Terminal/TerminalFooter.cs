using System.Drawing;
using System.Globalization;
using System.Text;

namespace ChipSdk.Simulation;

/// <summary>
/// Keeps lines at the foot of a terminal, and makes only the rows above them scroll. The cursor stays up there.
/// A logger, standard error or a child process can write at any time without our knowing, so no place relative to the cursor is safe.
/// </summary>
internal sealed class TerminalFooter(Action<string> write)
{
    /// <summary>A terminal refuses to scroll fewer rows.</summary>
    public const int RowsAbove = 2;

    private const string HideCursorAndStopWrapping = "\e[?25l\e[?7l";
    private const string WrapAndShowCursor = "\e[?7h\e[?25h";
    private const string SaveCursor = "\e7";
    private const string RestoreCursor = "\e8";
    private const string DownOrScroll = "\eD";
    private const string EraseLine = "\e[2K";
    private const string EraseBelow = "\e[J";
    private const string ScrollAllRows = "\e[r";
    private const string RemoveFooter = SaveCursor + ScrollAllRows + RestoreCursor + EraseBelow;

    private List<string> _lines = [];
    private Size _size;

    /// <summary>
    /// Shows lines that fit the terminal, and leave <see cref="RowsAbove"/>. In one that is too low for that, it shows nothing.
    /// </summary>
    public void Show(List<string> lines, Size size)
    {
        int rowsAbove = size.Height - lines.Count;
        if (rowsAbove < RowsAbove || lines.Count == 0)
        {
            Leave([]);
        }
        else if (size != _size || !lines.SequenceEqual(_lines))
        {
            var text = new StringBuilder();
            if (size != _size || lines.Count != _lines.Count)
            {
                text.Append(_lines.Count > 0 ? RemoveFooter : "");
                _lines = [];

                // Going down and up again scrolls the program's text out of the way, if it is in the way.
                text.Insert(text.Length, DownOrScroll, lines.Count).Append(CultureInfo.InvariantCulture, $"\e[{lines.Count}A");
            }

            text.Append(CultureInfo.InvariantCulture, $"{SaveCursor}{HideCursorAndStopWrapping}\e[1;{rowsAbove}r");
            for (int row = 0; row < lines.Count; row++)
            {
                if (row >= _lines.Count || lines[row] != _lines[row])
                {
                    text.Append(CultureInfo.InvariantCulture, $"\e[{rowsAbove + 1 + row};1H{EraseLine}{lines[row]}");
                }
            }

            write(text.Append(RestoreCursor).Append(WrapAndShowCursor).ToString());
            _lines = lines;
            _size = size;
        }
    }

    /// <summary>Gives the terminal all its rows back, and prints <paramref name="lines"/> at the cursor.</summary>
    public void Leave(List<string> lines)
    {
        string text = _lines.Count > 0 ? RemoveFooter : "";
        if (lines.Count > 0)
        {
            // A row of spaces wraps to a new line only if the cursor was in the middle of one, whose text is then kept.
            text += new string(' ', _size.Width) + string.Concat(lines.Select(line => $"\r{EraseLine}{line}\r\n"));
        }

        _lines = [];
        write(text);
    }
}

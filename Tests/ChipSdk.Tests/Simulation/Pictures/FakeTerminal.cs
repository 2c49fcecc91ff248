using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;
using ChipSdk.Simulation;

namespace ChipSdk.Tests.Simulation.Pictures;

/// <summary>Enough of a VT100 to tell what is left on the screen. It fails on any sequence that it does not know.</summary>
internal sealed partial class FakeTerminal : StringWriter
{
    private readonly List<string> _scrolledAway = [];
    private List<string> _rows = [.. Enumerable.Repeat("", 24)];
    private int _scrollingRows = 24;
    private Point _cursor;
    private Point _savedCursor;
    private int _obeyed;

    /// <summary>Setting it drops rows from below the cursor first, and makes all rows scroll, as terminals do.</summary>
    public Size Size
    {
        get;
        set
        {
            CatchUp();
            int lost = Math.Max(0, _cursor.Y + 1 - value.Height);
            _scrolledAway.AddRange(_rows.Take(lost));
            _rows = [.. _rows.Skip(lost).Concat(Enumerable.Repeat("", value.Height)).Take(value.Height)];
            _cursor.Y -= lost;
            _scrollingRows = value.Height;
            field = value;
        }
    } = new(80, 24);

    /// <summary>The lines that a person sees or can scroll back to, down to the cursor, which is <c>_</c>.</summary>
    public string Output
    {
        get
        {
            CatchUp();
            return string.Join('\n', _scrolledAway.Concat(_rows.Take(_cursor.Y + 1)).Select(row => row.TrimEnd())) + "_";
        }
    }

    /// <summary>The rows that do not scroll.</summary>
    public string Footer
    {
        get
        {
            CatchUp();
            return string.Join('\n', _rows.Skip(_scrollingRows).Select(row => row.TrimEnd()));
        }
    }

    /// <summary>Returns what a picture leaves on a terminal without colour.</summary>
    public static string After(Picture picture)
    {
        using var terminal = new FakeTerminal();
        return terminal.OutputAfter(picture);
    }

    public string OutputAfter(Picture picture)
    {
        using (var view = new TerminalView(this, null, new Screen(ColorSupport.None, true, () => Size), TimeProvider.System))
        {
            view.Show(picture);
        }

        return Output;
    }

    [GeneratedRegex(@"\e\[[0-9;?]*[A-Za-z]|\e[78D]|.", RegexOptions.Singleline)]
    private static partial Regex Token();

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private void CatchUp()
    {
        string text = ToString();
        foreach (Match token in Token().Matches(text, _obeyed))
        {
            Obey(token.Value);
        }

        _obeyed = text.Length;
    }

    private void Obey(string token)
    {
        switch (token)
        {
            case "\r":
                _cursor.X = 0;
                break;
            case "\n":
                _cursor.X = 0;
                GoDown();
                break;
            case "\eD":
                GoDown();
                break;
            case "\e7":
                _savedCursor = _cursor;
                break;
            case "\e8":
                _cursor = _savedCursor;
                break;
            case "\e[2K":
                _rows[_cursor.Y] = "";
                break;
            case "\e[J":
                _rows = [.. _rows.Select((row, y) => y < _cursor.Y ? row : y == _cursor.Y ? row.PadRight(_cursor.X)[.._cursor.X] : "")];
                break;
            case ['\e', '[', .. string rows, 'r']:
                _scrollingRows = rows == "" ? Size.Height : Number(rows["1;".Length..]);
                _cursor = default;
                break;
            case ['\e', '[', .. string row, ';', '1', 'H']:
                _cursor = new Point(0, Number(row) - 1);
                break;
            case ['\e', '[', .. string count, 'A']:
                _cursor.Y = Math.Max(0, _cursor.Y - Number(count));
                break;
            case ['\e', '[', .., 'm'] or "\e[?25l" or "\e[?25h" or "\e[?7l" or "\e[?7h":
                break;
            default:
                Assert.False(char.IsControl(token[0]), $"Unexpected sequence {Regex.Escape(token)}");
                Put(token);
                break;
        }
    }

    private void Put(string character)
    {
        if (_cursor.X >= Size.Width)
        {
            Obey("\n");
        }

        _rows[_cursor.Y] = _rows[_cursor.Y].PadRight(_cursor.X + 1).Remove(_cursor.X, 1).Insert(_cursor.X, character);
        _cursor.X++;
    }

    private void GoDown()
    {
        if (_cursor.Y != _scrollingRows - 1)
        {
            _cursor.Y = Math.Min(_cursor.Y + 1, Size.Height - 1);
            return;
        }

        _scrolledAway.Add(_rows[0]);
        _rows.RemoveAt(0);
        _rows.Insert(_cursor.Y, "");
    }
}

using System.Drawing;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace ChipSdk.Tests.Pictures;

/// <summary>Enough of a terminal to tell what is left on the screen. It fails on any sequence that it does not know.</summary>
internal sealed partial class FakeTerminal : StringWriter
{
    public Size Size { get; set; } = new(80, 24);

    /// <summary>The lines that a person sees, with <c>_</c> where the cursor is.</summary>
    public string Screen
    {
        get
        {
            List<StringBuilder> lines = [new()];
            int row = 0;
            foreach (Match token in Token().Matches(ToString()))
            {
                row = Obey(token, lines, row);
            }

            lines[row].Append('_');
            return string.Join('\n', lines.Select(line => line.ToString().TrimEnd()));
        }
    }

    private static int Obey(Match token, List<StringBuilder> lines, int row)
    {
        switch (token.Value)
        {
            case "\n":
                lines.AddRange(row == lines.Count - 1 ? [new()] : []);
                return row + 1;
            case "\e[2K":
                lines[row].Clear();
                return row;
            case "\e[J":
                lines.RemoveRange(row + 1, lines.Count - row - 1);
                lines[row].Clear();
                return row;
            case "\e[H\e[2J":
                lines.Clear();
                lines.Add(new StringBuilder());
                return 0;
            case ['\e', '[', .. string count, 'A']:
                return row - int.Parse(count, CultureInfo.InvariantCulture);
            case "\r" or ['\e', '[', .., 'm'] or "\e[?25l" or "\e[?25h" or "\e[?7l" or "\e[?7h":
                return row;
            default:
                Assert.False(char.IsControl(token.Value[0]), $"Unexpected sequence {Regex.Escape(token.Value)}");
                lines[row].Append(token.Value);
                return row;
        }
    }

    [GeneratedRegex(@"\e\[H\e\[2J|\e\[[0-9;?]*[A-Za-z]|.", RegexOptions.Singleline)]
    private static partial Regex Token();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>
/// Reads a table's bytes in whichever base the analyser was set to. A bare <c>7</c> or <c>21</c> takes its meaning from the other
/// cells.
/// </summary>
internal sealed partial class ByteSpelling
{
    private readonly bool _isText;
    private readonly NumberStyles _bareDigits;

    public ByteSpelling(IEnumerable<string> firstCells, bool isUsuallyHexadecimal)
    {
        string[] cells = [.. firstCells.Where(cell => cell.Length > 0)];
        _isText = cells.Any(TextOnly().IsMatch);
        if (cells.All(BareBinary().IsMatch))
        {
            _bareDigits = NumberStyles.AllowBinarySpecifier;
        }
        else if (cells.Any(HexadecimalOnly().IsMatch) || (isUsuallyHexadecimal && cells.All(cell => cell.Length <= 2)))
        {
            _bareDigits = NumberStyles.AllowHexSpecifier;
        }
    }

    /// <summary>Returns the bytes of a cell, which holds a whole transfer in some tables.</summary>
    public static string[] Split(string cell)
    {
        if (cell.Length == 0)
        {
            return [];
        }

        return ByteList().IsMatch(cell) ? cell.Split(' ', StringSplitOptions.RemoveEmptyEntries) : [cell];
    }

    public ulong WordOf(string cell, long line) =>
        Parse(cell) ?? throw new CaptureException($"{Excerpt.Of(cell)} is no byte. Set the analyser to hexadecimal, and export again.", line);

    public int ByteOf(string cell, long line) =>
        WordOf(cell, line) is <= byte.MaxValue and ulong value
            ? (int)value
            : throw new CaptureException($"{Excerpt.Of(cell)} is more than a byte.", line);

    private static ulong? Parse(string digits, NumberStyles style) =>
        ulong.TryParse(digits.Replace(" ", "", StringComparison.Ordinal), style, CultureInfo.InvariantCulture, out ulong value) ? value : null;

    private static ulong? ParseText(string cell) => cell switch
    {
        "COMMA" => ',',
        "' '" => ' ',
        @"\0" => 0,
        @"\t" => '\t',
        @"\n" => '\n',
        @"\r" => '\r',
        ['\'', .. string digits, '\''] => Parse(digits, NumberStyles.None),
        [< '\u007F' and char character] => character,
        _ => null,
    };

    private ulong? Parse(string cell)
    {
        Match marked = Marked().Match(cell);
        if (marked.Success)
        {
            Group binary = marked.Groups["binary"];
            return binary.Success
                ? Parse(binary.Value, NumberStyles.AllowBinarySpecifier)
                : Parse(marked.Groups["hex"].Value, NumberStyles.AllowHexSpecifier);
        }

        return _isText ? ParseText(cell) : Parse(cell, _bareDigits);
    }

    // In capitals, 0B1 and 0B10 are hexadecimal words.
    [GeneratedRegex(
        @"^((0x|\\x)(?<hex>[0-9a-f]+)|(?<hex>[0-9a-f]+)h|\[(?<hex>[0-9a-f]+)\]|.*\(0x(?<hex>[0-9a-f]+)\)|0((?-i:b)|b(?=...))(?<binary>[01 ]+))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Marked();

    [GeneratedRegex("^[01]{8,}$")]
    private static partial Regex BareBinary();

    [GeneratedRegex(@"^('.+'|\\[0tnr]|\\x..|\[..\]|COMMA|[^0-9])$")]
    private static partial Regex TextOnly();

    [GeneratedRegex("^(?!0b[01]{3})(?=0|.*[A-Fa-f])[0-9A-Fa-f]{2,}$")]
    private static partial Regex HexadecimalOnly();

    [GeneratedRegex("^(?!0b  |0b .*[01]{4})(0[xX])?[0-9A-Fa-f]+( +(0[xX])?[0-9A-Fa-f]+)+$")]
    private static partial Regex ByteList();
}

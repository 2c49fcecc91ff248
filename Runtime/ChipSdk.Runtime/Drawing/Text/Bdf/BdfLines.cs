using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>The lines of a BDF file that say something, each a keyword and its values, and errors that name the current line.</summary>
internal sealed class BdfLines(TextReader reader, string name)
{
    private const string Blanks = " \t";

    private ReadOnlyMemory<char> _rest;
    private ReadOnlyMemory<char> _keyword;
    private int _number;

    public ReadOnlySpan<char> Keyword => _keyword.Span;

    public bool HasValue => !_rest.IsEmpty;

    public bool IsQuoted => _rest.Span.StartsWith('"');

    public static BdfLines Open(Stream stream, string name)
    {
        byte[] file = FileBytes.ReadFont(stream, name);
        return new BdfLines(new StreamReader(new MemoryStream(file), Encoding.Latin1, detectEncodingFromByteOrderMarks: true), name);
    }

    /// <summary>Moves to the next line that is neither empty nor a comment. The file must not end before <paramref name="awaited"/>.</summary>
    public void Next(string awaited)
    {
        if (!TryNext())
        {
            throw Error($"the file ends before {awaited}.");
        }
    }

    /// <summary>The same, but returns false at the end of the file.</summary>
    public bool TryNext()
    {
        do
        {
            if (reader.ReadLine() is not string line)
            {
                return false;
            }

            _number++;
            _rest = line.AsMemory().Trim();
            _keyword = TakeWord();
        }
        while (Keyword is "" or "COMMENT");

        return true;
    }

    public int TakeNumber(string meaning, int from, int to)
    {
        ReadOnlySpan<char> word = TakeWord().Span.Trim('"');
        if (int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) && number >= from && number <= to)
        {
            return number;
        }

        string found = word.IsEmpty ? "missing" : Excerpt.OfAscii(word);
        throw Error(string.Create(CultureInfo.InvariantCulture, $"the {meaning} of {Keyword} is {found}, but must be a whole number from {from} to {to}."));
    }

    /// <summary>Takes the line's next word, which is empty at the end of the line.</summary>
    public ReadOnlyMemory<char> TakeWord()
    {
        int end = _rest.Span.IndexOfAny(Blanks);
        ReadOnlyMemory<char> word = end < 0 ? _rest : _rest[..end];
        _rest = _rest[word.Length..].TrimStart();
        return word;
    }

    /// <summary>Takes the rest of the line, without its quotes.</summary>
    public string TakeText() => _rest.Trim('"').ToString();

    public InvalidDataException Error(string problem) => new($"{name}, line {Math.Max(_number, 1)}: {problem}");
}

using System.Text;

namespace ChipSdk.Simulation.Captures;

/// <summary>Hands out the lines or the words of a stream of any length, through one buffer of fixed size.</summary>
internal sealed class CaptureText
{
    public const int MaxLength = 64 * 1024;

    private readonly Stream _stream;
    private readonly Decoder _decoder;
    private readonly byte[] _bytes = new byte[MaxLength];
    private readonly char[] _chars = new char[(2 * MaxLength) + 8];
    private int _start;
    private int _end;
    private long _nextLine = 1;
    private bool _followsCarriageReturn;

    public CaptureText(Stream stream)
    {
        _stream = stream;
        int count = stream.ReadAtLeast(_bytes, _bytes.Length, throwOnEndOfStream: false);
        ReadOnlySpan<byte> head = _bytes.AsSpan(0, count);
        _decoder = EncodingOf(head).GetDecoder();
        _end = _decoder.GetChars(head, _chars, flush: false);
        _start = _end > 0 && _chars[0] == '\uFEFF' ? 1 : 0;
    }

    /// <summary>The number of the line that the last line or word came from.</summary>
    public long Line { get; private set; } = 1;

    /// <summary>Whether the stream ended in the last line or word, which may therefore be cut short.</summary>
    public bool EndedInside { get; private set; }

    /// <summary>The text that is buffered and not yet read.</summary>
    public ReadOnlySpan<char> Ahead => _chars.AsSpan(_start, _end - _start);

    /// <summary>Returns the next line that is not blank, or nothing at the end. It is valid until the next read.</summary>
    public ReadOnlySpan<char> ReadLine()
    {
        SkipBlanks(keepTabs: true);
        return ReadUpTo("\r\n", "line");
    }

    /// <summary>Returns the next word, or nothing at the end. It is valid until the next read.</summary>
    public ReadOnlySpan<char> ReadWord()
    {
        SkipBlanks(keepTabs: false);
        return ReadUpTo(" \t\r\n", "word");
    }

    public CaptureException Error(string message) => new(message, Line);

    private static Encoding EncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    // In a line, a leading tab closes an empty cell.
    private void SkipBlanks(bool keepTabs)
    {
        while (_start < _end || Fill())
        {
            char c = _chars[_start];
            if (c is not (' ' or '\r' or '\n') && (keepTabs || c != '\t'))
            {
                break;
            }

            if (c == '\r' || (c == '\n' && !_followsCarriageReturn))
            {
                _nextLine++;
            }

            _followsCarriageReturn = c == '\r';
            _start++;
        }

        _followsCarriageReturn = false;
    }

    private ReadOnlySpan<char> ReadUpTo(ReadOnlySpan<char> ends, string what)
    {
        int length = Ahead.IndexOfAny(ends);
        while (length < 0 && Ahead.Length <= MaxLength && Fill())
        {
            length = Ahead.IndexOfAny(ends);
        }

        ReadOnlySpan<char> text = length < 0 ? Ahead : Ahead[..length];
        if (text.IsEmpty)
        {
            return text;
        }

        Line = _nextLine;
        if (text.Length > MaxLength)
        {
            throw Error($"A {what} is longer than {MaxLength} characters. This is not a VCD or CSV capture.");
        }

        EndedInside = length < 0;
        _start += text.Length;
        return text;
    }

    private bool Fill()
    {
        int count = _stream.Read(_bytes);
        Ahead.CopyTo(_chars);
        _end -= _start;
        _start = 0;
        _end += _decoder.GetChars(_bytes.AsSpan(0, count), _chars.AsSpan(_end), flush: false);
        return count > 0;
    }
}

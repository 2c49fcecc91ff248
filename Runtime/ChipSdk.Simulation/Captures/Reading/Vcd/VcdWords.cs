namespace ChipSdk.Simulation.Captures;

/// <summary>Hands out the words of a value change dump without allocating.</summary>
internal sealed class VcdWords(TextReader text)
{
    private readonly char[] _word = new char[64 * 1024];
    private readonly char[] _block = new char[16 * 1024];
    private int _next;
    private int _end;
    private long _nextLine = 1;
    private bool _followsReturn;

    /// <summary>The number of the line that the last word came from.</summary>
    public long Line { get; private set; } = 1;

    /// <summary>Whether the text ended in the last word, which may therefore be cut short.</summary>
    public bool EndedInside { get; private set; }

    /// <summary>Returns the next word, or nothing at the end. It is valid until the next read.</summary>
    public ReadOnlySpan<char> ReadWord()
    {
        int length = 0;
        while (_next < _end || ReadBlock())
        {
            char next = _block[_next++];
            bool endsLine = next == '\r' || (next == '\n' && !_followsReturn);
            _followsReturn = next == '\r';
            if (next is not (' ' or '\t' or '\r' or '\n'))
            {
                Line = _nextLine;
                _word[length++] = length < _word.Length ? next : throw Error($"A word is longer than {_word.Length} characters.");
                continue;
            }

            _nextLine += endsLine ? 1 : 0;
            if (length > 0)
            {
                return _word.AsSpan(0, length);
            }
        }

        EndedInside |= length > 0;
        return _word.AsSpan(0, length);
    }

    public CaptureException Error(string message) => new(message, Line);

    private bool ReadBlock()
    {
        (_next, _end) = (0, text.Read(_block, 0, _block.Length));
        return _end > 0;
    }
}

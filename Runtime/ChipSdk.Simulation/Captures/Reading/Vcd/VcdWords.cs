namespace ChipSdk.Simulation.Captures;

/// <summary>Hands out the words of a value change dump without allocating.</summary>
internal sealed class VcdWords(TextReader text)
{
    private readonly char[] _word = new char[64 * 1024];
    private long _nextLine = 1;

    /// <summary>The number of the line that the last word came from.</summary>
    public long Line { get; private set; } = 1;

    /// <summary>Whether the text ended in the last word, which may therefore be cut short.</summary>
    public bool EndedInside { get; private set; }

    /// <summary>Returns the next word, or nothing at the end. It is valid until the next read.</summary>
    public ReadOnlySpan<char> ReadWord()
    {
        int length = 0;
        for (int next = text.Read(); next >= 0; next = text.Read())
        {
            if (next is not (' ' or '\t' or '\r' or '\n'))
            {
                Line = _nextLine;
                _word[length++] = length < _word.Length ? (char)next : throw Error($"A word is longer than {_word.Length} characters.");
                continue;
            }

            _nextLine += next == '\n' || (next == '\r' && text.Peek() != '\n') ? 1 : 0;
            if (length > 0)
            {
                return _word.AsSpan(0, length);
            }
        }

        EndedInside |= length > 0;
        return _word.AsSpan(0, length);
    }

    public CaptureException Error(string message) => new(message, Line);
}

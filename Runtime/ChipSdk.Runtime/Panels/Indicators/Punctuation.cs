namespace ChipSdk;

/// <summary>One way to show the points and colons of a text.</summary>
/// <param name="Point">What a point becomes: <c>.</c> to merge it, or a character that takes a digit.</param>
/// <param name="Colon">What a colon becomes, likewise; null to leave it out.</param>
internal readonly record struct Punctuation(char Point, char? Colon)
{
    /// <summary>
    /// The ways, best first. The last needs no point or colon to be wired.
    /// None leaves a point out, since that would turn 1.5 into 15.
    /// </summary>
    public static readonly Punctuation[] BestFirst =
    [
        new('.', ':'), new('.', '.'), new('.', ' '), new('.', null),
        new('_', ':'), new('_', ' '), new('_', null),
    ];

    /// <summary>Splits a text into as many cells as there is room for, and returns their number.</summary>
    public int Split(DigitText text, Span<DigitCell> room, out Cut cut)
    {
        int count = 0;
        bool showsNumeral = false;
        bool showsOnlyPadding = true;
        cut = Cut.None;
        while (cut == Cut.None && text.TryRead(out char read))
        {
            if (Translate(read) is not char character)
            {
                continue;
            }

            Segments mark = MarkOf(character);
            if (mark != Segments.None && count > 0 && (room[count - 1].Marks & mark) == 0)
            {
                room[count - 1].Marks |= mark;
            }
            else if (count < room.Length)
            {
                room[count++] = new DigitCell(mark == Segments.None ? character : ' ', mark);
                showsNumeral |= char.IsAsciiDigit(character);
                showsOnlyPadding &= character is ' ' or '-';
            }
            else
            {
                // A colon would part the text from nothing, and might rule out the display's own colon.
                room[^1].Marks &= ~Segments.Colon;
                cut = (showsNumeral || showsOnlyPadding) && (char.IsAsciiDigit(read) || text.HasNumeralLeft) ? Cut.Number : Cut.Words;
            }
        }

        return count;
    }

    private static Segments MarkOf(char character) => character switch
    {
        '.' => Segments.Point,
        ':' => Segments.Colon,
        _ => Segments.None,
    };

    private char? Translate(char character) => character switch
    {
        '.' => Point,
        ':' => Colon,
        _ => character,
    };
}

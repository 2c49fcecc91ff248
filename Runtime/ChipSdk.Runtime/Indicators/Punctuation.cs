using System.Globalization;
using System.Text;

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

    /// <summary>Splits a text into as many cells as there is room for. Returns false if it is too long for this way.</summary>
    public bool TrySplit(ReadOnlySpan<char> text, Span<DigitCell> room, out int count)
    {
        count = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (Translate(rune) is not char character)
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
            }
            else
            {
                // A colon would part the text from nothing, and might rule out the display's own colon.
                room[^1].Marks &= ~Segments.Colon;

                // A blank in place of a colon is not worth the loss of a character.
                return Colon != ' ';
            }
        }

        return true;
    }

    private static Segments MarkOf(char character) => character switch
    {
        '.' => Segments.Point,
        ':' => Segments.Colon,
        _ => Segments.None,
    };

    private char? Translate(Rune rune) => rune.Value switch
    {
        '.' => Point,
        ':' => Colon,
        _ when Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark => null,
        _ => (char)(rune.IsBmp ? rune : Rune.ReplacementChar).Value,
    };
}

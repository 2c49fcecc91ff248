using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>What a reader sees as one character, on its way to its place in a line.</summary>
/// <param name="Start">Where it starts in the text.</param>
/// <param name="Shown">What its first character is drawn as: a joined form, a mirror image, or itself.</param>
/// <param name="Class">Its class, which the algorithm narrows down.</param>
internal record struct Cluster(int Start, char Shown, BidiClass Class)
{
    /// <summary>Odd where the text runs from right to left.</summary>
    public byte Level { get; set; }

    /// <summary>For an opening bracket, the index of the one that closes it; otherwise 0.</summary>
    public int Partner { get; set; }

    /// <summary>Returns the class of a text's first character. .NET has no table of these, so the rest goes by category.</summary>
    public static BidiClass ClassOf(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out _);
        return first.Value switch
        {
            (>= '0' and <= '9') or (>= 0x06F0 and <= 0x06F9) or '²' or '³' or '¹' or (>= '₀' and <= '₉') => BidiClass.Number,
            (>= 0x0660 and <= 0x0669) or 0x066B or 0x066C => BidiClass.ArabicNumber,
            '+' or '-' or '\u2212' => BidiClass.Sign,
            ',' or '.' or '/' or ':' or '\u00A0' or '\u060C' or '\u202F' => BidiClass.Separator,
            '#' or '%' or '°' or '±' or '\u066A' or (>= '‰' and <= '‴') => BidiClass.Unit,
            (>= 0x0590 and <= 0x05FF) or (>= 0xFB1D and <= 0xFB4F) or '\u200F' => BidiClass.Right,
            (>= 0x0600 and <= 0x08FF) or (>= 0xFB50 and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC) => BidiClass.ArabicLetter,
            '\u200E' => BidiClass.Left,
            _ when Rune.GetUnicodeCategory(first) == UnicodeCategory.CurrencySymbol => BidiClass.Unit,
            _ => Rune.IsLetterOrDigit(first) ? BidiClass.Left : BidiClass.Neutral,
        };
    }
}

using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>
/// Places the glyphs of one line, from the left. All text is drawn and measured by this. It takes a cluster at a time (what a reader
/// sees as one character, such as a letter with its accents or a flag), so that a cluster which the font cannot draw becomes
/// a single replacement glyph. Where fonts differ, <c>runOf</c> has the run of each character.
/// The direction is that of the line's paragraph, or null if the line is all of it.
/// </summary>
internal ref struct GlyphReader(Font font, ReadOnlySpan<char> line, ReadOnlySpan<TextRun> runOf = default, bool? isRightToLeft = null)
{
    /// <summary>No script needs more, and the limit keeps a heap of marks from costing more than its width.</summary>
    private const int LongestCluster = 16;

    private readonly ReadOnlySpan<char> _line = line;
    private readonly ReadOnlySpan<TextRun> _runOf = runOf;

    /// <summary>Empty if the clusters are drawn in the order of the text.</summary>
    private readonly ReadOnlySpan<Cluster> _reordered = VisualOrder.Of(line, isRightToLeft);

    private Font _font = font;
    private int _next;
    private char _shown;
    private long _nextPen;

    /// <summary>The rest of the current cluster, all of which the font can draw.</summary>
    private ReadOnlySpan<char> _cluster;

    public Glyph Glyph { get; private set; } = font.Replacement;

    /// <summary>The glyph's distance from the start of the line.</summary>
    public long Pen { get; private set; }

    /// <summary>Where the glyph's cluster starts in the text.</summary>
    public int Index { get; private set; }

    /// <summary>The width so far, without the gap after the last glyph.</summary>
    public long Width { get; private set; }

    /// <summary>Returns the width of the whole line.</summary>
    public long ReadToEnd()
    {
        while (MoveNext())
        {
        }

        return Width;
    }

    public bool MoveNext()
    {
        while (true)
        {
            if (TakeScalar(ref _cluster) is int scalar)
            {
                // Outline fonts expect a Hebrew or Arabic mark to be drawn before its letter, so from the letter's pen.
                Glyph glyph = Find(scalar) ?? _font.Replacement;
                Place(glyph, keepsPen: IsHebrewOrArabic(scalar) && glyph is { Advance: 0, Left: >= 0 });
                return true;
            }

            if (_next == (_reordered.IsEmpty ? _line.Length : _reordered.Length))
            {
                return false;
            }

            (Index, _shown) = _reordered.IsEmpty ? (_next, _line[_next]) : (_reordered[_next].Start, _reordered[_next].Shown);
            _font = _runOf.IsEmpty ? _font : _runOf[Index].Font;
            ReadOnlySpan<char> cluster = _line.Slice(Index, StringInfo.GetNextTextElementLength(_line[Index..]));
            _next += _reordered.IsEmpty ? cluster.Length : 1;
            if (!CanDraw(cluster))
            {
                Place(_font.Replacement);
                return true;
            }

            _cluster = cluster;
        }
    }

    /// <summary>Takes the next visible scalar, together with the accents that compose with it.</summary>
    public static int? TakeScalar(ref ReadOnlySpan<char> text)
    {
        int? scalar = null;
        while (!text.IsEmpty)
        {
            // A lone surrogate decodes as the replacement character.
            Rune.DecodeFromUtf16(text, out Rune next, out int length);
            if (!PlainForms.IsInvisible(next.Value))
            {
                int? taken = scalar is int letter ? Accents.Compose(letter, next.Value) : next.Value;
                if (taken is null)
                {
                    break;
                }

                scalar = taken;
            }

            text = text[length..];
        }

        return scalar;
    }

    private static bool IsHebrewOrArabic(int scalar) => scalar is >= 0x0590 and <= 0x06FF;

    private void Place(Glyph glyph, bool keepsPen = false)
    {
        Glyph = glyph;
        Pen = keepsPen ? Pen : _nextPen;
        _nextPen += glyph.Advance;
        Width = glyph.Advance > 0 ? _nextPen - glyph.Gap : Width;
    }

    private readonly bool CanDraw(ReadOnlySpan<char> cluster)
    {
        if (cluster.Length > LongestCluster)
        {
            return false;
        }

        while (TakeScalar(ref cluster) is int scalar)
        {
            if (Find(scalar) is null)
            {
                return false;
            }
        }

        return true;
    }

    private readonly Glyph? Find(int scalar)
    {
        if (scalar == _line[Index] && scalar != _shown && _font.Find(_shown) is Glyph form)
        {
            return ArabicForms.IsInLigature(scalar, _shown) ? Glyph.Empty : form;
        }

        // Hebrew and Arabic are read without their vowel signs too, so one that the font lacks is left out.
        bool isOptional = IsHebrewOrArabic(scalar) && char.GetUnicodeCategory((char)scalar) == UnicodeCategory.NonSpacingMark;
        return _font.Find(scalar) ?? (isOptional ? Glyph.Empty : _font.Find(PlainForms.Of(scalar)));
    }
}

using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>
/// Places the glyphs of one line, from the left. All text is drawn and measured by this. It takes a cluster at a time (what a reader
/// sees as one character, such as a letter with its accents or a flag), so that a cluster which the font cannot draw becomes
/// a single replacement glyph.
/// </summary>
/// <param name="font">The font, unless there are runs.</param>
/// <param name="line">The characters.</param>
/// <param name="runOf">The run of each character, if the fonts differ.</param>
internal ref struct GlyphReader(Font font, ReadOnlySpan<char> line, ReadOnlySpan<TextRun> runOf = default)
{
    /// <summary>No script needs more, and the limit keeps a heap of marks from costing more than its width.</summary>
    private const int LongestCluster = 16;

    private readonly ReadOnlySpan<char> _line = line;
    private readonly ReadOnlySpan<TextRun> _runOf = runOf;
    private Font _font = font;
    private int _next;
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
                Place(Find(scalar) ?? _font.Replacement);
                return true;
            }

            if (_next == _line.Length)
            {
                return false;
            }

            Index = _next;
            _font = _runOf.IsEmpty ? _font : _runOf[Index].Font;
            ReadOnlySpan<char> cluster = _line.Slice(Index, StringInfo.GetNextTextElementLength(_line[Index..]));
            _next += cluster.Length;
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

    private void Place(Glyph glyph)
    {
        Glyph = glyph;
        Pen = _nextPen;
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

    private readonly Glyph? Find(int scalar) => _font.Find(scalar) ?? _font.Find(PlainForms.Of(scalar));
}

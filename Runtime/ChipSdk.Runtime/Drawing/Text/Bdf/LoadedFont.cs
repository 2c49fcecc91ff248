using System.Globalization;
using System.Text;

namespace ChipSdk;

/// <summary>Makes a font of a file's glyphs, and adds those that all text needs and many fonts lack.</summary>
internal static class LoadedFont
{
    private const int FullWidthOffset = '！' - '!';

    /// <summary>The tops of the <paramref name="loaded"/> glyphs are counted from the baseline.</summary>
    public static Font Create(int height, int ascent, Dictionary<int, Glyph> loaded)
    {
        var glyphs = loaded.ToDictionary(
            pair => pair.Key,
            pair => OverPreviousIfMark(pair.Key, pair.Value) with { Top = pair.Value.Top + ascent });

        // A tab draws as a space, even where the font has a picture of one.
        glyphs.Remove('\t');
        glyphs.TryAdd(' ', new Glyph([], Width: 0, Left: 0, Top: 0, Advance: (height + 1) / 2));

        // Chinese and Japanese sets hold ASCII only in its full-width form.
        for (char character = '!'; character <= '~'; character++)
        {
            if (glyphs.TryGetValue(character + FullWidthOffset, out Glyph? wide))
            {
                glyphs.TryAdd(character, wide);
            }
        }

        // DEFAULT_CHAR is passed over, because it is often a space, and a missing character must show.
        int replacement = Rune.ReplacementChar.Value;
        if (!glyphs.TryGetValue(replacement, out Glyph? own) || !own.Strips.AsSpan().ContainsAnyExcept((byte)0))
        {
            glyphs[replacement] = Box(Math.Clamp(ascent, 1, height));
        }

        return new Font(height, ascent, glyphs);
    }

    /// <summary>Fonts for terminals give an accent a cell of its own, and expect it to be drawn over the cell before.</summary>
    private static Glyph OverPreviousIfMark(int code, Glyph glyph) =>
        CharUnicodeInfo.GetUnicodeCategory(code) == UnicodeCategory.NonSpacingMark
            ? glyph with { Left = glyph.Left - glyph.Advance, Advance = 0 }
            : glyph;

    private static Glyph Box(int height)
    {
        var art = new Frame(Math.Max(3, height / 2), height);
        art.DrawRectangle(0, 0, art.Width, art.Height);

        // As in the font's own glyphs, the space after it counts as a part of it.
        return Glyph.From(art, gap: 1) with { Gap = 0 };
    }
}

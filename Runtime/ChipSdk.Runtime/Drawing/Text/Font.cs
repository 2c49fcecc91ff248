using System.Drawing;
using System.Text;

namespace ChipSdk;

/// <summary>A bitmap font: one of the three built in, or one loaded from a BDF file. Threads may share it.</summary>
public sealed class Font
{
    private readonly Dictionary<int, Glyph> _glyphs;

    internal Font(int height, int ascent, Dictionary<int, Glyph> glyphs)
    {
        Height = height;
        Replacement = glyphs[Rune.ReplacementChar.Value];
        Ascent = ascent;
        _glyphs = glyphs;
        foreach (Glyph glyph in glyphs.Values)
        {
            Reach = Reach.Join(new Area(glyph.Left, glyph.Top, glyph.Left + glyph.Width, glyph.Bottom));
        }
    }

    /// <summary>A proportional font for 8 rows, with the Latin letters of Europe, Cyrillic, Greek, and everyday signs such as € → ♥ ✓ ☀.</summary>
    public static Font Default => LazyInitializer.EnsureInitialized(ref field, () => FontSheet.Load("Default", ascent: 7));

    /// <summary>A font for 6 rows, with digits of 3 by 5 pixels. It has ASCII and a few symbols, and draws accented letters without their accents.</summary>
    public static Font Tiny => LazyInitializer.EnsureInitialized(ref field, () => FontSheet.Load("Tiny", ascent: 5));

    /// <summary>A bold font for 16 rows, with the same characters as <see cref="Default"/>.</summary>
    public static Font Large => LazyInitializer.EnsureInitialized(ref field, () => FontSheet.Load("Large", ascent: 13));

    /// <summary>The height of a line, which is also the distance from one line to the next.</summary>
    public int Height { get; }

    /// <summary>The rows of a line that lie above the baseline.</summary>
    internal int Ascent { get; }

    internal Glyph Replacement { get; }

    /// <summary>The area, around the pen at the top of a line, that holds every glyph.</summary>
    internal Area Reach { get; }

    /// <summary>Loads a font from a BDF file.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, or larger than 64 MiB. The message names the line.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Font LoadBdf(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return BdfReader.Read(BdfLines.Open(stream, path));
    }

    /// <summary>Loads a font from the rest of a stream in the BDF format, and leaves the stream open.</summary>
    /// <exception cref="InvalidDataException">The font is damaged, or larger than 64 MiB. The message names the line.</exception>
    public static Font LoadBdf(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return BdfReader.Read(BdfLines.Open(stream, "BDF font"));
    }

    /// <summary>
    /// Returns a font that takes the characters that this one lacks from another. A line keeps this font's height.
    /// The two share a baseline, unless the other font fits in the line only when it is moved.
    /// </summary>
    public Font WithFallback(Font fallback)
    {
        ArgumentNullException.ThrowIfNull(fallback);
        int drop = Ascent - fallback.Ascent;
        if (fallback.Height <= Height)
        {
            drop = Math.Clamp(drop, 0, Height - fallback.Height);
        }

        var glyphs = new Dictionary<int, Glyph>(_glyphs);
        foreach ((int scalar, Glyph glyph) in fallback._glyphs)
        {
            glyphs.TryAdd(scalar, glyph with { Top = glyph.Top + drop });
        }

        return new Font(Height, Ascent, glyphs);
    }

    /// <summary>Returns a font in which one character, new or not, looks like your picture. One dark column follows it.</summary>
    /// <param name="character">One character, such as <c>"♥"</c> or <c>"🔔"</c>.</param>
    /// <param name="picture">Its lit pixels take the text's colour. It stands on the baseline if it fits above it, and otherwise starts at the top of the line.</param>
    /// <exception cref="ArgumentException">The text is not one character.</exception>
    public Font WithGlyph(string character, Frame picture)
    {
        ArgumentNullException.ThrowIfNull(character);
        ArgumentNullException.ThrowIfNull(picture);
        ReadOnlySpan<char> rest = character;
        if (GlyphReader.TakeScalar(ref rest) is not int scalar || !rest.IsEmpty)
        {
            throw new ArgumentException($"'{character}' is not one character. An emoji of several parts, such as a flag, cannot have a glyph.", nameof(character));
        }

        var lit = new Frame(picture.Width, picture.Height);
        lit.DrawBitmap(0, 0, picture);
        Glyph glyph = Glyph.From(lit, gap: 1) with { Top = Math.Max(0, Ascent - picture.Height) };
        return new Font(Height, Ascent, new Dictionary<int, Glyph>(_glyphs) { [scalar] = glyph });
    }

    /// <summary>Tells whether the font has a glyph for a character.</summary>
    public bool Contains(Rune character) => _glyphs.ContainsKey(character.Value);

    /// <summary>Returns the width of the longest line and the height of all lines. Empty text is one line with no width.</summary>
    public Size Measure(ReadOnlySpan<char> text)
    {
        long width = 0;
        long height = 0;
        foreach (ReadOnlySpan<char> line in text.EnumerateLines())
        {
            width = Math.Max(width, MeasureLine(line));
            height += Height;
        }

        return new Size(int.CreateSaturating(width), int.CreateSaturating(height));
    }

    internal long MeasureLine(ReadOnlySpan<char> line) => new GlyphReader(this, line).ReadToEnd();

    internal Glyph? Find(int scalar) => _glyphs.GetValueOrDefault(scalar);
}

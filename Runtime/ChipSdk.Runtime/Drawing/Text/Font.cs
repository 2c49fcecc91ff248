using System.Drawing;
using System.Text;

namespace ChipSdk;

/// <summary>A bitmap font: one of the three built in, or one loaded from a BDF file. Threads may share it.</summary>
public sealed class Font
{
    private static readonly Lazy<Font> s_default = new(() => FontSheet.Load("Default"));
    private static readonly Lazy<Font> s_tiny = new(() => FontSheet.Load("Tiny"));
    private static readonly Lazy<Font> s_large = new(() => FontSheet.Load("Large"));

    private readonly Dictionary<int, Glyph> _glyphs;
    private readonly int _gap;

    /// <summary>Creates a font whose advances each end in <paramref name="gap"/> dark columns, which a line's width leaves out.</summary>
    internal Font(int height, int gap, Dictionary<int, Glyph> glyphs)
    {
        Height = height;
        Replacement = glyphs[Rune.ReplacementChar.Value];
        _gap = gap;
        _glyphs = glyphs;
        foreach (Glyph glyph in glyphs.Values)
        {
            Reach = new Area(
                Math.Min(Reach.Left, glyph.Left),
                Math.Min(Reach.Top, glyph.Top),
                Math.Max(Reach.Right, glyph.Left + glyph.Width),
                Math.Max(Reach.Bottom, glyph.Bottom));
        }
    }

    /// <summary>A proportional font for 8 rows, with ASCII, Latin-1, the Polish, Czech and Turkish letters, € and arrows.</summary>
    public static Font Default => s_default.Value;

    /// <summary>A font for 6 rows, with digits of 3 by 5 pixels. It has ASCII and a few symbols, and draws accented letters without their accents.</summary>
    public static Font Tiny => s_tiny.Value;

    /// <summary>A bold font for 16 rows, with the same characters as <see cref="Default"/>.</summary>
    public static Font Large => s_large.Value;

    /// <summary>The height of a line, which is also the distance from one line to the next.</summary>
    public int Height { get; }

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

    internal long MeasureLine(ReadOnlySpan<char> line)
    {
        long pen = 0;
        foreach (Glyph glyph in new GlyphReader(this, line))
        {
            pen += glyph.Advance;
        }

        return Math.Max(0, pen - _gap);
    }

    internal Glyph? Find(int scalar) => _glyphs.GetValueOrDefault(scalar);
}

using System.Net;
using OfficeIMO.Drawing;

namespace ChipSdk.Signs.Fonts;

/// <summary>A font's outlines. OfficeIMO.Core reads them, in managed code with limits on depth and work.</summary>
internal sealed class OutlineFont
{
    private const int CodeOfFirstGlyph = 0xF0000;
    private const int MaxPointsInAGlyph = 200_000;

    // Parts of parts can multiply without end and never add a point. A real glyph takes less than a millisecond.
    private static readonly TimeSpan s_maxTimeForAGlyph = TimeSpan.FromSeconds(10);

    private readonly IOfficeBoundedFontProgram _font;

    public OutlineFont(FontTables tables)
    {
        // The library would also parse and apply the tables for kerning, colour and mathematics, so it is given none of them.
        string[] outlines = !tables["CFF "].IsEmpty ? ["CFF "] : !tables["CFF2"].IsEmpty ? ["CFF2", "fvar", "name"] : ["glyf", "loca"];

        // It finds a glyph by its character, so it gets a map of format 12 in which they follow each other from a private code.
        int lastGlyph = FontTables.UInt16(tables["maxp"], 4) - 1;
        int[] map = [1, 0x0003_000A, 12, 12 << 16, 28, 0, 1, CodeOfFirstGlyph, CodeOfFirstGlyph + lastGlyph, 0];
        byte[] cmap = [.. map.SelectMany(number => BitConverter.GetBytes(IPAddress.HostToNetworkOrder(number)))];
        byte[] file = tables.Repack([.. outlines, "head", "hhea", "hmtx", "maxp"], cmap);
        _font = (IOfficeBoundedFontProgram)new OfficeFontFaceCollection().Add("font", file).Faces[0].Program;
    }

    public Outline Read(int code, int glyph)
    {
        using var timeLimit = new CancellationTokenSource(s_maxTimeForAGlyph);
        double top = -((IOfficeFontBaselineMetrics)_font).BaselineOffset(fontSize: 1);
        _font.TryGetGlyphMetrics(CodeOfFirstGlyph + glyph, out _, out int advance);
        string text = char.ConvertFromUtf32(CodeOfFirstGlyph + glyph);
        List<List<OfficePoint>> contours = _font.GetTextContoursBounded(text, 0, top, 1, MaxPointsInAGlyph, timeLimit.Token);

        // Some fonts give the space a negative advance, which reads as a huge one.
        return new Outline(code, contours, Math.Max(0.0, (short)advance) / _font.UnitsPerEm);
    }
}

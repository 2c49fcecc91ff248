using System.Text;
using static ChipSdk.Signs.Fonts.FontTables;

namespace ChipSdk.Signs.Fonts;

/// <summary>Reads a font's table cmap. The library's own reader refuses the untidy ones that some sound fonts have.</summary>
internal static class CharacterMap
{
    private const int LastCode = 0x1FFFF;

    /// <summary>Returns each Unicode character that has a glyph, with that glyph's number.</summary>
    public static List<(int Code, int Glyph)> Read(ReadOnlySpan<byte> cmap)
    {
        ReadOnlySpan<byte> map = FindUnicodeMap(cmap);
        int format = map.IsEmpty ? 0 : UInt16(map, 0);
        int count = format switch { 4 => UInt16(map, 6) / 2, 6 => 1, 12 => Int32(map, 12), _ => 0 };
        List<(int, int)> characters = [];
        int code = ' ';
        for (int range = 0; range < count; range++)
        {
            (int first, int last) = format switch
            {
                4 => (UInt16(map, 16 + (2 * (count + range))), Math.Min(UInt16(map, 14 + (2 * range)), 0xFFFE)),
                6 => (UInt16(map, 6), UInt16(map, 6) + UInt16(map, 8) - 1),
                _ => (Int32(map, 16 + (12 * range)), Math.Min(Int32(map, 20 + (12 * range)), LastCode)),
            };
            for (code = Math.Max(code, first); code <= last; code++)
            {
                int glyph = format switch
                {
                    4 => GlyphInSegment(map, count, range, code, code - first),
                    6 => UInt16(map, 10 + (2 * (code - first))),
                    _ => Int32(map, 24 + (12 * range)) + code - first,
                };
                if (glyph != 0 && Rune.IsValid(code))
                {
                    characters.Add((code, glyph));
                }
            }
        }

        return characters;
    }

    /// <summary>Only format 12 goes past U+FFFF, so it wins. Windows' symbol fonts have Unicode's private characters.</summary>
    private static ReadOnlySpan<byte> FindUnicodeMap(ReadOnlySpan<byte> cmap)
    {
        ReadOnlySpan<byte> found = [];
        for (int entry = 4; entry < 4 + (8 * UInt16(cmap, 2)); entry += 8)
        {
            ReadOnlySpan<byte> map = cmap[Int32(cmap, entry + 4)..];
            bool isUnicode = (UInt16(cmap, entry), UInt16(cmap, entry + 2)) is (0, _) or (3, 0 or 1 or 10);
            if (isUnicode && UInt16(map, 0) is 4 or 6 or 12 && (found.IsEmpty || UInt16(found, 0) != 12))
            {
                found = map;
            }
        }

        return found;
    }

    private static int GlyphInSegment(ReadOnlySpan<byte> map, int count, int segment, int code, int place)
    {
        int delta = UInt16(map, 16 + (4 * count) + (2 * segment));
        int offsetAt = 16 + (6 * count) + (2 * segment);
        int offset = UInt16(map, offsetAt);
        int listed = offset == 0 ? code : UInt16(map, offsetAt + offset + (2 * place));
        return listed == 0 ? 0 : (listed + delta) & 0xFFFF;
    }
}

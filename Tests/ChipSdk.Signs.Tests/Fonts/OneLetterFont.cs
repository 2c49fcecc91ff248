namespace ChipSdk.Signs.Tests.Fonts;

/// <summary>Writes a font file for tests to load.</summary>
internal static class OneLetterFont
{
    /// <summary>The least that the OpenType specification allows: 800 units to the em, and an L in pixels of 100 units.</summary>
    public static byte[] TrueType(int slant = 0)
    {
        const int OnCurve = 0x0101;
        (string Tag, int[] Words)[] tables =
        [
            ("cmap", [0, 1, 0, 3, 0, 12, 6, 12, 0, 'L', 1, 1]),
            ("head", [1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 800, .. new int[17]]),
            ("hhea", [1, 0, 700, -100, .. new int[13], 2]),
            ("hmtx", [400, 0, 400, 0]),
            ("loca", [0, 0, 22]),
            ("maxp", [0, 0x5000, 2]),
            ("glyf", [1, 0, 0, 300, 300, 5, 0, OnCurve, OnCurve, OnCurve, 0, slant * 2, 100, -slant * 2, 200, 0, 0, 300, 0, -200, 0, -100]),
        ];

        List<int> words = [1, 0, tables.Length, 0, 0, 0];
        int offset = 12 + (16 * tables.Length);
        foreach ((string tag, int[] table) in tables)
        {
            words.AddRange([(tag[0] << 8) | tag[1], (tag[2] << 8) | tag[3], 0, 0, 0, offset, 0, 2 * table.Length]);
            offset += 2 * table.Length;
        }

        return [.. words.Concat(tables.SelectMany(table => table.Words)).SelectMany(word => new[] { (byte)(word >> 8), (byte)word })];
    }
}

namespace ChipSdk.Signs.Tests.Fonts;

/// <summary>Writes a font file for tests to load. A table is a list of 16-bit words, as the OpenType specification gives them.</summary>
internal static class OneLetterFont
{
    /// <summary>The least that the specification allows: 800 units to the em, and an L in pixels of 100 units.</summary>
    public static byte[] TrueType(int slant = 0) => Save(Tables(Letter(slant: slant)));

    /// <summary>Returns the outline of an L that is three pixels wide and high, from its lower left corner.</summary>
    public static int[] Letter(int x = 0, int y = 0, int slant = 0)
    {
        const int OnCurve = 0x0101;
        return [1, x, y, x + 300, y + 300, 5, 0, OnCurve, OnCurve, OnCurve, x, slant * 2, 100, -slant * 2, 200, 0, y, 300, 0, -200, 0, -100];
    }

    /// <summary>Glyph 1 is the character L, and glyph 2, if there is one, the character 日.</summary>
    public static Dictionary<string, int[]> Tables(int[] first, int[]? second = null) => new()
    {
        ["cmap"] = [0, 1, 3, 10, 0, 12, 12, 0, 0, 40, 0, 0, 0, 2, 0, 'L', 0, 'L', 0, 1, 0, '日', 0, '日', 0, second is null ? 0 : 2],
        ["head"] = [1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 800, .. new int[8], 0, 0, 400, 400, .. new int[5]],
        ["hhea"] = [1, 0, 700, -100, .. new int[13], 3],
        ["hmtx"] = [400, 0, 400, 0, 400, 0],
        ["loca"] = [0, 0, first.Length, first.Length + (second?.Length ?? 0)],
        ["maxp"] = [0, 0x5000, 3],
        ["glyf"] = [.. first, .. second ?? []],
    };

    public static byte[] Save(Dictionary<string, int[]> tables)
    {
        List<int> words = [.. tables.ContainsKey("CFF ") ? [0x4F54, 0x544F] : new[] { 1, 0 }, tables.Count, 0, 0, 0];
        int offset = 12 + (16 * tables.Count);
        foreach ((string tag, int[] table) in tables)
        {
            int sum = table.Select((word, index) => (word & 0xFFFF) << (index % 2 == 0 ? 16 : 0)).Aggregate(0, (total, part) => total + part);
            words.AddRange([(tag[0] << 8) | tag[1], (tag[2] << 8) | tag[3], sum >> 16, sum, 0, offset, 0, 2 * table.Length]);
            offset += 2 * table.Length;
        }

        return [.. words.Concat(tables.SelectMany(table => table.Value)).SelectMany(word => new[] { (byte)(word >> 8), (byte)word })];
    }
}

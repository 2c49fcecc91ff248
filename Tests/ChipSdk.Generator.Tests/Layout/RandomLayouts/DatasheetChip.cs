namespace ChipSdk.Generator.Tests.Layout.RandomLayouts;

/// <summary>A chip in one mode, with its datasheet's map from a ROW and a COM to an address and a data bit.</summary>
internal sealed record DatasheetChip(string Name, int Rows, int Coms, int Words, int WordBits, Func<int, int, (int Address, int Bit)> Map, int PixelBits = 1)
{
    public static DatasheetChip[] Serial { get; } =
    [
        new("Ht1632C", 32, 8, 64, 4, (row, com) => ((2 * row) + (com / 4), com % 4)),
        new("Ht1632C", 24, 16, 96, 4, (row, com) => ((4 * row) + (com / 4), com % 4)),
        new("Ht1635C", 44, 8, 88, 4, (row, com) => ((2 * row) + (com / 4), com % 4)),
        new("Ht1621", 32, 3, 32, 4, (row, com) => (row, com)),
    ];

    public static DatasheetChip[] ByteFramed { get; } =
    [
        new("Ht16D35A", 28, 8, 28, 8, (row, com) => (row, 7 - com)),
        new("Ht16515", 16, 12, 36, 8, (row, com) => ((3 * com) + (row / 8), row % 8)),
    ];

    public static DatasheetChip[] I2c { get; } =
    [
        new("Ht16K33", 16, 8, 16, 8, (row, com) => ((2 * com) + (row / 8), row % 8)),
    ];

    /// <summary>Chips with 2 to 8 bits a pixel, and two with one bit to mix with them. <see cref="Definitions"/> has those that are made up.</summary>
    public static DatasheetChip[] WithLevels { get; } =
    [
        new("Ht16D35A", 28, 8, 0xFC, 8, (row, com) => ((32 * com) + row, 0), PixelBits: 6),
        new("Ht16D35A", 28, 3, 0x5C, 8, (row, com) => ((32 * com) + row, 0), PixelBits: 6),
        new("Ht16D35A", 28, 8, 28, 8, (row, com) => (row, 7 - com)),
        new("One", 16, 3, 6, 8, (row, com) => (((3 * row) + com) / 8, 7 - (((3 * row) + com) % 8))),
        new("Two", 12, 6, 24, 8, (row, com) => ((2 * row) + (com / 4), 2 * (com % 4)), PixelBits: 2),
        new("Three", 10, 4, 20, 8, (row, com) => ((5 * com) + (row / 2), row % 2 == 0 ? 4 : 0), PixelBits: 3),
        new("Four", 10, 4, 40, 4, (row, com) => ((4 * row) + com, 0), PixelBits: 4),
        new("Five", 9, 3, 27, 8, (row, com) => ((3 * row) + com, 0), PixelBits: 5),
        new("Seven", 9, 1, 9, 8, (row, _) => (row, 0), PixelBits: 7),
        new("Eight", 18, 5, 114, 8, (row, com) => ((24 * com) + row, 0), PixelBits: 8),
    ];

    public static string[] Definitions { get; } =
    [
        Define("One", """ "mirrored": true, "modes": [{ "rows": 16, "coms": 3, "stride": 3 }] """),
        Define("Two", """ "modes": [{ "rows": 12, "coms": 6, "pixelBits": 2 }] """),
        Define("Three", """ "mirrored": true, "modes": [{ "rows": 10, "coms": 4, "pixelBits": 3, "order": "byCom" }] """),
        MadeUpChip.Json("Four", modes: """{ "rows": 10, "coms": 4, "pixelBits": 4 }"""),
        Define("Five", """ "modes": [{ "rows": 9, "coms": 3, "pixelBits": 5 }] """),
        Define("Seven", """ "modes": [{ "rows": 9, "coms": 1, "pixelBits": 7 }] """),
        Define("Eight", """ "skipsGaps": true, "modes": [{ "rows": 18, "coms": 5, "pixelBits": 8, "order": "byCom", "stride": 192 }] """),
    ];

    public string ModeArguments => $"Coms = {Coms}, PixelBits = {PixelBits}";

    public int RamBytes => Words * WordBits / 8;

    public int RamBitOf(Led led)
    {
        (int address, int bit) = Map(led.Row, led.Com);
        return (address * WordBits) + bit;
    }

    private static string Define(string name, string ram) => $$"""
        {
          "format": 1,
          "name": "{{name}}",
          "bus": { "kind": "spi", "commandBytes": 1, "pointers": { "write": "1000-0000 aaaa-aaaa" }, "timing": { "writePulse": "100ns" } },
          "ram": { "wordBits": 8, "order": "byRow", {{ram}} },
          "commands": { "On": { "code": "0000-0011", "role": "displayOn" } }
        }
        """;
}

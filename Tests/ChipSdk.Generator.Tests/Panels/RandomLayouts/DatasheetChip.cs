namespace ChipSdk.Generator.Tests.Panels.RandomLayouts;

/// <summary>A chip in one mode, with its datasheet's map from a ROW and a COM to an address and a data bit.</summary>
internal sealed record DatasheetChip(string Name, int Rows, int Coms, int Words, int WordBits, Func<int, int, (int Address, int Bit)> Map)
{
    public static DatasheetChip[] Serial { get; } =
    [
        new("Ht1632C", 32, 8, 64, 4, (row, com) => ((2 * row) + (com / 4), com % 4)),
        new("Ht1632C", 24, 16, 96, 4, (row, com) => ((4 * row) + (com / 4), com % 4)),
        new("Ht1635C", 44, 8, 88, 4, (row, com) => ((2 * row) + (com / 4), com % 4)),
        new("Ht1621", 32, 3, 32, 4, (row, com) => (row, com)),
    ];

    public static DatasheetChip[] I2c { get; } =
    [
        new("Ht16K33", 16, 8, 16, 8, (row, com) => ((2 * com) + (row / 8), row % 8)),
    ];

    public int RamBytes => Words * WordBits / 8;

    public int RamBitOf(Led led)
    {
        (int address, int bit) = Map(led.Row, led.Com);
        return (address * WordBits) + bit;
    }
}

namespace ChipSdk.Tests.Simulation.Chips;

/// <summary>Chips with combinations that no shipped one has.</summary>
internal static class InventedChips
{
    /// <summary>Serial, with IDs of two lengths, four 8-bit words that go D7 first, and no commands.</summary>
    public static ChipDescription SerialWithBytes { get; } = new()
    {
        Name = "SerialWithBytes",
        Bus = new SerialBusDescription
        {
            CommandId = new CommandCode(0b0, 1),
            WriteId = new CommandCode(0b11, 2),
            ReadId = new CommandCode(0b100, 3),
            AddressBits = 3,
            CommandBits = 8,
            Timing = new SerialTiming { WritePulse = 100 },
        },
        WordBits = 8,
        BitOrder = BitOrder.MsbFirst,
        Modes = [new RamMode { Rows = 4, Coms = 8, Words = 4, RowStep = 8, ComStep = 1 }],
        Commands = [],
    };

    /// <summary>I2C, with the first word in a byte's low half, separate pointers for writing and reading, and a plain register.</summary>
    public static ChipDescription I2cLowWordFirst { get; } = new()
    {
        Name = "I2cLowWordFirst",
        Bus = new I2cBusDescription
        {
            FirstAddress = 0x38,
            LastAddress = 0x38,
            WritePointer = new CodePattern(0x00, 0xF8, 8),
            ReadPointer = new CodePattern(0x10, 0xF8, 8),
            AddressBits = 3,
            WordOrder = WordOrder.LowFirst,
        },
        WordBits = 4,
        BitOrder = BitOrder.MsbFirst,
        Modes = [new RamMode { Rows = 8, Coms = 4, Words = 8, RowStep = 4, ComStep = 1 }],
        Commands = [],
        Registers = [new RegisterDescription { Name = "Status", Code = new CodePattern(0x20, 0xFF, 8), Bytes = 2 }],
    };

    /// <summary>I2C, with two pages behind one pointer, as the HT16D33 has.</summary>
    public static ChipDescription Paged { get; } = new()
    {
        Name = "Paged",
        Bus = new I2cBusDescription { FirstAddress = 0x64, LastAddress = 0x64, WritePointer = new CodePattern(0x00, 0xFE, 8), AddressBits = 1 },
        WordBits = 8,
        BitOrder = BitOrder.MsbFirst,
        Modes = [new RamMode { Rows = 2, Coms = 8, Words = 2, RowStep = 8, ComStep = 1 }],
        BeforeRam = [new CommandCode(0xFD00, 16)],
        Memories = [new MemoryDescription { Name = "Fade", WritePointer = new CodePattern(0x00, 0xFE, 8), AddressBits = 1, Before = [new CommandCode(0xFD01, 16)] }],
        Commands =
        [
            new CommandDescription
            {
                Name = "Page",
                Spelling = "1111-1101 XXXX-XXpp",
                Pattern = new CodePattern(0xFD00, 0xFF00, 16),
                Fields = [new FieldDescription { Name = "page", Mask = 0b11, To = 3 }],
            },
        ],
    };
}

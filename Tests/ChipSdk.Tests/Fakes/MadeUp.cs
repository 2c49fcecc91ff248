namespace ChipSdk.Tests.Fakes;

/// <summary>Chips with 16 words of 4 bits, whose framings no shipped chip has.</summary>
internal static class MadeUp
{
    public const int Words = 16;

    private static readonly SerialTiming s_timing = new() { WritePulse = 1 };

    /// <summary>Its command ID is a 1 and zeros, and its write ID is all ones.</summary>
    public static ChipDescription IdChip(int idBits, int addressBits, params CommandDescription[] commands) => Chip(
        new SerialBusDescription
        {
            CommandId = new(1u << (idBits - 1), idBits),
            WriteId = new((1u << idBits) - 1, idBits),
            AddressBits = addressBits,
            CommandBits = 8,
            Timing = s_timing,
        },
        commands);

    /// <summary>Its pointer is four ones and the address, and it cannot be read.</summary>
    public static ChipDescription ByteChip() => Chip(new SpiBusDescription { WritePointer = new(0xF0, 0xF0, 8), AddressBits = 4, Timing = s_timing }, []);

    private static ChipDescription Chip(BusDescription bus, CommandDescription[] commands) => new()
    {
        Name = "MadeUp",
        Bus = bus,
        WordBits = 4,
        BitOrder = BitOrder.MsbFirst,
        Wraps = true,
        Modes = [new() { Rows = Words, Coms = 4, Words = Words, RowStep = 4, ComStep = 1 }],
        Commands = [.. commands],
    };
}

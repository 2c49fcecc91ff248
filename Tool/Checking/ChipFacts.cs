using ChipSdk.Simulation;

namespace ChipSdk.Tool.Checking;

/// <summary>A chip's bus, timing and defaults, as rows of a label and a value.</summary>
internal static class ChipFacts
{
    public static List<string[]> Of(ChipDescription chip)
    {
        bool isReversed = chip.Bus is ISelectWires { BitOrder: BitOrder.LsbFirst };
        string firstBit = (chip.BitOrder == BitOrder.LsbFirst) != isReversed ? "D0" : $"D{chip.WordBits - 1}";
        List<string[]> facts =
        [
            ["Chip", chip.Name],
            ["Summary", chip.Summary],
            ["Drives", chip.Display.ToString().ToUpperInvariant()],
            .. OfBus(chip),
            ["Quiet after power-on", Time("at least", chip.Bus.PowerOnDelay)],
            ["RAM word", $"{chip.WordBits} bits, {firstBit} first"],
            ["Before a RAM access", Calls(chip, chip.BeforeRam)],
            ["After the last address", chip.Wraps ? "wraps to 0" : "not known"],
            ["In standby", chip.NeedsOscillator ? "takes only the oscillator command" : chip.RamNeedsOscillator ? "takes no writes" : ""],
            ["Master or slave", chip.CascadeNeedsStandby ? "is chosen in standby" : ""],
            ["In a cascade", chip.SlavesFirst ? "the slaves get their role before the master" : ""],
            ["At power-on", Calls(chip, chip.PowerOn)],
        ];
        return facts.FindAll(fact => fact[1].Length > 0);
    }

    /// <summary>Returns a pattern's bits in fours from the left, with a letter for each bit that is not fixed.</summary>
    public static string Spell(CodePattern pattern, int addressBits = 0)
    {
        var bits = new List<char>();
        for (int bit = pattern.Length - 1; bit >= 0; bit--)
        {
            bool isFixed = ((pattern.Mask >> bit) & 1) == 1;
            char free = bit < addressBits ? 'a' : 'X';
            bits.Add(isFixed ? (char)('0' + ((pattern.Bits >> bit) & 1)) : free);
        }

        return string.Join('-', bits.Chunk(4).Select(group => new string(group)));
    }

    public static string NameOf(BusDescription bus) => bus switch
    {
        I2cBusDescription => "I2C",
        SpiBusDescription => "SPI",
        _ => "serial",
    };

    public static string Calls(ChipDescription chip, IEnumerable<CommandCode> codes) => string.Join(", ", codes.Select(chip.Describe));

    public static string Time(string limit, int nanoseconds) => nanoseconds == 0 ? "" : $"{limit} {Nanoseconds.Describe(nanoseconds)}";

    private static string[][] OfBus(ChipDescription chip) => chip.Bus switch
    {
        SerialBusDescription serial =>
            [["Bus", "serial"], .. OfIdFraming(serial), .. OfSelectWires(serial, "WR low, WR high", "RD low, RD high")],
        SpiBusDescription spi =>
        [
            ["Bus", $"SPI, each byte {(spi.BitOrder == BitOrder.LsbFirst ? "LSB" : "MSB")} first"],
            ["Answers on", spi.SeparateDataOut ? "a line of its own" : "the data line"],
            .. OfByteFraming(spi, chip.WordBits),
            .. OfSelectWires(spi, "CLK low, CLK high", "The same in a read"),
        ],
        I2cBusDescription i2c =>
        [
            ["Bus", $"I2C, addresses 0x{i2c.FirstAddress:X2} to 0x{i2c.LastAddress:X2}"],
            .. OfByteFraming(i2c, chip.WordBits),
            ["SCL", i2c.MaxClock > 0 ? FormattableString.Invariant($"at most {i2c.MaxClock / 1e3} kHz") : ""],
        ],
        _ => [],
    };

    private static string[][] OfIdFraming(SerialBusDescription bus) =>
    [
        ["Command frame", $"{bus.CommandId}, then commands of {bus.CommandBits} bits"],
        ["Write frame", $"{bus.WriteId}, A{bus.AddressBits - 1} to A0, then words"],
        ["Read frame", bus.ReadId is null ? "none" : $"{bus.ReadId}, A{bus.AddressBits - 1} to A0, then words"],
    ];

    private static string[][] OfByteFraming(ByteBusDescription bus, int wordBits) =>
    [
        ["Write pointer", Spell(bus.WritePointer, bus.AddressBits)],
        ["Read pointer", bus.ReadPointer is CodePattern read ? Spell(read, bus.AddressBits) : "none"],
        ["Dummy bytes in a read", bus.DummyBytes > 0 ? $"{bus.DummyBytes}" : ""],
        ["Words in a byte", wordBits < 8 ? CommandTable.AsInDefinition(bus.WordOrder) : ""],
    ];

    private static string[][] OfSelectWires(ISelectWires bus, string writeLabel, string readLabel) =>
    [
        [writeLabel, Time("at least", bus.Timing.WritePulse) + Time(", at most", bus.Timing.MaxWritePulse)],
        ["A frame is sent again", Time("after a stall of", bus.Timing.ResendAfter)],
        [readLabel, Time("at least", bus.Timing.ReadPulse)],
        ["DATA setup", Time("at least", bus.Timing.DataSetup)],
        ["DATA hold", Time("at least", bus.Timing.DataHold)],
        ["CS setup", Time("at least", bus.Timing.SelectSetup)],
        ["CS hold", Time("at least", bus.Timing.SelectHold)],
        ["CS high", Time("at least", bus.Timing.SelectHigh)],
        ["Between bytes", Time("at least", bus.Timing.ByteGap)],
        ["Before an answer", Time("at least", bus.Timing.ReadPause)],
    ];
}

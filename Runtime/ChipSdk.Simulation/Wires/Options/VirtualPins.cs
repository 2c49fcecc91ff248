namespace ChipSdk.Simulation;

/// <summary>
/// The pin numbers on <see cref="VirtualHardware.Gpio"/>. <see cref="SimulatorOptions.Pins"/> gives others. Only those that the
/// <see cref="Wiring"/> uses can be opened.
/// </summary>
public static class VirtualPins
{
    /// <summary>The pin of WR.</summary>
    public static int Wr => (int)BusLine.Wr;

    /// <summary>The pin of DATA.</summary>
    public static int Data => (int)BusLine.Data;

    /// <summary>The pin of RD.</summary>
    public static int Rd => (int)BusLine.Rd;

    /// <summary>The pin of the shift register's input.</summary>
    public static int ShiftInput => (int)BusLine.ShiftInput;

    /// <summary>The pin of the shift register's clock.</summary>
    public static int ShiftClock => (int)BusLine.ShiftClock;

    /// <summary>The pin of DO, for chips that answer on a line of their own.</summary>
    public static int DataOut => 5;

    /// <summary>The pin of the key interrupt, which all chips that have one share.</summary>
    public static int Interrupt => 6;

    /// <summary>Returns the pin of one chip's CS.</summary>
    public static int Select(int chip)
    {
        Argument.CheckRange(chip, 0, int.MaxValue - (int)BusLine.Select);
        return (int)BusLine.Select + chip;
    }

    internal static SimulatorPins For(int chips) => new()
    {
        Wr = Wr,
        Data = Data,
        Rd = Rd,
        DataOut = DataOut,
        Interrupt = Interrupt,
        ShiftInput = ShiftInput,
        ShiftClock = ShiftClock,
        Selects = [.. Enumerable.Range(0, chips).Select(Select)],
    };
}

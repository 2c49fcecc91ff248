namespace ChipSdk.Simulation;

/// <summary>One chip's end of I2C: its address, its limit on the clock, and the framing that takes its bytes.</summary>
internal sealed class I2cChip(ChipState chip, int address)
{
    public I2cBusDescription Bus { get; } = (I2cBusDescription)chip.Description.Bus;

    public CommandByteFraming Framing { get; } = new(chip, unit: "transfer");

    public int Number => chip.Number;

    public int Address { get; set; } = address;

    public bool IsPowered => chip.IsPowered;

    /// <summary>Begins the part of a transfer that follows the chip's address.</summary>
    public void Start()
    {
        chip.Wait.End();
        Framing.Start();
    }

    public Finding NoAcknowledge(int address) => new(
        FindingKind.NoAcknowledge,
        Number,
        chip.Journal.Now,
        $"A transfer to address 0x{address:X2} was not acknowledged. Check the chip's power, its address pins, SDA and SCL.",
        variant: $"{address}");

    public void ReportNoAcknowledge() => chip.Journal.Report(NoAcknowledge(Address));

    public void ReportClock(long hertz) =>
        chip.Journal.Report(
            FindingKind.Timing,
            Number,
            FormattableString.Invariant($"SCL ran at {hertz / 1e3:0.#} kHz, but the chip takes at most {Bus.MaxClock / 1e3:0.#} kHz."));
}

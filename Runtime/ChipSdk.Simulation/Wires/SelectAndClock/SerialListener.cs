namespace ChipSdk.Simulation;

/// <summary>Everything that follows select-and-clock wires for one chip.</summary>
internal sealed class SerialListener
{
    private readonly ChipState _chip;

    /// <param name="chip">The chip.</param>
    /// <param name="keepsCutShortWords">Whether the bits of an unfinished word change RAM.</param>
    /// <param name="hostCanPause">Whether the host can leave a gap between the bytes of a frame.</param>
    public SerialListener(ChipState chip, bool keepsCutShortWords, bool hostCanPause)
    {
        var wires = (ISelectWires)chip.Description.Bus;
        _chip = chip;
        HasDataOut = wires.ReadPath == ReadPath.DataOutLine;
        Resends = new ResendWatch(chip, forgives: wires.Timing.MaxWritePulse > 0);
        Framing = wires is IByteFraming ? new ByteShifter(chip, Resends) : new IdBitFraming(chip, Resends, keepsCutShortWords);
        Timing = new SerialTimingCheck(chip, wires.Timing, Resends, hostCanPause);
    }

    public int Number => _chip.Number;

    public bool IsPowered => _chip.IsPowered;

    public bool HasDataOut { get; }

    public IBitFraming Framing { get; }

    public SerialTimingCheck Timing { get; }

    public ResendWatch Resends { get; }

    public bool IsSelected { get; set; }
}

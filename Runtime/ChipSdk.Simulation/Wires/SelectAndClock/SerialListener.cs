namespace ChipSdk.Simulation;

/// <summary>Everything that follows select-and-clock wires for one chip.</summary>
internal sealed class SerialListener
{
    private readonly ChipState _chip;

    // A host in SPI mode 3 may begin with a frame of 0xFF, to take the stray edge that some ports add before their first frame.
    // What the chip finds wrong with a frame is held back for as long as it may be that one.
    private readonly List<Finding> _heldBack = [];
    private bool _mayBeDummy;
    private bool _firstBit;
    private int _bits;

    public SerialListener(ChipState chip, bool keepsCutShortWords, bool hostCanPause)
    {
        var wires = (ISelectWires)chip.Description.Bus;
        _chip = chip;
        HasDataOut = wires.ReadPath == ReadPath.DataOutLine;
        Resends = new ResendWatch(chip, forgives: wires.Timing.MaxWritePulse > 0 || wires.Timing.ResendAfter > 0);
        Framing = wires is ByteBusDescription ? new ByteShifter(chip, Resends) : new IdBitFraming(chip, Resends, keepsCutShortWords);
        Timing = new SerialTimingCheck(chip, wires.Timing, Resends, hostCanPause);
    }

    public int Number => _chip.Number;

    public bool IsPowered => _chip.IsPowered;

    public bool HasDataOut { get; }

    public IBitFraming Framing { get; }

    public SerialTimingCheck Timing { get; }

    public ResendWatch Resends { get; }

    public bool IsSelected { get; set; }

    public void Open()
    {
        (_mayBeDummy, _bits) = (true, 0);
        _heldBack.Clear();
        Framing.Open();
        Timing.Selected();
    }

    public void TakeBit(bool bit)
    {
        if (_mayBeDummy)
        {
            _firstBit = _bits == 0 ? bit : _firstBit;
            if (++_bits > 9 || (_bits > 1 && !bit))
            {
                ReportWhatWasHeldBack();
            }
        }

        _chip.Journal.HoldingBackIn = _mayBeDummy ? _heldBack : null;
        Framing.WrRose(bit);
        _chip.Journal.HoldingBackIn = null;
    }

    public void Close()
    {
        if (_mayBeDummy && (_bits == 9 || (_bits == 8 && _firstBit)))
        {
            Framing.Abandon();
            return;
        }

        ReportWhatWasHeldBack();
        Framing.Close();
    }

    private void ReportWhatWasHeldBack()
    {
        _mayBeDummy = false;
        foreach (Finding finding in _heldBack)
        {
            _chip.Journal.Report(finding);
        }

        _heldBack.Clear();
    }
}

namespace ChipSdk;

/// <summary>A select for each chip, and a clock and a data line that they share.</summary>
internal sealed class SelectWires : Wires
{
    private readonly SerialBus _bus;
    private readonly Pace[] _paces;
    private readonly bool[] _isLsbFirst;
    private readonly int[] _selects;
    private readonly int _firstSelect;
    private readonly int _firstNumber;

    private SelectWires(ChipDescription[] chips, SerialBus bus, int firstSelect, int firstNumber)
        : base(chips, bus.Clock)
    {
        _bus = bus;
        _firstSelect = firstSelect;
        _firstNumber = firstNumber;
        _isLsbFirst = new bool[chips.Length];
        _selects = new int[chips.Length];
        _paces = new Pace[chips.Length];
        for (int chip = 0; chip < chips.Length; chip++)
        {
            var wires = (ISelectWires)chips[chip].Bus;
            _paces[chip] = _paces[Array.IndexOf(chips, chips[chip])] ?? bus.PaceFor(wires.Timing, wires.ReadPath);
            _isLsbFirst[chip] = wires.BitOrder == BitOrder.LsbFirst;
            Gates[chip] = bus.Gate;
            Rams[chip] = KnownRam.Of(bus, firstSelect + chip, chips[chip].WordBits);
            bus.CheckSpeed(firstSelect + chip, wires.Timing, chips[chip].Name);
        }
    }

    public override bool CanBroadcast => _bus.CanBroadcast;

    public override bool IsOpenToOthers => _bus.IsOpenToOthers;

    public override bool SendsWholeBytes => _bus.SendsWholeBytes;

    public static SelectWires ForChip(ChipDescription description, SerialBus bus, int chip)
    {
        ArgumentNullException.ThrowIfNull(bus);
        Argument.CheckRange(chip, 0, bus.SelectCount - 1);
        return new SelectWires([description], bus, firstSelect: chip, firstNumber: chip);
    }

    public static SelectWires ForPanel(PanelDescription panel, SerialBus bus, int firstChip)
    {
        ArgumentNullException.ThrowIfNull(bus);
        int last = bus.SelectCount - panel.Chips.Length;
        if (last < 0)
        {
            throw new ArgumentException(
                $"{panel.Name} has {panel.Chips.Length} chips and needs a select for each, but the bus has {bus.SelectCount}.", nameof(bus));
        }

        if (firstChip < 0 || firstChip > last)
        {
            throw Argument.NotAllowed(firstChip, $"from 0 to {last}: {panel.Name} needs {panel.Chips.Length} of the bus's {bus.SelectCount} selects");
        }

        return new SelectWires([.. panel.Chips.Select(setup => setup.Chip)], bus, firstSelect: firstChip, firstNumber: 0);
    }

    public override void CheckCanRead(int chip) => _bus.CheckCanRead(_firstSelect + chip, _paces[chip], Chips[chip].Name);

    public override void Distrust() => _bus.DistrustLines();

    protected override void Send(ReadOnlySpan<int> targets, in SerialFrame frame, bool isLast)
    {
        Span<int> selects = _selects.AsSpan(0, targets.Length);
        for (int index = 0; index < targets.Length; index++)
        {
            selects[index] = _firstSelect + targets[index];
        }

        if (_isLsbFirst[targets[0]])
        {
            SendReversed(selects, _paces[targets[0]], frame, isLast);
        }
        else
        {
            _bus.Transfer(selects, _paces[targets[0]], frame, isLast);
        }
    }

    public override ChipIOException Explain(ReadOnlySpan<int> targets, string operation, Exception cause)
    {
        string chips = string.Join(", ", targets.ToArray().Take(8).Select(chip => $"chip {_firstNumber + chip}"));
        string more = targets.Length > 8 ? $" and {targets.Length - 8} more" : "";
        string offset = _firstSelect == _firstNumber ? "" : $", counted from select {_firstSelect}";
        string message = $"{operation} {chips}{more} ({Chips[targets[0]].Name}{offset}) failed: {cause.Message}";
        return new ChipIOException(message, _firstNumber + targets[0], i2cAddress: null, cause);
    }

    private static void ReverseEach(Span<byte> bytes)
    {
        foreach (ref byte value in bytes)
        {
            value = WireOrder.Reversed(value);
        }
    }

    // In software, since a Raspberry Pi's SPI port can only send the highest bit first.
    private void SendReversed(ReadOnlySpan<int> selects, Pace pace, in SerialFrame frame, bool isLast)
    {
        Span<byte> reversed = stackalloc byte[frame.Bytes.Length];
        frame.Bytes.CopyTo(reversed);
        ReverseEach(reversed);
        _bus.Transfer(selects, pace, new SerialFrame(reversed, frame.BitCount) { Received = frame.Received }, isLast);
        ReverseEach(frame.Received);
    }
}

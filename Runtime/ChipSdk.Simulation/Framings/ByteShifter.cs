namespace ChipSdk.Simulation;

/// <summary>
/// Carries command bytes over a select line: it shifts the host's bits into bytes, and the chip's answer out in the same frame.
/// </summary>
internal sealed class ByteShifter : IBitFraming
{
    private readonly ChipState _chip;
    private readonly CommandByteFraming _bytes;
    private readonly ResendWatch _resends;
    private readonly bool _isLsbFirst;
    private bool _isOpen;
    private int _byte;
    private int _count;
    private byte _answer;

    public ByteShifter(ChipState chip, ResendWatch resends)
    {
        _chip = chip;
        _bytes = new CommandByteFraming(chip, unit: "frame");
        _resends = resends;
        _isLsbFirst = ((ISelectWires)chip.Description.Bus).BitOrder == BitOrder.LsbFirst;
        chip.BrownedOut += Abandon;
    }

    public bool? Output { get; private set; }

    public bool IsAnswering => _bytes.AwaitsRead;

    private int NextBit => _isLsbFirst ? 1 << _count : 0x80 >> _count;

    public void Open()
    {
        _bytes.Start();
        _isOpen = true;
    }

    public void Close()
    {
        if (_count > 0 && !IsAnswering)
        {
            _resends.Report(
                FindingKind.FrameCutShort,
                $"A frame ended after {_count} of the 8 bits of a byte. The chip drops that byte.",
                variant: "bits");
        }
        else
        {
            _bytes.Stop();
        }

        Abandon();
    }

    public void Abandon()
    {
        _bytes.Abandon();
        _isOpen = false;
        (_byte, _count) = (0, 0);
        Output = null;
    }

    // A clock that idles low falls once more after the last byte, so a byte counts as read only at its last rising edge.
    public void WrFell()
    {
        if (IsAnswering)
        {
            _answer = _count == 0 ? _bytes.Peek() : _answer;
            Output = (_answer & NextBit) != 0;
        }
    }

    public void WrRose(bool bit)
    {
        if (!_isOpen)
        {
            return;
        }

        _resends.NoteBit(bit);
        _byte |= bit ? NextBit : 0;
        if (++_count < 8)
        {
            return;
        }

        if (IsAnswering)
        {
            _bytes.Read(_chip.IsInCapture ? (byte)_byte : _answer);
        }
        else
        {
            _bytes.Write((byte)_byte);
        }

        (_byte, _count) = (0, 0);
    }

    // These chips have no RD pin.
    public void RdFell()
    {
    }

    public void RdRose(bool bit)
    {
    }
}

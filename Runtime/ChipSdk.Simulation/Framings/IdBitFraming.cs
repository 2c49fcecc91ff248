namespace ChipSdk.Simulation;

/// <summary>Turns the bits of one chip's frames, which begin with an ID, into commands and words.</summary>
internal sealed class IdBitFraming : IBitFraming
{
    private readonly ChipState _chip;
    private readonly SerialBusDescription _bus;
    private readonly RamCursor _cursor;
    private readonly ResendWatch _resends;
    private readonly bool _keepsCutShortWords;
    private readonly int _wordBits;
    private readonly int _longestId;
    private Phase _phase;
    private bool _isReadFrame;
    private bool _hadWholeCommand;
    private long _frameBits;

    // The ID, address, command or word that is arriving, and how many of its bits are in.
    private ulong _bits;
    private int _count;

    // The same for the word that is being read.
    private int _readWord;
    private int _readCount;

    public IdBitFraming(ChipState chip, ResendWatch resends, bool keepsCutShortWords)
    {
        _chip = chip;
        _bus = (SerialBusDescription)chip.Description.Bus;
        _cursor = new RamCursor(chip);
        _resends = resends;
        _keepsCutShortWords = keepsCutShortWords;
        _wordBits = chip.Description.WordBits;
        _longestId = Math.Max(Math.Max(_bus.CommandId.Length, _bus.WriteId.Length), _bus.ReadId?.Length ?? 0);
        chip.BrownedOut += Abandon;
    }

    private enum Phase
    {
        Ignoring,
        Id,
        Commands,
        Address,
        Words,
    }

    public bool? Output { get; private set; }

    public bool IsAnswering => false;

    public void Open()
    {
        Enter(Phase.Id);
        _frameBits = 0;
        _readWord = 0;
        _readCount = 0;
        _hadWholeCommand = false;
    }

    public void Close()
    {
        // An SPI port sends whole bytes, so only such a frame has an excuse for spare bits.
        bool mayBePadded = _frameBits % 8 == 0;
        _cursor.EndFrame(mayBePadded);
        switch (_phase)
        {
            case Phase.Id when _count > 0:
                ReportCutShort("its ID", _longestId, "The chip does nothing.");
                break;
            case Phase.Address:
                ReportCutShort("the address", _bus.AddressBits, "The chip does nothing.");
                break;
            case Phase.Commands when !_hadWholeCommand || (_count > 0 && !mayBePadded):
                ReportCutShort("a command", _bus.CommandBits, "The chip drops that command.");
                break;
            case Phase.Words when _count > 0:
                CloseInsideWord(mayBePadded);
                break;
        }

        Abandon();
    }

    public void Abandon()
    {
        _cursor.EndFrame(mayBePadded: true);
        Enter(Phase.Ignoring);
        Output = null;
    }

    public void WrFell() => Output = null;

    public void WrRose(bool bit)
    {
        _frameBits++;
        _resends.NoteBit(bit);
        if (_phase == Phase.Words)
        {
            TakeWordBit(bit);
        }
        else if (_phase != Phase.Ignoring)
        {
            _bits = (_bits << 1) | (bit ? 1u : 0u);
            _count++;
            TakeCode(new CommandCode(_bits, _count));
        }
    }

    public void RdFell()
    {
        if (_phase != Phase.Words || !_bus.CanRead)
        {
            _chip.Journal.Note("RD was clocked where the chip has nothing to send. Those clocks were left out.");
            return;
        }

        if (_chip.IgnoresInStandby("A read of RAM"))
        {
            return;
        }

        if (_readCount == _wordBits)
        {
            _cursor.Advance();
            _readWord = 0;
            _readCount = 0;
        }

        Output = (_cursor.Word & WordBit(_readCount)) != 0;
    }

    public void RdRose(bool bit)
    {
        if (Output is null)
        {
            return;
        }

        _readWord |= bit ? WordBit(_readCount) : 0;
        if (++_readCount == _wordBits)
        {
            _cursor.NoteRead((byte)_readWord);
        }
    }

    private void TakeCode(CommandCode code)
    {
        if (_phase == Phase.Id)
        {
            TakeId(code);
        }
        else if (_phase == Phase.Commands && code.Length == _bus.CommandBits)
        {
            _hadWholeCommand = true;
            Enter(Phase.Commands);
            _chip.Execute(code);
        }
        else if (_phase == Phase.Address && code.Length == _bus.AddressBits)
        {
            Enter(Phase.Words);
            _cursor.Seek(_chip.Ram, (int)code.Bits);
        }
    }

    private void TakeId(CommandCode id)
    {
        if (id == _bus.CommandId)
        {
            Enter(Phase.Commands);
        }
        else if (id == _bus.WriteId || id == _bus.ReadId)
        {
            _isReadFrame = id != _bus.WriteId;
            Enter(Phase.Address);
        }
        else if (id.Length == _longestId)
        {
            Enter(Phase.Ignoring);
            string message = $"A frame began with {id}, which is no ID of the {_chip.Description.Name}, so the chip ignores it. "
                + $"Commands begin with {_bus.CommandId} and writes with {_bus.WriteId}.";
            _chip.Journal.Report(FindingKind.UnknownCommand, _chip.Number, message, variant: "ID");
        }
    }

    private void TakeWordBit(bool bit)
    {
        if (_isReadFrame)
        {
            Abandon();
            _chip.Journal.Report(
                FindingKind.UnknownCommand,
                _chip.Number,
                "WR was clocked after the address of a read frame, where only RD belongs.",
                variant: "read");
            return;
        }

        _bits |= bit ? (uint)WordBit(_count) : 0;
        if (++_count == _wordBits)
        {
            _cursor.Write((byte)_bits);
            Enter(Phase.Words);
            _readWord = 0;
            _readCount = 0;
        }
    }

    private void CloseInsideWord(bool mayBePadded)
    {
        int arrived = 0;
        for (int index = 0; index < _count; index++)
        {
            arrived |= WordBit(index);
        }

        if (!mayBePadded || _chip.Ram.Differs(_cursor.Address, (int)_bits, arrived))
        {
            ReportCutShort($"the word at 0x{_cursor.Address:X2}", _wordBits, "A real chip may keep those bits or drop them.");
        }

        if (_keepsCutShortWords)
        {
            _chip.Ram[_cursor.Address] = (byte)((_cursor.Word & ~arrived) | (int)_bits);
        }
    }

    /// <summary>Returns the mask of the bit that is <paramref name="index"/>th on the wire.</summary>
    private int WordBit(int index) => 1 << (_chip.Description.BitOrder == BitOrder.LsbFirst ? index : _wordBits - 1 - index);

    private void Enter(Phase phase)
    {
        _phase = phase;
        _bits = 0;
        _count = 0;
    }

    private void ReportCutShort(string part, int length, string effect) =>
        _resends.Report(FindingKind.FrameCutShort, $"A frame ended after {_count} of the {length} bits of {part}. {effect}", $"{_phase}");
}

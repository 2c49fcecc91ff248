namespace ChipSdk.Simulation;

/// <summary>Turns the bytes of one chip's transfers into commands, pointers and words, whichever wires bring them.</summary>
internal sealed class CommandByteFraming
{
    private const int LongestRun = 256;

    private readonly ChipState _chip;
    private readonly ByteBusDescription _bus;
    private readonly string _unit;
    private readonly RamCursor _cursor;
    private readonly ByteCodes _codes;
    private readonly WordPacking _packing;
    private readonly List<byte> _bytesRead = [];
    private Phase _phase;
    private CommandCode _code;
    private int _dummiesLeft;

    // What a read returns: this register, or else RAM, unless a capture began after the pointer was set.
    private RegisterDescription? _register;
    private bool _pointerIsKnown;

    /// <summary>The unit is what the wires call the bytes that go together: a transfer, or a frame.</summary>
    public CommandByteFraming(ChipState chip, string unit)
    {
        _chip = chip;
        _bus = (ByteBusDescription)chip.Description.Bus;
        _unit = unit;
        _cursor = new RamCursor(chip);
        _codes = new ByteCodes(chip, _bus);
        _packing = new WordPacking(chip.Description.WordBits, chip.Description.BitOrder, _bus.WordOrder);
        _pointerIsKnown = chip.HistoryIsKnown;
        chip.BrownedOut += () => PointAt(chip.Ram, 0);
    }

    private enum Phase
    {
        Ignoring,
        Code,
        Words,
        AwaitingRead,
        Complete,
    }

    /// <summary>Whether the bytes so far ask the chip for an answer.</summary>
    public bool AwaitsRead => _phase == Phase.AwaitingRead;

    private WordPacking Packing => _cursor.Bank.Memory is null ? _packing : WordPacking.WholeBytes;

    /// <summary>Begins a transfer; on I2C, the part that follows the chip's address.</summary>
    public void Start()
    {
        _phase = Phase.Code;
        _code = default;
        _dummiesLeft = _bus.DummyBytes;
    }

    public void Stop()
    {
        if (_phase == Phase.Code && _code.Length > 0)
        {
            string message = $"A {_unit} ended after {_code}, which is only the start of a command or an address. The chip drops it.";
            _chip.Journal.Report(FindingKind.FrameCutShort, _chip.Number, message);
        }

        Abandon();
    }

    /// <summary>Ends a transfer with no finding for what it lacks.</summary>
    public void Abandon()
    {
        _phase = Phase.Ignoring;

        // Where RAM has an odd number of 4-bit words, no driver can reach the last without half a byte more.
        _cursor.EndFrame(mayBePadded: _cursor.Bank.Words % Packing.WordsPerByte != 0);
        LogBytesRead();
    }

    public void Write(byte value)
    {
        switch (_phase)
        {
            case Phase.Code:
                _code = new CommandCode((_code.Bits << 8) | value, _code.Length + 8);
                TakeCode();
                break;
            case Phase.Words:
                for (int index = 0; index < Packing.WordsPerByte; index++)
                {
                    _cursor.Write(Packing.WordIn(value, index));
                }

                break;
            case Phase.AwaitingRead or Phase.Complete:
                _phase = Phase.Ignoring;
                string message = $"More bytes followed {_code} in one {_unit}, and the chip ignores them. "
                    + $"Each command needs a {_unit} of its own.";
                _chip.Journal.Report(FindingKind.UnknownCommand, _chip.Number, message, variant: "more");
                break;
        }
    }

    /// <summary>Returns the byte that the chip would send next. One that means nothing is 0xFF.</summary>
    public byte Peek()
    {
        if (_dummiesLeft == 0 && _register is not null)
        {
            return _chip.Registers.Peek(_register, _bytesRead.Count);
        }

        bool sendsRam = _dummiesLeft == 0 && _codes.CanRead(_cursor.Bank) && !_chip.IsInStandby;
        return sendsRam ? Packing.ByteOf(_cursor.Word, _cursor.PeekNext()) : byte.MaxValue;
    }

    /// <summary>Takes note that a byte was read: that of <see cref="Peek"/>, or in a capture what the real chip gave.</summary>
    public void Read(byte value)
    {
        if (_dummiesLeft > 0)
        {
            _dummiesLeft--;
        }
        else if (_register is not null || !_pointerIsKnown)
        {
            ReadOutsideRam(value);
        }
        else if (!_chip.IgnoresInStandby("A read of RAM"))
        {
            ReadRam(value);
        }
    }

    private void TakeCode()
    {
        if (_codes.FindPointer(_code) is (RamBank bank, int address, bool isWrite))
        {
            _phase = isWrite ? Phase.Words : Phase.AwaitingRead;
            PointAt(bank, address);
        }
        else if (_codes.FindRegister(_code) is RegisterDescription register)
        {
            _phase = Phase.AwaitingRead;
            _register = register;
            _chip.NoteCode(_code);
        }
        else if (_chip.Description.FindCommand(_code) is not null)
        {
            _phase = Phase.Complete;
            _chip.Execute(_code);
        }
        else if (!_codes.StartsLongerCode(_code))
        {
            // The chip logs and reports the unknown code.
            _phase = Phase.Ignoring;
            _chip.Execute(_code);
        }
    }

    private void PointAt(RamBank bank, int address)
    {
        _register = null;
        _pointerIsKnown = true;
        _cursor.Seek(bank, address);
    }

    private void ReadRam(byte value)
    {
        if (!_codes.CanRead(_cursor.Bank))
        {
            string ram = _cursor.Bank.Memory is MemoryDescription memory ? $"{memory.Name} memory" : "RAM";
            _chip.Journal.Report(
                FindingKind.UnknownCommand, _chip.Number, $"The {ram} of the {_chip.Description.Name} cannot be read.", variant: "read");
            return;
        }

        for (int index = 0; index < Packing.WordsPerByte; index++)
        {
            _cursor.NoteRead(Packing.WordIn(value, index));
            _cursor.Advance();
        }
    }

    private void ReadOutsideRam(byte value)
    {
        _bytesRead.Add(value);
        if (_bytesRead.Count < (_register?.Bytes ?? LongestRun))
        {
            return;
        }

        LogBytesRead();
        if (_register is not null && _register == _chip.Registers.Keys)
        {
            _chip.Registers.ForgetKeys();
        }
    }

    private void LogBytesRead()
    {
        if (_bytesRead.Count > 0 && _chip.Journal.IsLogging)
        {
            _chip.Journal.LogWords(
                _chip.Number, _chip.Journal.Now, $"read {_register?.Name ?? "at an unknown address"}", [.. _bytesRead], wordBits: 8);
        }

        _bytesRead.Clear();
    }
}

namespace ChipSdk.Simulation;

/// <summary>A chip's address counter. It moves words to and from RAM, and logs each run of them.</summary>
internal sealed class RamCursor(ChipState chip)
{
    private const int LongestRun = 256;

    private readonly byte[] _run = new byte[LongestRun];
    private int _runLength;
    private int _runAddress;
    private long _runTime;
    private bool _runIsWrite;
    private bool _isPastEnd;
    private int _bitsPastEnd;
    private bool _reportedPastEnd;
    private bool _isFirstWord;

    public RamBank Bank { get; private set; } = chip.Ram;

    public int Address { get; private set; }

    public byte Word => Bank[Address];

    public void Seek(RamBank bank, int address)
    {
        Bank = bank;
        if (address >= bank.Words)
        {
            string message = $"Address 0x{address:X2} is past the end of {bank.Title}, whose last word is at 0x{bank.Words - 1:X2}.";
            chip.Journal.Report(FindingKind.AddressPastRam, chip.Number, message);
        }
        else if (!bank.Has(address))
        {
            chip.Journal.Report(
                FindingKind.AddressPastRam,
                chip.Number,
                $"Address 0x{address:X2} is in a gap of {bank.Title}, where there is no word.",
                variant: "gap");
        }

        Address = address % bank.Words;
        while (!bank.Has(Address))
        {
            Address = (Address + 1) % bank.Words;
        }

        _isPastEnd = false;
        _isFirstWord = true;
    }

    public void Write(byte word)
    {
        NoteWord(word, isWrite: true);
        if (_isPastEnd && Bank.Differs(Address, word, byte.MaxValue))
        {
            ReportPastEnd();
        }

        if (Bank.Admits(_isFirstWord))
        {
            chip.Write(Bank, Address, word);
        }

        Advance();
    }

    /// <summary>Notes a word as it was seen on the wire. The address stays, as a write to it may follow.</summary>
    public void NoteRead(byte word)
    {
        NoteWord(word, isWrite: false);
        _ = Bank.Admits(_isFirstWord);
    }

    /// <summary>Returns the word that a read would give after this one.</summary>
    public byte PeekNext() => Bank[Bank.After(Address) is int next && next < Bank.Words ? next : 0];

    public void Advance()
    {
        _isFirstWord = false;
        Address = Bank.After(Address);
        if (Address >= Bank.Words)
        {
            Address = 0;
            _isPastEnd = !chip.Description.Wraps;
        }
    }

    /// <summary>Ends a frame. If it <paramref name="mayBePadded"/>, less than a byte past the end that changed nothing is no finding.</summary>
    public void EndFrame(bool mayBePadded)
    {
        LogRun();
        if (_bitsPastEnd > 0 && !mayBePadded)
        {
            ReportPastEnd();
        }

        _bitsPastEnd = 0;
        _reportedPastEnd = false;
    }

    private void NoteWord(byte word, bool isWrite)
    {
        if (_runLength == LongestRun || isWrite != _runIsWrite)
        {
            LogRun();
        }

        if (_runLength == 0)
        {
            _runAddress = Address;
            _runIsWrite = isWrite;
        }

        _run[_runLength++] = word;
        _runTime = chip.Journal.Now;
        if (_isPastEnd && !_reportedPastEnd)
        {
            _bitsPastEnd += Bank.WordBits;
            if (_bitsPastEnd >= 8)
            {
                ReportPastEnd();
            }
        }
    }

    private void LogRun()
    {
        if (_runLength > 0 && chip.Journal.IsLogging)
        {
            string memory = Bank.Memory is null ? "" : $" {Bank.Memory.Name}";
            string title = $"{(_runIsWrite ? "write" : "read")}{memory} at 0x{_runAddress:X2}";
            chip.Journal.LogWords(chip.Number, _runTime, title, _run.AsSpan(0, _runLength), Bank.WordBits);
        }

        _runLength = 0;
    }

    private void ReportPastEnd()
    {
        if (!_reportedPastEnd)
        {
            _reportedPastEnd = true;
            string message = $"A frame ran past the last word of {Bank.Title}, at 0x{Bank.Words - 1:X2}. "
                + "It goes on at 0x00 here, which the datasheet does not promise.";
            chip.Journal.Report(FindingKind.AddressPastRam, chip.Number, message, variant: "run");
        }
    }
}

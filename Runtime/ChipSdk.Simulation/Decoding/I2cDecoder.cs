namespace ChipSdk.Simulation;

/// <summary>Turns captured levels of SCL and SDA into transfers for the chips. A null level is unknown.</summary>
internal sealed class I2cDecoder
{
    private const int BitsPerByte = 8;

    private readonly Journal _journal;
    private readonly TimingTolerance _tolerance;
    private readonly I2cInterface[] _chips;
    private readonly int[] _addresses;
    private bool _takesAnyAddress;
    private bool? _scl;
    private bool? _sda;
    private bool _expectsAddress;
    private I2cInterface? _target;
    private bool _isRead;
    private bool _reportedClock;
    private int _byte;
    private int _bitCount;
    private long _firstRise;

    /// <param name="circuit">The chips.</param>
    /// <param name="tolerance">How far the times can be trusted.</param>
    /// <param name="addresses">The chips' addresses. Without them a lone chip is the first that answers, and several count up from the lowest.</param>
    public I2cDecoder(Circuit circuit, TimingTolerance tolerance, IReadOnlyList<int>? addresses)
    {
        _journal = circuit.Journal;
        _tolerance = tolerance;
        _chips = [.. circuit.Chips.Select(chip => new I2cInterface(chip))];
        _addresses = I2cAddresses.Assign(circuit, addresses);
        _takesAnyAddress = addresses is null && _chips.Length == 1;
    }

    /// <summary>The addresses at which a chip of this kind answered, but which none of the circuit's chips has.</summary>
    public SortedSet<int> OtherAddresses { get; } = [];

    /// <summary>Takes one sample. If both lines changed in it, SDA changed while SCL was low.</summary>
    public void Sample(bool? scl, bool? sda)
    {
        (bool? sclBefore, bool? sdaBefore) = (_scl, _sda);
        (_scl, _sda) = (scl, sda);
        if (scl is null || sda is not bool bit)
        {
            AbandonTransfer();
        }
        else if (scl == true && sclBefore == false)
        {
            TakeBit(bit);
        }
        else if (scl == true && sclBefore == true && sdaBefore == !bit)
        {
            EndTransfer();
            _expectsAddress = !bit;
        }
    }

    /// <summary>Stops following the open transfer, as at the end of a capture. Its whole bytes stay.</summary>
    public void AbandonTransfer()
    {
        _target?.Abandon();
        _target = null;
        _expectsAddress = false;
        _reportedClock = false;
        _bitCount = 0;
    }

    private void EndTransfer()
    {
        // The clock that sets up a START or a STOP looks like the first bit of a byte.
        if (_target is not null && _bitCount > 1)
        {
            _journal.Report(FindingKind.FrameCutShort, _target.Number, $"A transfer ended after {_bitCount - 1} of the 8 bits of a byte. The chip drops that byte.", variant: 1);
        }
        else
        {
            _target?.Stop();
        }

        AbandonTransfer();
    }

    private void TakeBit(bool bit)
    {
        if (!_expectsAddress && _target is null)
        {
            return;
        }

        if (_bitCount == 0)
        {
            _firstRise = _journal.Now;
        }

        if (_bitCount++ < BitsPerByte)
        {
            _byte = (_byte << 1) | (bit ? 1 : 0);
            return;
        }

        _bitCount = 0;
        TakeByte((byte)_byte, isAcknowledged: !bit);
        CheckClock();
    }

    private void TakeByte(byte value, bool isAcknowledged)
    {
        if (_target is null)
        {
            _expectsAddress = false;
            _isRead = (value & 1) != 0;
            _target = FindTarget(value >> 1, isAcknowledged);
            _target?.Start();
        }
        else if (_isRead)
        {
            _target.Read(value);
        }
        else if (isAcknowledged)
        {
            _target.Write(value);
        }
        else
        {
            I2cAddresses.ReportNoAcknowledge(_journal, _target.Number, _addresses[_target.Number]);
            AbandonTransfer();
        }
    }

    private I2cInterface? FindTarget(int address, bool isAcknowledged)
    {
        if (!Array.Exists(_chips, chip => I2cAddresses.CanHave(chip.Bus, address)))
        {
            // Other kinds of device may share the bus.
            return null;
        }

        if (_takesAnyAddress && isAcknowledged)
        {
            _takesAnyAddress = false;
            _addresses[0] = address;
        }

        int number = Array.IndexOf(_addresses, address);
        if (!isAcknowledged)
        {
            I2cAddresses.ReportNoAcknowledge(_journal, number < 0 ? null : number, address);
            return null;
        }

        if (number < 0)
        {
            OtherAddresses.Add(address);
            return null;
        }

        return _chips[number];
    }

    // The eight periods of a whole byte show a fast clock even where the samples are coarse.
    private void CheckClock()
    {
        if (_target is null || _target.Bus.MaxClock == 0 || _reportedClock)
        {
            return;
        }

        const long ByteAtOneHertz = BitsPerByte * Nanoseconds.PerSecond;
        long measured = _journal.Now - _firstRise;
        if (_tolerance.IsTooShort(measured, ByteAtOneHertz / _target.Bus.MaxClock))
        {
            _reportedClock = true;
            _target.ReportClock(ByteAtOneHertz / Math.Max(measured, 1));
        }
    }
}

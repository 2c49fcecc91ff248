namespace ChipSdk.Simulation;

/// <summary>
/// Turns captured levels of SCL and SDA into transfers for the chips. If both change in one sample, SDA changed while SCL was low.
/// </summary>
internal sealed class CapturedI2cBus(Circuit circuit, IReadOnlyList<int>? addresses) : CapturedBus
{
    private const int BitsPerByte = 8;

    private readonly Journal _journal = circuit.Journal;
    private readonly I2cDirectory _directory = new(circuit, addresses);
    private bool? _scl;
    private bool? _sda;
    private bool _expectsAddress;
    private I2cChip? _target;
    private bool _isRead;
    private bool _reportedClock;
    private int _byte;
    private int _bitCount;
    private long _firstRise;
    private bool _hasSeenStart;
    private int _clocksBeforeStart;

    public override IReadOnlyCollection<int> OtherAddresses => _directory.OtherAddresses;

    public override void Commit()
    {
        (bool? sclBefore, bool? sdaBefore) = (_scl, _sda);
        (_scl, _sda) = (LevelOf(BusLine.Scl), LevelOf(BusLine.Sda));
        if (_scl is null || _sda is not bool bit)
        {
            LeaveOutTheRest("SCL or SDA had no known level inside a transfer, so the rest of that transfer was left out.");
        }
        else if (_scl == true && sclBefore == false)
        {
            TakeBit(bit);
        }
        else if (_scl == true && sclBefore == true && sdaBefore == !bit)
        {
            EndTransfer();
            _expectsAddress = !bit;
            _hasSeenStart |= !bit;
        }
    }

    public override void Finish()
    {
        LeaveOutTheRest("The capture ends inside a transfer, which was followed as far as its last whole byte.");
        _directory.Finish();
    }

    private void LeaveOutTheRest(string why)
    {
        if (_target is not null || (_expectsAddress && _bitCount > 0))
        {
            _journal.Note(why);
        }

        Abandon();
    }

    private void Abandon()
    {
        _target?.Framing.Abandon();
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
            _journal.Report(
                FindingKind.FrameCutShort,
                _target.Number,
                $"A transfer ended after {_bitCount - 1} of the 8 bits of a byte. The chip drops that byte.",
                variant: "bits");
        }
        else
        {
            _target?.Framing.Stop();
        }

        Abandon();
    }

    private void TakeBit(bool bit)
    {
        if (!_hasSeenStart && ++_clocksBeforeStart == 2)
        {
            _journal.Note("The capture begins inside a transfer. That transfer is left out, since its address is missing.");
        }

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
            TakeAddress(value, isAcknowledged);
            return;
        }

        _directory.Confirm();
        if (_isRead)
        {
            _target.Framing.Read(value);
        }
        else if (isAcknowledged)
        {
            _target.Framing.Write(value);
        }
        else
        {
            _target.ReportNoAcknowledge();
            Abandon();
        }
    }

    private void TakeAddress(byte value, bool isAcknowledged)
    {
        _expectsAddress = false;
        _isRead = (value & 1) != 0;
        if (isAcknowledged)
        {
            _target = _directory.Answered(value >> 1);
            _target?.Start();
        }
        else
        {
            _directory.NobodyAnswered(value >> 1);
        }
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
        if (_journal.Tolerance.IsTooShort(measured, ByteAtOneHertz / _target.Bus.MaxClock))
        {
            _reportedClock = true;
            _target.ReportClock(ByteAtOneHertz / Math.Max(measured, 1));
        }
    }
}

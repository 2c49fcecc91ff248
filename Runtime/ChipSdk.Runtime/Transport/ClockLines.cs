using System.Device.Gpio;

namespace ChipSdk;

/// <summary>
/// Moves WR, RD and DATA. A pin moves at some moment inside the call that writes it, so every wait runs
/// from the end of one call to the start of the next, and holds on a driver of any speed.
/// </summary>
internal sealed class ClockLines(GpioPins gpio, int wr, int data, int? rd)
{
    private bool _drivesData = true;
    private bool? _dataLevel = true;
    private long _lastRise;
    private long _nextFall;
    private long _longestPulse;
    private long _pulseStart;
    private bool _pulseOverran;

    /// <summary>The input that chips with a DO pin answer on. If there is none, DO is tied to DATA.</summary>
    public int? DataOut { get; set; }

    /// <summary>
    /// Clocks a frame into the selected chips. Returns false, at once, if a WR pulse may have outlasted a limit that is not 0.
    /// </summary>
    public bool TryClock(in SerialFrame frame, Pace pace, long longestPulse)
    {
        _longestPulse = longestPulse;

        // The last frame may have been for a faster chip.
        _nextFall = Math.Max(_lastRise + pace.WriteHigh, pace.Clock.Now + pace.SelectSetup);
        _pulseStart = 0;
        _pulseOverran = false;

        for (int index = 0; index < frame.BitCount && !_pulseOverran; index++)
        {
            if (index > 0 && index % 8 == 0)
            {
                HoldClockFor(pace.ByteGap - pace.WriteLow);
            }

            WriteBit((frame.Bytes[index / 8] & (0x80 >> (index % 8))) != 0, pace);
        }

        HoldClockFor(pace.ReadPause);
        for (int index = 0; index < frame.Received.Length && !_pulseOverran; index++)
        {
            HoldClockFor(pace.ByteGap - pace.ReadPulse);
            int word = ReadWord(frame.WordBits, pace);
            frame.Received[index] = (byte)word;
            if (!frame.Mask.IsEmpty)
            {
                WriteWord((word & ~frame.Mask[index]) | (frame.Replacement[index] & frame.Mask[index]), frame.WordBits, pace);
            }
        }

        pace.Clock.WaitUntil(_lastRise + pace.SelectHold);
        return !_pulseOverran;
    }

    public void Reset(Pace pace)
    {
        _drivesData = false;
        gpio.Write(wr, high: true);
        if (rd is int readPin)
        {
            gpio.Write(readPin, high: true);
        }

        _lastRise = pace.Clock.Now;
    }

    private void HoldClockFor(long ticks) => _nextFall = Math.Max(_nextFall, _lastRise + ticks);

    private void WriteWord(int word, int bits, Pace pace)
    {
        for (int bit = bits - 1; bit >= 0; bit--)
        {
            WriteBit((word & (1 << bit)) != 0, pace);
        }
    }

    private void WriteBit(bool high, Pace pace)
    {
        long rise;
        if (gpio.WritesTogether && _drivesData && _dataLevel != high)
        {
            rise = MoveWr(_nextFall, pace, [new(wr, false), new(data, high)]) + Math.Max(pace.WriteLow, pace.DataSetup);
            _dataLevel = high;
        }
        else
        {
            rise = MoveWr(_nextFall, pace, [new(wr, false)]) + pace.WriteLow;
        }

        // A chip that was read drives DATA until WR falls, so only now may the host take it back.
        if (!_drivesData)
        {
            pace.Clock.Wait(pace.DataSetup);
            gpio.SetMode(data, PinMode.Output);
            _drivesData = true;
            _dataLevel = null;
        }

        if (_dataLevel != high)
        {
            gpio.Write(data, high);
            _dataLevel = high;
            rise = Math.Max(rise, pace.Clock.Now + pace.DataSetup);
        }

        _lastRise = MoveWr(rise, pace, [new(wr, true)]);
        _nextFall = _lastRise + pace.WriteHigh;
    }

    /// <summary>Moves WR no sooner than a moment, and returns one by which it has moved.</summary>
    private long MoveWr(long moment, Pace pace, ReadOnlySpan<PinValuePair> levels)
    {
        long before = _longestPulse == 0 ? 0 : Math.Max(moment, pace.Clock.Now);
        long after = gpio.WriteAt(moment, pace.Clock, levels);
        _pulseOverran |= _pulseStart != 0 && after - _pulseStart > _longestPulse;
        _pulseStart = before;
        return after;
    }

    private int ReadWord(int bits, Pace pace)
    {
        int readPin = pace.ReadPath == ReadPath.ReadClock ? rd!.Value : wr;
        int answerPin = pace.ReadPath == ReadPath.DataOutLine ? DataOut ?? data : data;
        if (_drivesData && answerPin == data)
        {
            pace.Clock.WaitUntil(_nextFall);
            _drivesData = false;
            gpio.SetMode(data, pace.ReadPath == ReadPath.DataOutLine ? gpio.PulledDown(data) : PinMode.Input);
            _nextFall = pace.Clock.Now + pace.DataSetup;
        }

        // Where WR clocks the answer, the high pulse before it is the first of the read.
        HoldClockFor(readPin == wr ? pace.ReadPulse : 0);
        int word = 0;
        for (int bit = 0; bit < bits; bit++)
        {
            long fall = gpio.WriteAt(_nextFall, pace.Clock, [new(readPin, false)]);
            _lastRise = gpio.WriteAt(fall + pace.ReadPulse, pace.Clock, [new(readPin, true)]);
            _nextFall = _lastRise + pace.ReadPulse;
            word = (word << 1) | (gpio.Read(answerPin) ? 1 : 0);
        }

        // WR rests while RD runs; that is no pulse.
        _pulseStart = 0;
        return word;
    }
}

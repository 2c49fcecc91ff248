namespace ChipSdk.Simulation;

/// <summary>
/// Sets the journal's time: that of the options' clock, plus what transfers and waits would have taken.
/// A bus that is paced by it never spins, so the options' clock may stand still.
/// </summary>
internal sealed class WireClock(Circuit circuit, TimeProvider time) : TimeProvider
{
    private readonly Journal _journal = circuit.Journal;
    private readonly long _start = time.GetTimestamp();
    private readonly long _frequency = time.TimestampFrequency;
    private long _skipped;

    public bool IsReal => time == TimeProvider.System;

    public override long TimestampFrequency => Nanoseconds.PerSecond;

    /// <summary>Returns the time of the last edge or wait. The options' clock is left alone, since reading it may move it.</summary>
    public override long GetTimestamp()
    {
        lock (circuit.Gate)
        {
            return _journal.Now;
        }
    }

    /// <summary>Reads the options' clock. Time always moves on, so that a recording keeps the order of edges.</summary>
    public void Read()
    {
        (long seconds, long ticks) = Math.DivRem(time.GetTimestamp() - _start, _frequency);
        long elapsed = (seconds * Nanoseconds.PerSecond) + (ticks * Nanoseconds.PerSecond / _frequency);
        _journal.Now = Math.Max(elapsed + _skipped, _journal.Now + 1);
    }

    public void Advance(long nanoseconds)
    {
        _skipped += nanoseconds;
        _journal.Now += nanoseconds;
    }

    public void SkipTo(long moment)
    {
        lock (circuit.Gate)
        {
            Advance(Math.Max(0, moment - _journal.Now));
        }
    }
}

namespace ChipSdk.Simulation;

/// <summary>Counts one kind of operation, and throws at those that were chosen.</summary>
internal sealed class Tripwire(string operation)
{
    private int _toSkip;
    private int _toFail;
    private FaultMoment _moment;
    private Exception? _exception;

    public long Count { get; set; }

    public bool IsArmed => _toFail > 0;

    public void Arm(int nth, FaultMoment moment, int times, Exception? exception)
    {
        Argument.CheckRange(nth, 1, int.MaxValue);
        Argument.CheckRange(times, 1, int.MaxValue);

        _moment = Check.Defined(moment);
        _toSkip = nth;
        _toFail = times;
        _exception = exception;
    }

    public void Disarm() => _toFail = 0;

    public void Begin()
    {
        Count++;
        if (_toSkip > 0)
        {
            _toSkip--;
        }

        ThrowAt(FaultMoment.Before);
    }

    public void End() => ThrowAt(FaultMoment.After);

    private void ThrowAt(FaultMoment moment)
    {
        if (IsArmed && _toSkip == 0 && _moment == moment)
        {
            _toFail--;
            throw _exception ?? new IOException($"The simulator failed this {operation}, as it was asked to.");
        }
    }
}

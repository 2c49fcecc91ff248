namespace ChipSdk.Simulation;

/// <summary>A 74HC164, or a chain of them: each rising clock moves the input one output on. A null level is unknown.</summary>
internal sealed class ShiftRegister(int outputs, Action<int, bool?> outputChanged)
{
    // Only the places where the level changes are kept, so a clock costs the same on a chain of any length.
    private readonly Queue<(long Entered, bool? Level)> _changes = new(outputs + 1);
    private long _clocks;
    private bool? _firstOutput;
    private bool? _clock;

    public bool? Input { get; set; }

    public void SetClock(bool? level)
    {
        bool rose = _clock == false && level == true;
        _clock = level;
        if (rose)
        {
            Shift(Input);
        }
    }

    public void Shift(bool? level)
    {
        _clocks++;
        if (level != _firstOutput)
        {
            _firstOutput = level;
            _changes.Enqueue((_clocks, level));
        }

        if (_changes.TryPeek(out (long Entered, bool? Level) oldest) && _clocks - oldest.Entered == outputs)
        {
            _changes.Dequeue();
        }

        foreach ((long entered, bool? changedTo) in _changes)
        {
            outputChanged((int)(_clocks - entered), changedTo);
        }
    }
}

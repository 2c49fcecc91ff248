namespace ChipSdk;

/// <summary>Joins a series of failures into one fault, with a beginning, a duration and an end.</summary>
internal sealed class FaultTracker(TimeProvider time)
{
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(5);

    private volatile Exception? _current;
    private long _firstFailure;
    private long _lastFailure;

    /// <summary>How long there must be no failure before a success ends the fault. With it, a loose wire is one fault.</summary>
    public TimeSpan SettlingTime { get; init; }

    public Action<Exception>? Began { get; init; }

    /// <summary>Is given the time from the first failure to the last.</summary>
    public Action<TimeSpan>? Ended { get; init; }

    /// <summary>The latest failure of the fault that is going on, or null. Any thread may read it.</summary>
    public Exception? Current => _current;

    /// <summary>Whether a fault has gone on for too long to be ridden out.</summary>
    public bool IsLasting => _current is not null && Duration > s_patience;

    private TimeSpan Duration => time.GetElapsedTime(_firstFailure, _lastFailure);

    /// <summary>Takes the outcome of one try: its failure, or null.</summary>
    public void Report(Exception? failure)
    {
        bool wasFaulted = _current is not null;
        if (failure is not null)
        {
            _current = failure;
            _lastFailure = time.GetTimestamp();
            if (!wasFaulted)
            {
                _firstFailure = _lastFailure;
                Began?.Invoke(failure);
            }
        }
        else if (wasFaulted && time.GetElapsedTime(_lastFailure) >= SettlingTime)
        {
            _current = null;
            Ended?.Invoke(Duration);
        }
    }
}

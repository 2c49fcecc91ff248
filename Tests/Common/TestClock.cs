namespace ChipSdk.Tests.Common;

/// <summary>
/// The tests' one fake clock. It counts nanoseconds, and moves when a test says so and by <see cref="Step"/> at each reading.
/// Its timers fire on the thread that moves it, and firing allocates nothing.
/// </summary>
internal sealed class TestClock(long step = 0) : TimeProvider
{
    /// <summary>A step for each pin write that is slow enough for every shipped chip, and fast enough for those with a longest pulse.</summary>
    public const long SafeStep = 10_000;

    private const long Never = long.MaxValue;

    private readonly Lock _gate = new();
    private readonly List<Timer> _timers = [];
    private DateTimeOffset _wallClockAtZero = new(2026, 1, 15, 12, 34, 0, TimeSpan.Zero);

    public long Now { get; set; }

    public long Step { get; set; } = step;

    public Action? OnRead { get; init; }

    /// <summary>For a run that the test cannot step through: its timers tick by themselves, and still no frame is late on any machine.</summary>
    public bool HasRealTimers { get; init; }

    /// <summary>The date and time, which can be set back without moving <see cref="Now"/>.</summary>
    public DateTimeOffset WallClock
    {
        get => _wallClockAtZero.AddTicks(Now / TimeSpan.NanosecondsPerTick);
        set => _wallClockAtZero = value.AddTicks(-(Now / TimeSpan.NanosecondsPerTick));
    }

    public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

    public override long TimestampFrequency => 1_000_000_000;

    public override long GetTimestamp()
    {
        OnRead?.Invoke();

        // A clock that stands still is read from any thread, so it must not write.
        return Step == 0 ? Now : Now += Step;
    }

    public override DateTimeOffset GetUtcNow() => WallClock;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        if (HasRealTimers)
        {
            return base.CreateTimer(callback, state, dueTime, period);
        }

        var timer = new Timer(this, callback, state);
        timer.Change(dueTime, period);
        lock (_gate)
        {
            _timers.Add(timer);
        }

        return timer;
    }

    /// <summary>Moves the time, and fires each timer at each moment that it is due.</summary>
    public void Advance(TimeSpan time)
    {
        long end = Now + Nanoseconds(time);
        while (FirstDueBy(end) is Timer timer)
        {
            Now = Math.Max(Now, timer.Due);
            timer.Fire();
        }

        Now = Math.Max(Now, end);
    }

    /// <summary>Moves the time and fires nothing, as if the program were stuck meanwhile.</summary>
    public void Pass(TimeSpan time) => Now += Nanoseconds(time);

    /// <summary>Moves the time, and then fires each late timer once, as a busy computer would.</summary>
    public void Jump(TimeSpan time)
    {
        Pass(time);
        Advance(TimeSpan.Zero);
    }

    private static long Nanoseconds(TimeSpan time) => time.Ticks * TimeSpan.NanosecondsPerTick;

    private Timer? FirstDueBy(long moment)
    {
        lock (_gate)
        {
            Timer? first = null;
            foreach (Timer timer in _timers)
            {
                if (timer.Due <= moment && timer.Due < (first?.Due ?? Never))
                {
                    first = timer;
                }
            }

            return first;
        }
    }

    private sealed class Timer(TestClock clock, TimerCallback callback, object? state) : ITimer
    {
        private long _period;

        public long Due { get; private set; }

        public void Fire()
        {
            Due = _period > 0 ? Due + ((((clock.Now - Due) / _period) + 1) * _period) : Never;

            // Under xunit's context, what awaits a timer would be queued to another thread.
            SynchronizationContext? context = SynchronizationContext.Current;
            SynchronizationContext.SetSynchronizationContext(null);
            try
            {
                callback(state);
            }
            finally
            {
                SynchronizationContext.SetSynchronizationContext(context);
            }
        }

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            Due = dueTime == Timeout.InfiniteTimeSpan ? Never : clock.Now + Nanoseconds(dueTime);
            _period = Nanoseconds(period);
            return true;
        }

        public void Dispose()
        {
            lock (clock._gate)
            {
                clock._timers.Remove(this);
            }
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }
    }
}

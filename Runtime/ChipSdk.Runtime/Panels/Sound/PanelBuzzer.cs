using System.Diagnostics.CodeAnalysis;

namespace ChipSdk;

/// <summary>The buzzer on a panel's chip. Any thread may use it. It falls silent when the panel sleeps or is disposed.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The panel ends it.")]
public sealed class PanelBuzzer
{
    private const int TriesAtTheEnd = 5;

    private static readonly TimeSpan s_betweenTries = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan s_retryAfter = TimeSpan.FromMilliseconds(100);

    private readonly PanelDriver _driver;
    private readonly PanelSequencer _chips;
    private ITimer? _timer;
    private long _startedAt;
    private TimeSpan _duration;

    /// <summary>Set from a beep until the chips have been told to stop it.</summary>
    private bool _maySound;

    internal PanelBuzzer(PanelDriver driver, PanelSequencer chips)
    {
        _driver = driver;
        _chips = chips;
    }

    /// <summary>Whether a beep is going on.</summary>
    public bool IsSounding => _driver.Settings.Pitch is not (null or Role.None);

    /// <summary>The clock that ends a beep. The default is the system's. Setting it stops a beep that is going on.</summary>
    public TimeProvider TimeProvider
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            using Lock.Scope scope = _driver.Enter();
            Stop();
            _timer?.Dispose();
            (_timer, field) = (null, value);
        }
    } = TimeProvider.System;

    /// <summary>Starts the tone, in place of any other, and returns at once. It does nothing while the panel sleeps.</summary>
    /// <param name="duration">Above zero and up to a day, or <see cref="Timeout.InfiniteTimeSpan"/> to sound until <see cref="Stop"/>.</param>
    /// <param name="pitch">The pitch.</param>
    /// <exception cref="IOException">The bus failed. The tone still ends on time.</exception>
    public void Beep(TimeSpan duration, BuzzerPitch pitch = BuzzerPitch.FourKHz)
    {
        if ((duration <= TimeSpan.Zero || duration > TimeSpan.FromDays(1)) && duration != Timeout.InfiniteTimeSpan)
        {
            throw Argument.NotAllowed(duration, "above zero and at most a day, or Timeout.InfiniteTimeSpan");
        }

        Role role = pitch switch
        {
            BuzzerPitch.FourKHz => Role.Tone4kHz,
            BuzzerPitch.TwoKHz => Role.Tone2kHz,
            _ => throw Argument.NotAllowed(pitch, "FourKHz or TwoKHz"),
        };
        using Lock.Scope scope = _driver.Enter();
        if (!_driver.IsAsleep)
        {
            (_maySound, _startedAt, _duration) = (true, TimeProvider.GetTimestamp(), duration);
            _timer ??= TimeProvider.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            RunTimerAfter(duration);
            _driver.Faults.Raise(_chips.SendTone(role));
        }
    }

    /// <summary>Ends the beep that is going on, if there is one.</summary>
    /// <exception cref="IOException">The bus failed. A timer keeps trying.</exception>
    public void Stop()
    {
        using Lock.Scope scope = _driver.Enter();
        _driver.Faults.Raise(Silence());
    }

    /// <summary>Ends a beep before the panel sleeps or is disposed. The program may exit next, so this does not rely on the timer.</summary>
    internal void SilenceNow()
    {
        for (int tries = 1; Silence() is not null && tries < TriesAtTheEnd; tries++)
        {
            Thread.Sleep(s_betweenTries);
        }
    }

    /// <summary>Called under the panel's lock, as it is disposed.</summary>
    internal void End()
    {
        try
        {
            SilenceNow();
        }
        catch (ObjectDisposedException)
        {
            // Dispose may not throw, and with no bus nothing more can be done.
        }

        _timer?.Dispose();
    }

    private ChipIOException? Silence()
    {
        if (!_maySound)
        {
            return null;
        }

        ChipIOException? fault = _chips.SendTone(Role.None);
        _maySound = fault is not null;

        // A tone that never ends is worse than a wrong picture.
        RunTimerAfter(_maySound ? s_retryAfter : Timeout.InfiniteTimeSpan);
        return fault;
    }

    private void RunTimerAfter(TimeSpan delay) => _timer!.Change(delay, Timeout.InfiniteTimeSpan);

    private void OnTimer()
    {
        try
        {
            using Lock.Scope scope = _driver.Enter();

            // A timer can fire early, or for a beep that another has replaced since.
            TimeSpan left = _duration - TimeProvider.GetElapsedTime(_startedAt);
            if (IsSounding && left > TimeSpan.Zero)
            {
                RunTimerAfter(TimeSpan.FromMilliseconds(Math.Ceiling(left.TotalMilliseconds)));
            }
            else if (!(IsSounding && _duration == Timeout.InfiniteTimeSpan))
            {
                _driver.Faults.Keep(Silence());
            }
        }
        catch (ObjectDisposedException)
        {
            _timer?.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }
}

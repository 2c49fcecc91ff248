using System.Collections;
using System.Device.Gpio;
using System.Runtime.ExceptionServices;

namespace ChipSdk;

/// <summary>
/// All of a panel's keys, in the order in which they are declared. Call <see cref="Poll"/> in a loop of your own, or let
/// <c>RunAsync</c> do so. Events are raised inside that call, and a handler may use the panel.
/// A short bus fault is ridden out, in a handler too, and makes no event.
/// </summary>
public sealed class PanelKeypad : IReadOnlyList<PanelKey>
{
    private readonly Lock _pollGate = new();
    private readonly PanelDriver _driver;
    private readonly PanelKey[] _keys;
    private readonly KeyScanner[] _scanners;
    private readonly int[] _chipsWithoutKeys;
    private FaultTracker _silence = new(TimeProvider.System);
    private long? _lastPoll;

    internal PanelKeypad(PanelDescription panel, PanelDriver driver)
    {
        _driver = driver;
        _keys = [.. panel.Keys.Select((key, index) => new PanelKey(key, index, this))];
        ILookup<int, PanelKey> keysByChip = _keys.ToLookup(key => key.Wiring.Chip);
        _scanners = [.. keysByChip.Select(keys => new KeyScanner(driver, panel.Chips[keys.Key].Chip, keys.Key, [.. keys]))];
        _chipsWithoutKeys = [.. Enumerable.Range(0, panel.Chips.Length).Where(chip => !keysByChip.Contains(chip))];
    }

    /// <summary>The number of keys.</summary>
    public int Count => _keys.Length;

    /// <summary>The clock for all these times. The default is the system's. Set it before <c>RunAsync</c>.</summary>
    public TimeProvider TimeProvider
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            field = value;
            Restart();
        }
    } = TimeProvider.System;

    /// <summary>How long a key must stay up to count as released, from 1 ms to a day. The default is 40 ms, which outlasts a chip's key scan.</summary>
    public TimeSpan DebounceTime
    {
        get;
        set => field = Check.Interval(value, nameof(DebounceTime));
    } = TimeSpan.FromMilliseconds(40);

    /// <summary>How long a key is down before its press is a long one and starts to repeat, from 1 ms to a day. The default is 600 ms.</summary>
    public TimeSpan LongPressTime
    {
        get;
        set => field = Check.Interval(value, nameof(LongPressTime));
    } = TimeSpan.FromMilliseconds(600);

    /// <summary>The time from one repeat to the next, from 1 ms to a day. The default is 100 ms.</summary>
    public TimeSpan RepeatInterval
    {
        get;
        set => field = Check.Interval(value, nameof(RepeatInterval));
    } = TimeSpan.FromMilliseconds(100);

    /// <summary>How often <c>RunAsync</c> polls, from 1 ms to a day. The default is 20 ms. Set it before the call.</summary>
    public TimeSpan PollInterval
    {
        get;
        set => field = Check.Interval(value, nameof(PollInterval));
    } = TimeSpan.FromMilliseconds(20);

    /// <summary>Whether polling goes on even when no chip has answered for five seconds. By default it then throws the fault.</summary>
    public bool ContinueOnFault { get; set; }

    /// <summary>Why the keys of a chip could not be read at the last poll; null if all were read.</summary>
    public IOException? Fault => (IOException?)Array.Find(_scanners, static scanner => scanner.Faults.Current is not null)?.Faults.Current;

    /// <summary>Whether the next poll is needed even without an interrupt.</summary>
    private bool IsBusy => Array.Exists(_keys, static key => key.IsDown) || Fault is not null || !_driver.Roster.AreAllInSync;

    /// <summary>One key, by its <see cref="PanelKey.Index"/>.</summary>
    public PanelKey this[int index]
    {
        get
        {
            Argument.CheckRange(index, 0, Count - 1);
            return _keys[index];
        }
    }

    /// <summary>Reads the keys once, and raises their events on this thread. It allocates nothing.</summary>
    /// <exception cref="IOException">No chip has answered for five seconds. The next poll tries again.</exception>
    public void Poll()
    {
        // A poll on another thread raises the same events. To wait for it would be to wait for its handlers.
        if (_pollGate.TryEnter())
        {
            try
            {
                PollAlone();
            }
            finally
            {
                _pollGate.Exit();
            }
        }
    }

    /// <summary>Polls at once and then at each <see cref="PollInterval"/>, in the caller's synchronization context, until it is cancelled.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="IOException">No chip has answered for five seconds. Call it again to go on.</exception>
    public async Task RunAsync(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Restart();
        using var timer = new PeriodicTimer(PollInterval, TimeProvider);
        do
        {
            Poll();
        }
        while (await timer.WaitForNextTickAsync(cancellationToken));
    }

    /// <summary>Polls only while a key is down, and otherwise waits for the chip's interrupt output, with no traffic on the bus.</summary>
    /// <param name="gpio">The controller that has the pin. It stays yours to dispose.</param>
    /// <param name="interruptPin">The pin on the chip's interrupt output, which the chip's <c>Setup</c> must turn on.</param>
    /// <param name="activeHigh">Whether the output is high, and not low, while a key press is waiting.</param>
    /// <param name="cancellationToken">Stops the loop.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="IOException">No chip has answered for five seconds. Call it again to go on.</exception>
    /// <exception cref="InvalidOperationException">A chip has no interrupt output, or it is not turned on.</exception>
    public async Task RunOnInterruptAsync(GpioController gpio, int interruptPin, bool activeHigh = false, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(gpio);
        cancellationToken.ThrowIfCancellationRequested();
        CheckInterrupts();
        Restart();
        using var interrupt = new KeyInterrupt(gpio, interruptPin, activeHigh, PollInterval, TimeProvider);
        do
        {
            Poll();
        }
        while (await interrupt.WaitAsync(IsBusy, cancellationToken));
    }

    /// <inheritdoc/>
    public IEnumerator<PanelKey> GetEnumerator() => _keys.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal void DiscardOldPresses() => Array.ForEach(_scanners, static scanner => scanner.DiscardOldPresses());

    private void PollAlone()
    {
        long now = TimeProvider.GetTimestamp();
        TimeSpan sinceLast = TimeProvider.GetElapsedTime(_lastPoll ?? now, now);
        _lastPoll = now;
        using (_driver.Faults.Defer())
        {
            foreach (KeyScanner scanner in _scanners)
            {
                scanner.Poll(sinceLast);
            }
        }

        // A chip that lost power scans no keys until it is started again, and the program may never flush.
        _driver.Repair();

        bool isSilent = Array.TrueForAll(_scanners, static scanner => scanner.Faults.Current is not null)
            && Array.TrueForAll(_chipsWithoutKeys, _driver.Roster.IsFailing);
        _silence.Report(isSilent ? Fault : null);
        if (_silence.IsLasting && !ContinueOnFault)
        {
            ExceptionDispatchInfo.Throw(_silence.Current!);
        }
    }

    private void Restart()
    {
        using Lock.Scope scope = _pollGate.EnterScope();
        _lastPoll = null;
        _silence = new FaultTracker(TimeProvider);
        foreach (KeyScanner scanner in _scanners)
        {
            scanner.Faults = new FaultTracker(TimeProvider);
        }
    }

    /// <summary>Waiting for an output that never changes would look like dead keys.</summary>
    private void CheckInterrupts()
    {
        PanelDescription panel = _driver.Description;
        if (Array.Find(_scanners, scanner => !panel.Chips[scanner.Chip].HasKeyInterrupt) is { Chip: int chip })
        {
            throw new InvalidOperationException(
                $"The key interrupt of chip {chip} ({panel.Chips[chip].Chip.Name}) is not on. "
                + "Turn it on with Setup in the chip's [Uses], or, if it has none, call RunAsync.");
        }
    }
}

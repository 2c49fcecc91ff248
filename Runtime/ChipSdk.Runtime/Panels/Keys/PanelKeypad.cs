using System.Collections;
using System.Device.Gpio;
using System.Runtime.ExceptionServices;

namespace ChipSdk;

/// <summary>
/// All of a panel's keys, in the order in which they are declared. Call <see cref="Poll"/> in a loop of your own, or let
/// <c>RunAsync</c> do so: one of them at a time. Events are raised inside that call, and a handler may use the panel.
/// </summary>
public sealed class PanelKeypad : IReadOnlyList<PanelKey>
{
    private readonly PanelDescription _panel;
    private readonly PanelKey[] _keys;
    private readonly (int Chip, int Register, PanelKey[] Keys)[] _chips;
    private readonly Func<int, int, KeyScan> _scan;
    private long? _lastPoll;

    internal PanelKeypad(PanelDescription panel, Func<int, int, KeyScan> scan)
    {
        _keys = [.. panel.Keys.Select((key, index) => new PanelKey(key, index, this))];
        _chips = [.. _keys.GroupBy(key => key.Wiring.Chip).Select(keys => (keys.Key, KeyRegisterOf(panel.Chips[keys.Key].Chip), keys.ToArray()))];
        _panel = panel;
        _scan = scan;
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
            _lastPoll = null;
        }
    } = TimeProvider.System;

    /// <summary>How long a key must stay up to count as released, from 1 ms to a day. The default is 40 ms, which outlasts a chip's key scan.</summary>
    public TimeSpan DebounceTime
    {
        get;
        set => field = Argument.CheckInterval(value, nameof(DebounceTime));
    } = TimeSpan.FromMilliseconds(40);

    /// <summary>How long a key is down before its press is a long one and starts to repeat, from 1 ms to a day. The default is 600 ms.</summary>
    public TimeSpan LongPressTime
    {
        get;
        set => field = Argument.CheckInterval(value, nameof(LongPressTime));
    } = TimeSpan.FromMilliseconds(600);

    /// <summary>The time from one repeat to the next, from 1 ms to a day. The default is 100 ms.</summary>
    public TimeSpan RepeatInterval
    {
        get;
        set => field = Argument.CheckInterval(value, nameof(RepeatInterval));
    } = TimeSpan.FromMilliseconds(100);

    /// <summary>How often <c>RunAsync</c> polls, from 1 ms to a day. The default is 20 ms. Set it before the call.</summary>
    public TimeSpan PollInterval
    {
        get;
        set => field = Argument.CheckInterval(value, nameof(PollInterval));
    } = TimeSpan.FromMilliseconds(20);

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
    /// <exception cref="IOException">The bus failed. The other chips' keys were read, and the next poll tries again.</exception>
    public void Poll()
    {
        long now = TimeProvider.GetTimestamp();
        TimeSpan sinceLast = TimeProvider.GetElapsedTime(_lastPoll ?? now, now);
        _lastPoll = now;

        IOException? fault = null;
        foreach ((int chip, int register, PanelKey[] keys) in _chips)
        {
            // The keys of a chip that does not answer come up, so that none is taken for held.
            KeyScan? scan = TryScan(chip, register, ref fault);
            foreach (PanelKey key in keys)
            {
                key.Update(scan?.IsPressed(key.Wiring.Line, key.Wiring.Key) ?? false, sinceLast);
            }
        }

        if (fault is not null)
        {
            ExceptionDispatchInfo.Throw(fault);
        }
    }

    /// <summary>Polls at once and then at each <see cref="PollInterval"/>, in the caller's synchronization context, until it is cancelled.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="IOException">The bus failed. Call it again to go on.</exception>
    public async Task RunAsync(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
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
    /// <exception cref="IOException">The bus failed. Call it again to go on.</exception>
    /// <exception cref="InvalidOperationException">A chip has no interrupt output, or it is not turned on.</exception>
    public async Task RunOnInterruptAsync(GpioController gpio, int interruptPin, bool activeHigh = false, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(gpio);
        cancellationToken.ThrowIfCancellationRequested();
        CheckInterrupts();
        using var interrupt = new KeyInterrupt(gpio, interruptPin, activeHigh, PollInterval, TimeProvider);
        do
        {
            Poll();
        }
        while (await interrupt.WaitAsync(isKeyDown: Array.Exists(_keys, static key => key.IsDown), cancellationToken));
    }

    /// <inheritdoc/>
    public IEnumerator<PanelKey> GetEnumerator() => ((IEnumerable<PanelKey>)_keys).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static int KeyRegisterOf(ChipDescription chip) => chip.Registers.TakeWhile(register => register.Kind != RegisterKind.Keys).Count();

    private KeyScan? TryScan(int chip, int register, ref IOException? fault)
    {
        try
        {
            return _scan(chip, register);
        }
        catch (IOException error)
        {
            fault ??= error;
            return null;
        }
    }

    /// <summary>Waiting for an output that never changes would look like dead keys.</summary>
    private void CheckInterrupts()
    {
        foreach ((int number, _, _) in _chips)
        {
            ChipSetup setup = _panel.Chips[number];
            Role roles = setup.FixedSettings.Aggregate(Role.None, (state, code) => state | (setup.Chip.FindCommand(code)?.RolesOf(code) ?? Role.None));
            if ((roles & Role.KeyInterruptOn) == 0)
            {
                throw new InvalidOperationException(
                    $"The key interrupt of chip {number} ({setup.Chip.Name}) is not on. Turn it on with Setup in the chip's [Uses], or, if it has none, call RunAsync.");
            }
        }
    }
}

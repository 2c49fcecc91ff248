using System.ComponentModel;
using System.Device.I2c;
using ChipSdk.Descriptions;

namespace ChipSdk.CompilerServices;

/// <summary>
/// The work behind a generated panel class, which offers only those of these members that its chips can serve.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PanelDriver : IDisposable
{
    private readonly Lock _gate = new();
    private readonly PanelDescription _panel;
    private readonly Action<ReadOnlySpan<byte>, Span<byte>> _pack;
    private readonly RamImage _drawn;
    private readonly PanelSettings _settings;
    private readonly PanelSequencer _chips;
    private readonly RefreshClock _clock;
    private readonly SegmentDisplay[] _digits;
    private object? _latestFade;
    private bool _isRefreshPutOff;
    private bool _isDisposed;

    /// <summary>Makes the driver of a panel on a serial bus. Nothing is sent before <see cref="Start"/>.</summary>
    public PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, SerialBus bus, int firstChip)
        : this(panel, pack, SelectWires.ForPanel(panel, bus, firstChip), selectOf: chip => firstChip + chip)
    {
    }

    /// <summary>Makes the driver of a panel on I2C. Nothing is sent before <see cref="Start"/>.</summary>
    public PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, I2cDevice[] devices)
        : this(panel, pack, I2cWires.ForPanel(panel, devices), selectOf: _ => 0)
    {
    }

    private PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, Wires wires, Func<int, int> selectOf)
    {
        _panel = panel;
        _pack = pack;
        _drawn = new RamImage(panel.Chips);
        _settings = new PanelSettings(panel.Chips.Length);
        _chips = new PanelSequencer(panel, wires, _settings);
        _clock = new RefreshClock(new(this), [.. panel.Chips.Select((_, chip) => (wires.GateOf(chip), selectOf(chip)))]);
        _digits = [.. panel.Digits.Select(digits => new SegmentDisplay(digits, _drawn))];
        Frame = PanelFrames.Create(panel);
        Keys = new PanelKeypad(panel, this);
        Buzzer = new PanelBuzzer(this, _chips);
    }

    /// <inheritdoc cref="IPanel.Frame"/>
    public Frame Frame { get; }

    /// <inheritdoc cref="IDescribedPanel.RefreshInterval"/>
    public TimeSpan RefreshInterval
    {
        get => _clock.Interval;
        set
        {
            if (value <= TimeSpan.Zero && value != Timeout.InfiniteTimeSpan)
            {
                throw Argument.NotAllowed(value, "above zero, or Timeout.InfiniteTimeSpan", nameof(RefreshInterval));
            }

            using Lock.Scope scope = Enter();
            _clock.Run(value, TimeProvider);
        }
    }

    /// <inheritdoc cref="IDescribedPanel.TimeProvider"/>
    public TimeProvider TimeProvider
    {
        get => _clock.Time;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            using Lock.Scope scope = Enter();
            _clock.Run(RefreshInterval, value);
        }
    }

    /// <inheritdoc cref="IDimmablePanel.Brightness"/>
    public int Brightness
    {
        get => _settings.Brightness;
        set
        {
            Argument.CheckRange(value, 1, PanelSettings.TopLevel, nameof(Brightness));
            BrightnessSet?.Invoke(value);
            using Lock.Scope scope = Enter();
            _settings.Brightness = value;
            Faults.Raise(_chips.SendSetting(Role.Brightness));
        }
    }

    /// <inheritdoc cref="IContrastPanel.Contrast"/>
    public int Contrast
    {
        get => _settings.Contrast;
        set
        {
            Argument.CheckRange(value, 1, PanelSettings.TopLevel, nameof(Contrast));
            using Lock.Scope scope = Enter();
            _settings.Contrast = value;
            Faults.Raise(_chips.SendSetting(Role.Contrast));
        }
    }

    /// <summary>The blink rate. The generated class refuses a rate that its chips lack.</summary>
    public BlinkRate Blink
    {
        get => _settings.Blink;
        set
        {
            using Lock.Scope scope = Enter();
            _settings.Blink = value;
            Faults.Raise(_chips.SendSetting(RoleGroups.Blink));
        }
    }

    /// <summary>Whether the display is lit.</summary>
    public bool DisplayOn
    {
        get => _settings.IsDisplayOn;
        set
        {
            DisplayOnSet?.Invoke(value);
            using Lock.Scope scope = Enter();
            _settings.IsDisplayOn = value;
            Faults.Raise(_chips.SendSetting(RoleGroups.Display));
        }
    }

    /// <summary>Whether the chips are powered down.</summary>
    public bool IsAsleep => _settings.IsAsleep;

    /// <summary>The named keys.</summary>
    public PanelKeypad Keys { get; }

    /// <summary>The buzzer.</summary>
    public PanelBuzzer Buzzer { get; }

    /// <summary>Hears each <see cref="Brightness"/> before it is set, even one that is no change.</summary>
    internal Action<int>? BrightnessSet { get; set; }

    /// <summary>The same for <see cref="DisplayOn"/>.</summary>
    internal Action<bool>? DisplayOnSet { get; set; }

    internal DeferredFaults Faults { get; } = new();

    internal bool IsInSync => _chips.Roster.AreAllInSync;

    /// <summary>Whether every chip failed in the last operation.</summary>
    internal bool IsSilent => Enumerable.Range(0, _panel.Chips.Length).All(IsFailing);

    /// <summary>Starts the chips and the refresh clock. It is the constructor's last step, for the sake of <see cref="TolerantPanel"/>.</summary>
    public void Start(IPanel? panel)
    {
        ChipIOException? fault = _chips.Repair();
        Keys.DiscardOldPresses();
        if (fault is not null && panel is not null)
        {
            TolerantPanel.Unstarted.Add(fault, panel);
        }

        Faults.Raise(fault);
        StartClock();
    }

    /// <summary>Returns the digits at an index of <see cref="PanelDescription.Digits"/>.</summary>
    public SegmentDisplay GetDigits(int index) => _digits[index];

    /// <summary>Makes the bar graph at an index of <see cref="PanelDescription.Bars"/>.</summary>
    public BarGraph CreateBar(int index) => new(_panel.Bars[index], _drawn);

    /// <summary>Whether the LED at an index of <see cref="PanelDescription.Leds"/> is drawn lit.</summary>
    public bool GetLed(int index) => _drawn[_panel.Leds[index].Bit];

    /// <summary>Draws the LED at an index of <see cref="PanelDescription.Leds"/>.</summary>
    public void SetLed(int index, bool lit)
    {
        using Lock.Scope scope = Enter();
        _drawn[_panel.Leds[index].Bit] = lit;
    }

    /// <summary>Returns one chip's brightness.</summary>
    public int GetBrightness(int chip)
    {
        CheckChipCanDim(chip);
        return _settings.BrightnessOf(chip);
    }

    /// <summary>Sets one chip's brightness, which keeps its distance from <see cref="Brightness"/> when that changes.</summary>
    public void SetBrightness(int chip, int brightness)
    {
        CheckChipCanDim(chip);
        Argument.CheckRange(brightness, 1, PanelSettings.TopLevel);
        using Lock.Scope scope = Enter();
        _settings.SetBrightnessOf(chip, brightness);
        Faults.Raise(_chips.SendSetting(Role.Brightness, chip));
    }

    /// <inheritdoc cref="IPanel.Flush"/>
    public void Flush()
    {
        using Lock.Scope scope = Enter();
        _clock.ClaimChips();
        if (_isRefreshPutOff)
        {
            _isRefreshPutOff = false;
            _chips.Roster.MarkOutOfSync();
        }

        _pack(Frame.BytesToSend, _drawn.Bytes);
        Faults.Raise(_chips.Flush(_drawn));
    }

    /// <inheritdoc cref="IPanel.Refresh"/>
    public void Refresh()
    {
        using Lock.Scope scope = Enter();
        Faults.Raise(_chips.Refresh());
    }

    /// <summary>Powers the chips down. Flushes and settings are kept for <see cref="Wake"/>.</summary>
    public void Sleep()
    {
        using Lock.Scope scope = Enter();
        Buzzer.SilenceNow();
        Faults.Raise(_chips.Sleep());
    }

    /// <summary>Powers the chips up, with the settings and the last flushed picture.</summary>
    public void Wake()
    {
        using Lock.Scope scope = Enter();
        Faults.Raise(_chips.Wake());
    }

    /// <summary>Reads the chips' RAM, and returns the words that differ from the last flush. The next flush repairs them.</summary>
    public IReadOnlyList<RamMismatch> CheckRam()
    {
        using Lock.Scope scope = Enter();
        if (IsAsleep)
        {
            throw new InvalidOperationException($"{_panel.Name} is asleep, so its RAM is not up to date. Call Wake() first.");
        }

        try
        {
            IReadOnlyList<RamMismatch> mismatches = RamCheck.Compare(_panel, _chips);
            if (mismatches.Count > 0)
            {
                _chips.Roster.MarkOutOfSync();
            }

            return mismatches;
        }
        catch (IOException)
        {
            _chips.Roster.MarkOutOfSync();
            throw;
        }
    }

    /// <summary>Ends the use of the panel. A beep and the refreshes stop, and the picture stays lit.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            if (!_isDisposed)
            {
                _isDisposed = true;
                _clock.Dispose();
                Buzzer.End();
            }
        }
    }

    /// <summary>Returns the driver of a generated panel, and null for any other.</summary>
    internal static PanelDriver? Of(IPanel panel) => (panel as IDescribedPanel)?.Driver;

    internal Lock.Scope Enter()
    {
        Lock.Scope scope = _gate.EnterScope();
        if (_isDisposed)
        {
            scope.Dispose();
            throw new ObjectDisposedException(_panel.Name);
        }

        return scope;
    }

    internal void StartClock()
    {
        _clock.ClaimChips();
        _clock.Run(RefreshInterval, TimeProvider);
    }

    internal void RefreshFromTimer()
    {
        // A simulated clock can fire its timers when a frame reads it.
        if (_gate.IsHeldByCurrentThread || _clock.IsInsideFrame)
        {
            _isRefreshPutOff = true;
            return;
        }

        using Lock.Scope scope = Enter();
        Faults.Keep(_chips.Refresh());
    }

    /// <summary>Sends everything to the chips that are out of sync, and throws no bus fault.</summary>
    internal void Repair()
    {
        lock (_gate)
        {
            // A key handler may have disposed the panel.
            Faults.Keep(_isDisposed ? null : _chips.Repair());
        }
    }

    internal bool IsFailing(int chip) => _chips.Roster.IsFailing(chip);

    internal void MarkOutOfSync(int chip)
    {
        using Lock.Scope scope = Enter();
        _chips.Roster.MarkOutOfSync(chip);
    }

    internal KeyScan ReadKeys(int chip, int register)
    {
        using Lock.Scope scope = Enter();
        return _chips.LinkTo(chip).ReadKeys(register);
    }

    /// <summary>Returns the last flushed RAM image, laid out as <c>Pack</c> makes it.</summary>
    internal byte[] CopyFlushedRam()
    {
        using Lock.Scope scope = Enter();
        return _chips.Ram.CopyFlushed();
    }

    /// <summary>Scales the brightness on behalf of one run of a fade, and leaves <see cref="Brightness"/> as it is.</summary>
    internal void Fade(object run, double factor)
    {
        using Lock.Scope scope = Enter();
        _latestFade = run;
        if (factor != _settings.Fade)
        {
            _settings.Fade = factor;
            Faults.Keep(_chips.SendSetting(Role.Brightness));
        }
    }

    /// <summary>Ends a fade, unless a later one took over while it was being cancelled.</summary>
    internal void EndFade(object run)
    {
        lock (_gate)
        {
            if (run == _latestFade && !_isDisposed)
            {
                Fade(run, factor: 1);
            }
        }
    }

    private void CheckChipCanDim(int chip)
    {
        Argument.CheckRange(chip, 0, _panel.Chips.Length - 1);
        if (!_panel.Chips[chip].RoleCommands.Any(static command => command.Brightness > 0))
        {
            throw new ArgumentException($"Chip {chip} ({_panel.Chips[chip].Chip.Name}) cannot dim.", nameof(chip));
        }
    }
}

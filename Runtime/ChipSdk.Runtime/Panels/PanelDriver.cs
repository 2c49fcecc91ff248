using System.ComponentModel;
using System.Device.I2c;
using ChipSdk.Descriptions;

namespace ChipSdk.CompilerServices;

#pragma warning disable CS1591 // The generated class has the documentation of each member.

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
    private readonly PanelSequencer _chips;
    private readonly RefreshClock _clock;
    private readonly SegmentDisplay[] _digits;
    private readonly BarGraph[] _bars;
    private object? _latestFade;
    private bool _isDisposed;

    public PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, SerialBus bus, int firstChip)
        : this(panel, pack, SelectWires.ForPanel(panel, bus, firstChip))
    {
    }

    public PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, I2cDevice[] devices)
        : this(panel, pack, I2cWires.ForPanel(panel, devices))
    {
    }

    private PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, Wires wires)
    {
        _panel = panel;
        _pack = pack;
        _drawn = new RamImage(panel.Chips);
        Settings = new PanelSettings(panel.Chips.Length);
        _chips = new PanelSequencer(panel, wires, Settings);
        _clock = new RefreshClock(new(this), wires);
        _digits = [.. panel.Digits.Select(digits => new SegmentDisplay(digits, _drawn))];
        _bars = [.. panel.Bars.Select(bar => new BarGraph(bar, _drawn))];
        Frame = PanelFrames.Create(panel);
        Keys = new PanelKeypad(panel, this);
        Buzzer = new PanelBuzzer(this, _chips);
    }

    public Frame Frame { get; }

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

    public int Brightness
    {
        get => Settings.Brightness;
        set
        {
            Argument.CheckRange(value, 1, PanelSettings.TopLevel, nameof(Brightness));
            BrightnessSet?.Invoke(value);
            SendBrightness(value);
        }
    }

    public int Contrast
    {
        get => Settings.Contrast;
        set
        {
            Argument.CheckRange(value, 1, PanelSettings.TopLevel, nameof(Contrast));
            using Lock.Scope scope = Enter();
            Settings.Contrast = value;
            Faults.Raise(_chips.SendSetting(Role.Contrast));
        }
    }

    public BlinkRate Blink
    {
        get => Settings.Blink;
        set
        {
            using Lock.Scope scope = Enter();
            Settings.Blink = value;
            Faults.Raise(_chips.SendSetting(RoleGroups.Blink));
        }
    }

    public bool DisplayOn
    {
        get => Settings.IsDisplayOn;
        set
        {
            DisplayOnSet?.Invoke(value);
            SendDisplayOn(value);
        }
    }

    public bool IsAsleep => Settings.IsAsleep;

    public PanelKeypad Keys { get; }

    public PanelBuzzer Buzzer { get; }

    /// <summary>Hears each <see cref="Brightness"/> before it is set, even one that is no change.</summary>
    internal Action<int>? BrightnessSet { get; set; }

    /// <summary>The same for <see cref="DisplayOn"/>.</summary>
    internal Action<bool>? DisplayOnSet { get; set; }

    internal PanelDescription Description => _panel;

    internal PanelSettings Settings { get; }

    internal DeferredFaults Faults { get; } = new();

    internal ChipRoster Roster => _chips.Roster;

    /// <summary>Whether every chip failed in the last operation.</summary>
    internal bool IsSilent => Enumerable.Range(0, _panel.Chips.Length).All(Roster.IsFailing);

    public void Start()
    {
        ChipIOException? fault = _chips.Repair();
        Keys.DiscardOldPresses();
        Faults.Raise(TolerantPanel.IsStarting ? null : fault);
        _clock.ClaimChips();
        _clock.Run(RefreshInterval, TimeProvider);
    }

    public SegmentDisplay GetDigits(int index) => _digits[index];

    public BarGraph GetBar(int index) => _bars[index];

    public bool GetLed(int index) => _drawn[_panel.Leds[index].Bit];

    public void SetLed(int index, bool lit)
    {
        using Lock.Scope scope = Enter();
        _drawn[_panel.Leds[index].Bit] = lit;
    }

    public int GetBrightness(int chip)
    {
        CheckChipCanDim(chip);
        return Settings.BrightnessOf(chip);
    }

    public void SetBrightness(int chip, int brightness)
    {
        CheckChipCanDim(chip);
        Argument.CheckRange(brightness, 1, PanelSettings.TopLevel);
        using Lock.Scope scope = Enter();
        Settings.SetBrightnessOf(chip, brightness);
        Faults.Raise(_chips.SendSetting(Role.Brightness, chip));
    }

    public void Flush()
    {
        using Lock.Scope scope = Enter();
        _clock.ClaimChips();
        if (_clock.IsPutOff)
        {
            _clock.IsPutOff = false;
            Faults.Keep(_chips.Refresh());
        }

        _pack(Frame.BytesToSend, _drawn.Bytes);
        Faults.Raise(_chips.Flush(_drawn));
    }

    public void Refresh()
    {
        using Lock.Scope scope = Enter();
        Faults.Raise(_chips.Refresh());
    }

    public void Sleep()
    {
        using Lock.Scope scope = Enter();
        Buzzer.SilenceNow();
        Faults.Raise(_chips.Sleep());
    }

    public void Wake()
    {
        using Lock.Scope scope = Enter();
        Faults.Raise(_chips.Wake());
    }

    public IReadOnlyList<RamMismatch> CheckRam()
    {
        using Lock.Scope scope = Enter();
        if (IsAsleep)
        {
            throw new InvalidOperationException($"{_panel.Name} is asleep, so its RAM is not up to date. Call Wake() first.");
        }

        return RamCheck.Compare(_panel, _chips);
    }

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

    internal void SendBrightness(int brightness)
    {
        using Lock.Scope scope = Enter();
        Settings.Brightness = brightness;
        Faults.Raise(_chips.SendSetting(Role.Brightness));
    }

    internal void SendDisplayOn(bool isOn)
    {
        using Lock.Scope scope = Enter();
        Settings.IsDisplayOn = isOn;
        Faults.Raise(_chips.SendSetting(RoleGroups.Display));
    }

    internal void RefreshFromTimer(bool prefersNextFlush)
    {
        // A simulated clock can fire its timers when a frame reads it.
        if (_gate.IsHeldByCurrentThread || _clock.IsInsideFrame)
        {
            _clock.IsPutOff = true;
            return;
        }

        using Lock.Scope scope = Enter();
        _clock.IsPutOff = prefersNextFlush && !_clock.IsPutOff;
        Faults.Keep(_clock.IsPutOff ? null : _chips.Refresh());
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

    internal void MarkOutOfSync(int chip)
    {
        using Lock.Scope scope = Enter();
        Roster.MarkOutOfSync(chip);
    }

    internal KeyScan ReadKeys(int chip, int register)
    {
        using Lock.Scope scope = Enter();
        return _chips.LinkTo(chip).ReadKeys(register);
    }

    /// <summary>Returns the last flushed RAM image, laid out as <c>Pack</c> makes it.</summary>
    internal RamImage CopyFlushedRam()
    {
        using Lock.Scope scope = Enter();
        return _chips.Ram.Flushed.Copy();
    }

    /// <summary>Scales the brightness on behalf of one run of a fade, and leaves <see cref="Brightness"/> as it is.</summary>
    internal void Fade(object run, double factor)
    {
        using Lock.Scope scope = Enter();
        _latestFade = run;
        if (factor != Settings.Fade)
        {
            Settings.Fade = factor;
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

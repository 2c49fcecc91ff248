using System.ComponentModel;
using System.Device.I2c;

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
    private PanelBuzzer? _buzzer;
    private bool _isDisposed;

    /// <summary>Starts a panel on a serial bus.</summary>
    public PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, SerialBus bus, int firstChip)
        : this(panel, pack, SelectWires.ForPanel(panel, bus, firstChip))
    {
    }

    /// <summary>Starts a panel on I2C.</summary>
    public PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, I2cDevice[] devices)
        : this(panel, pack, I2cWires.ForPanel(panel, devices))
    {
    }

    private PanelDriver(PanelDescription panel, Action<ReadOnlySpan<byte>, Span<byte>> pack, Wires wires)
    {
        _panel = panel;
        _pack = pack;
        _drawn = new RamImage(panel.Chips);
        _settings = new PanelSettings(panel.Chips.Length);
        Frame = PanelFrames.Create(panel);
        _chips = new PanelSequencer(panel, wires, _settings, TolerantPanel.IsStarting);
    }

    /// <inheritdoc cref="IPanel.Frame"/>
    public Frame Frame { get; }

    /// <inheritdoc cref="IDimmablePanel.Brightness"/>
    public int Brightness
    {
        get => _settings.Brightness;
        set
        {
            Argument.CheckRange(value, 1, PanelSettings.TopLevel, nameof(Brightness));
            Dimmer.NoteBrightness(Frame, value);
            using Lock.Scope scope = Enter();
            _settings.Brightness = value;
            _chips.SendSetting(Role.Brightness);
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
            _chips.SendSetting(Role.Contrast);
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
            _chips.SendSetting(RoleGroups.Blink);
        }
    }

    /// <summary>Whether the display is lit.</summary>
    public bool DisplayOn
    {
        get => _settings.IsDisplayOn;
        set
        {
            using Lock.Scope scope = Enter();
            _settings.IsDisplayOn = value;
            _chips.SendSetting(RoleGroups.Display);
        }
    }

    /// <summary>Whether the chips are powered down.</summary>
    public bool IsAsleep => _settings.IsAsleep;

    /// <summary>The named keys.</summary>
    public PanelKeypad Keys => field ?? KeepFirst(ref field, new PanelKeypad(_panel, ReadKeys));

    /// <summary>The buzzer.</summary>
    public PanelBuzzer Buzzer => _buzzer ?? KeepFirst(ref _buzzer, new PanelBuzzer(this, _chips));

    /// <summary>Makes the digits at an index of <see cref="PanelDescription.Digits"/>.</summary>
    public SegmentDisplay CreateDigits(int index) => new(_panel.Digits[index], _drawn);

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
        _chips.SendSetting(Role.Brightness, chip);
    }

    /// <inheritdoc cref="IPanel.Flush"/>
    public void Flush()
    {
        using Lock.Scope scope = Enter();
        _pack(Frame.BytesToSend, _drawn.Bytes);
        _chips.Flush(_drawn);
    }

    /// <inheritdoc cref="IPanel.Refresh"/>
    public void Refresh()
    {
        using Lock.Scope scope = Enter();
        _chips.Refresh();
    }

    /// <summary>Powers the chips down. Flushes and settings are kept for <see cref="Wake"/>.</summary>
    public void Sleep()
    {
        using Lock.Scope scope = Enter();
        _chips.Sleep();
    }

    /// <summary>Powers the chips up, with the settings and the last flushed picture.</summary>
    public void Wake()
    {
        using Lock.Scope scope = Enter();
        _chips.Wake();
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
            IReadOnlyList<RamMismatch> mismatches = RamCheck.Compare(_panel, _chips.Link, _chips.Ram.Flushed);
            if (mismatches.Count > 0)
            {
                _chips.DoubtChips();
            }

            return mismatches;
        }
        catch (IOException)
        {
            _chips.DoubtChips();
            throw;
        }
    }

    /// <summary>Ends the use of the panel. A beep stops, and the picture stays lit.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            if (!_isDisposed)
            {
                _isDisposed = true;
                _buzzer?.End();
            }
        }
    }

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

    /// <summary>Threads that ask for a part at the same time all get the one that was stored first.</summary>
    private static T KeepFirst<T>(ref T? stored, T made)
        where T : class => Interlocked.CompareExchange(ref stored, made, null) ?? made;

    private KeyScan ReadKeys(int chip, int register)
    {
        using Lock.Scope scope = Enter();
        try
        {
            return _chips.Link[chip].ReadKeys(register);
        }
        catch (IOException)
        {
            _chips.DoubtChips();
            throw;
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

namespace ChipSdk.Hosting;

/// <summary>
/// Whether a hosted panel is on, and how bright. The schedule, the program, remote clients and alerts all meet here,
/// and so does a program that sets the panel's own <c>Brightness</c> or <c>DisplayOn</c>. Any thread may use it; the next frame obeys.
/// </summary>
public sealed class DisplayControl
{
    private readonly Lock _gate = new();
    private readonly IPanel _panel;
    private readonly PanelDriver _driver;
    private readonly DimmingSchedule _schedule;
    private readonly TimeProvider _time;
    private readonly TimeZoneInfo _zone;
    private DisplayState _state;
    private int _logged = DimmingSchedule.Full;
    private (bool IsOn, int Brightness) _announced;

    internal DisplayControl(IPanel panel, DimmingSchedule schedule, TimeProvider time, TimeZoneInfo zone)
    {
        (_panel, _schedule, _time, _zone) = (panel, schedule, time, zone);
        _state = new DisplayState(IsOn: true, Chosen: null, Scheduled: ScheduledNow());
        _announced = (IsOn, Brightness);

        _driver = PanelDriver.Of(panel)!;
        _driver.BrightnessSet = brightness => Brightness = brightness;
        _driver.DisplayOnSet = isOn => IsOn = isOn;
    }

    /// <summary>Is raised on the drawing thread when <see cref="IsOn"/> or <see cref="Brightness"/> has changed.</summary>
    internal event EventHandler? Changed;

    /// <summary>
    /// The switch. While it is off, neither the schedule nor an alert lights the display.
    /// Setting it to true while the brightness is 0 lights the display, at the schedule's dimmest level.
    /// </summary>
    /// <exception cref="ArgumentException">The chips cannot turn their display off.</exception>
    public bool IsOn
    {
        get => State.IsOn;
        set => Set(value, brightness: null);
    }

    /// <summary>
    /// The brightness from 1 to 16, or 0 for dark but for alerts. A value that is set lasts until the schedule next changes.
    /// </summary>
    /// <exception cref="ArgumentException">The value is out of range, or the chips cannot dim.</exception>
    public int Brightness
    {
        get => State.Brightness;
        set => Set(isOn: null, value);
    }

    internal bool CanDim => _panel is IDimmablePanel;

    internal DisplayState State
    {
        get
        {
            lock (_gate)
            {
                return _state;
            }
        }
    }

    /// <summary>Changes both or, if one is refused, neither.</summary>
    internal void Set(bool? isOn, int? brightness)
    {
        if (brightness is int level && _schedule.WhyNot(level) is string problem)
        {
            throw new ArgumentException($"The brightness {problem}");
        }

        if (isOn == false && _panel is not ISwitchablePanel)
        {
            throw new ArgumentException("These chips cannot turn their display off.");
        }

        lock (_gate)
        {
            int? waking = isOn == true && _state.Brightness == DimmingSchedule.Dark ? _schedule.DimmestLit : null;
            _state = _state with { IsOn = isOn ?? _state.IsOn, Chosen = brightness ?? waking ?? _state.Chosen };
        }
    }

    /// <summary>Takes a saved state. Its brightness has lapsed if the schedule has changed since.</summary>
    internal void Restore(DisplayState saved) => Set(saved.IsOn ? null : false, saved.Scheduled == State.Scheduled ? saved.Chosen : null);

    /// <summary>Returns the schedule's brightness if that has changed.</summary>
    internal int? FollowSchedule()
    {
        int scheduled = ScheduledNow();
        lock (_gate)
        {
            if (scheduled != _state.Scheduled)
            {
                _state = _state with { Chosen = null, Scheduled = scheduled };
            }
        }

        bool isNews = scheduled != _logged;
        _logged = scheduled;
        return isNews ? scheduled : null;
    }

    /// <summary>Sets the panel for the frame that was just drawn, and returns its brightness; 0 if it is dark.</summary>
    internal int Show(bool showsAlert)
    {
        int level = State switch
        {
            { IsOn: false } => DimmingSchedule.Dark,
            { Brightness: DimmingSchedule.Dark } when showsAlert => _schedule.DimmestLit,
            DisplayState state => state.Brightness,
        };
        bool isLit = level != DimmingSchedule.Dark;
        if (isLit && CanDim && _driver.Brightness != level)
        {
            _driver.SendBrightness(level);
        }

        if (_panel is ISwitchablePanel && _driver.DisplayOn != isLit)
        {
            if (isLit)
            {
                // Or the picture from before an alert would flash up.
                _panel.Flush();
            }

            _driver.SendDisplayOn(isLit);
        }

        return level;
    }

    internal void AnnounceChange()
    {
        DisplayState state = State;
        if (_announced != (state.IsOn, state.Brightness))
        {
            _announced = (state.IsOn, state.Brightness);
            Changed?.Invoke(this, EventArgs.Empty);
        }
    }

    /// <summary>Darkens the display as the host stops. The switch stays as it is, for the next start.</summary>
    internal void Blank()
    {
        if (_panel is ISwitchablePanel)
        {
            _driver.SendDisplayOn(false);
        }
        else
        {
            _panel.Frame.Clear();
            _panel.Flush();
        }
    }

    private int ScheduledNow() =>
        _schedule.BrightnessAt(TimeOnly.FromDateTime(TimeZoneInfo.ConvertTime(_time.GetUtcNow(), _zone).DateTime));
}

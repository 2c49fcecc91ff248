using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.Hosting;

/// <summary>All that a panel's section of configuration says, checked against the panel.</summary>
internal sealed class HostSettings
{
    private static readonly Dictionary<string, KeyKind> s_wiringKeys = new()
    {
        ["Bus"] = KeyKind.Choice("Gpio", "Spi", "I2c"),
        ["Wr"] = KeyKind.Number,
        ["Data"] = KeyKind.Number,
        ["Rd"] = KeyKind.Number,
        ["DataOut"] = KeyKind.Number,
        ["Selects"] = KeyKind.Numbers,
        ["ShiftInput"] = KeyKind.Number,
        ["ShiftClock"] = KeyKind.Number,
        ["ShiftOutputs"] = KeyKind.Number,
        ["GpioChip"] = KeyKind.Text,
        ["SpiBus"] = KeyKind.Number,
        ["SpiSelects"] = KeyKind.Numbers,
        ["SpiClock"] = KeyKind.Number,
        ["SpiMode"] = KeyKind.Choice("0", "3"),
        ["I2cBus"] = KeyKind.Numbers,
        ["I2cAddresses"] = KeyKind.Numbers,
    };

    private static readonly Dictionary<string, KeyKind> s_keys = new(s_wiringKeys)
    {
        ["Simulate"] = KeyKind.Flag,
        ["Brightness"] = KeyKind.Number,
        ["Dimming"] = KeyKind.Sections,
        ["TimeZone"] = new(
            "a time zone that this computer knows, such as Europe/Warsaw",
            text => TimeZoneInfo.TryFindSystemTimeZoneById(text, out _) ? text : null),
        ["OnStop"] = KeyKind.Choice("Blank", "Lit"),
        ["FramesPerSecond"] = KeyKind.UpTo(1000),
        ["RefreshSeconds"] = KeyKind.UpTo((int)TimeSpan.SecondsPerDay),
    };

    private readonly KeyBinder _binder = new();
    private readonly IConfigurationSection _section;

    /// <exception cref="PanelStartException">Keys are wrong, missing or unknown. The message has a line for each.</exception>
    public HostSettings(IConfigurationSection section, IHostEnvironment environment, PanelDescription panel, Type panelType)
    {
        _section = section;
        Panel = panel;
        var wiring = new PanelWiring { NameOf = key => $"{section.Path}:{key}" };
        var keys = new Keys();
        _binder.Bind(section, s_keys, key =>
        {
            key.Bind(wiring);
            key.Bind(keys);
        });

        Wiring = PlanWiring(wiring);
        IsSimulated = keys.Simulate ?? (Wiring is null && environment.IsDevelopment());
        if (Wiring is null && !IsSimulated)
        {
            _binder.Report(section, "Bus", $"is missing. Settings files are read from the folder {environment.ContentRootPath}. "
                + $"To run without hardware, set {section.Path}:Simulate to true.");
        }

        TimeZone = keys.TimeZone is null ? null : TimeZoneInfo.FindSystemTimeZoneById(keys.TimeZone);
        Dimming = new DimmingSchedule(section, _binder, keys.Brightness, panelType);
        BlankOnStop = !"Lit".Equals(keys.OnStop, StringComparison.OrdinalIgnoreCase);
        FrameInterval = TimeSpan.FromSeconds(1) / keys.FramesPerSecond;
        RefreshInterval = TimeSpan.FromSeconds(keys.RefreshSeconds);
        _binder.ThrowIfWrong(panel.Name);
    }

    public string Section => _section.Path;

    public PanelDescription Panel { get; }

    /// <summary>How the chips are wired, with the defaults filled in; null if the section does not say.</summary>
    public PanelWiring? Wiring { get; }

    public bool IsSimulated { get; }

    /// <summary>The zone of the schedule and of clocks; null for the computer's.</summary>
    public TimeZoneInfo? TimeZone { get; }

    public DimmingSchedule Dimming { get; }

    public bool BlankOnStop { get; }

    public TimeSpan FrameInterval { get; }

    public TimeSpan RefreshInterval { get; }

    private PanelWiring? PlanWiring(PanelWiring wiring)
    {
        if (!KeyBinder.IsSet(_section.GetSection("Bus")))
        {
            foreach (string key in s_wiringKeys.Keys.Where(key => KeyBinder.IsSet(_section.GetSection(key))))
            {
                _binder.Report(_section, key, $"has no use without {Section}:Bus.");
            }

            return null;
        }

        // After a wrong Bus, its keys are not to blame.
        return _binder.IsWrong(_section, "Bus")
            ? null
            : WiringPlanner.Plan(
                wiring, [.. Panel.Chips.Select(setup => setup.Chip)], (key, problem) => _binder.Report(_section, key, problem));
    }

    internal sealed class Keys
    {
        public bool? Simulate { get; set; }

        public int Brightness { get; set; } = DimmingSchedule.Full;

        public string? TimeZone { get; set; }

        public string? OnStop { get; set; }

        public int FramesPerSecond { get; set; } = 50;

        public int RefreshSeconds { get; set; } = 10;
    }
}

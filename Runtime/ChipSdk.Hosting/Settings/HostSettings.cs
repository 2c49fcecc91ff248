using Microsoft.Extensions.Configuration;

namespace ChipSdk.Hosting;

/// <summary>All that a panel's section of configuration says, checked against the panel.</summary>
internal sealed class HostSettings
{
    private const int SecondsInADay = 86_400;

    private static readonly string[] s_keys =
    [
        "Bus", "Simulate", "Wr", "Data", "Rd", "DataOut", "Selects", "ShiftInput", "ShiftClock", "ShiftOutputs", "GpioChip",
        "SpiBus", "SpiSelects", "SpiClock", "SpiMode", "I2cBus", "I2cAddresses",
        "Brightness", "Dimming", "TimeZone", "OnStop", "FramesPerSecond", "RefreshSeconds",
    ];

    /// <exception cref="PanelStartException">Keys are wrong, missing or unknown. The message has a line for each.</exception>
    public HostSettings(IConfigurationSection configuration, PanelDescription panel, Type panelType)
    {
        var problems = new List<string>();
        var section = new SectionReader(configuration, problems);
        Section = configuration.Path;
        Panel = panel;

        string? bus = panel.CreateOnI2c is null ? section.Choice("Bus", "Gpio", "Spi") : section.Choice("Bus", "I2c");
        Wiring = bus switch
        {
            "Gpio" => new GpioWiring(section, panel),
            "Spi" => new SpiWiring(section, panel),
            "I2c" => new I2cWiring(section, panel),
            _ => null,
        };
        IsSimulated = section.Flag("Simulate") ?? Wiring is null;
        if (!IsSimulated)
        {
            section.Require("Real chips need it.", "Bus");
        }

        Dimming = new DimmingSchedule(section, panelType);
        BlankOnStop = section.Choice("OnStop", "Blank", "Lit") != "Lit";
        FrameInterval = TimeSpan.FromSeconds(1) / (section.Number("FramesPerSecond", 1, 1000) ?? 50);
        RefreshInterval = TimeSpan.FromSeconds(section.Number("RefreshSeconds", 1, SecondsInADay) ?? 10);
        section.RefuseUnread(s_keys, WhyUnused(section, bus));

        if (problems.Count > 0)
        {
            throw new PanelStartException(string.Join(Environment.NewLine, [$"The configuration of {panel.Name} is wrong:", .. problems]));
        }
    }

    /// <summary>The section's full name.</summary>
    public string Section { get; }

    public PanelDescription Panel { get; }

    /// <summary>How the chips are wired; null if the section does not say.</summary>
    public PanelWiring? Wiring { get; }

    public bool IsSimulated { get; }

    public DimmingSchedule Dimming { get; }

    public bool BlankOnStop { get; }

    public TimeSpan FrameInterval { get; }

    public TimeSpan RefreshInterval { get; }

    private static string? WhyUnused(SectionReader section, string? bus)
    {
        if (bus is not null)
        {
            return $"has no use in this {bus} wiring.";
        }

        // After a wrong Bus, its keys are not to blame.
        return section.Has("Bus") ? null : $"has no use without {section.PathOf("Bus")}.";
    }
}

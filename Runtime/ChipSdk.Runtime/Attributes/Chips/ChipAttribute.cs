namespace ChipSdk;

/// <summary>
/// Says what holds for a whole chip that is defined in attributes on a partial class. The chip's attributes
/// say what a <c>*.chip.json</c> file says, and their arguments are named after its keys.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ChipAttribute : Attribute
{
    /// <summary>What the chip is, for its class's documentation.</summary>
    public string? Summary { get; set; }

    /// <summary>What a user should know, such as facts that are unknown.</summary>
    public string[]? Notes { get; set; }

    /// <summary>The name of a chip that this one is the same as, except for what its attributes say.</summary>
    public string? Extends { get; set; }

    /// <summary>The inherited keys to drop, as paths in the JSON form: <c>"commands.Name"</c>, <c>"bus.ids.read"</c>.</summary>
    public string[]? Remove { get; set; }

    /// <summary>The datasheet's defaults, as commands with all their fields: <c>"Name(1, Value)"</c>.</summary>
    public string[]? PowerOn { get; set; }

    /// <summary>The commands that every panel sends at start-up, besides those that it finds by role.</summary>
    public string[]? StartUp { get; set; }

    /// <summary>Whether the chip ignores everything but its oscillator command while the oscillator is off.</summary>
    public bool NeedsOscillator { get; set; }

    /// <summary>Whether the slaves of a cascade are given their role before the master.</summary>
    public bool SlavesFirst { get; set; }

    /// <summary>Whether the chip may change between master and slave only while its oscillator is off.</summary>
    public bool CascadeNeedsStandby { get; set; }

    /// <summary>What the chip drives. The default is LEDs.</summary>
    public DisplayTechnology Display { get; set; }
}

namespace ChipSdk.Generator.Model;

/// <summary>A chip whose definition passed every check, whichever way it was spelled.</summary>
internal sealed record ChipModel
{
    public required string Name { get; init; }

    public string Summary { get; init; } = "";

    /// <summary>What a reader of the class should know, such as facts that are unknown.</summary>
    public EquatableArray<string> Notes { get; init; }

    public required BusModel Bus { get; init; }

    public required int WordBits { get; init; }

    public bool MsbFirst { get; init; }

    /// <summary>Whether the lower address of the two in an I2C byte is in bits 3 to 0.</summary>
    public bool LowWordFirst { get; init; }

    /// <summary>Whether RAM runs through all ROWs of one COM, and not all COMs of one ROW.</summary>
    public bool ByCom { get; init; }

    public bool Wraps { get; init; }

    public bool NeedsOscillator { get; init; }

    public required EquatableArray<ModeModel> Modes { get; init; }

    public required EquatableArray<CommandModel> Commands { get; init; }

    public EquatableArray<RegisterModel> Registers { get; init; }

    /// <summary>The state at power-on. Every call gives all of its fields.</summary>
    public EquatableArray<CommandCall> PowerOn { get; init; }

    /// <summary>What every panel sends at start-up besides the commands that it finds by role. Fields may be left open.</summary>
    public EquatableArray<CommandCall> StartUp { get; init; }
}

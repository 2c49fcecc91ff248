namespace ChipSdk.Generator.Model;

/// <summary>A chip whose definition passed every check, whichever way it was spelled.</summary>
internal sealed record ChipModel
{
    public required string Name { get; init; }

    public string Summary { get; init; } = "";

    /// <summary>What a reader of the class should know, such as facts that are unknown.</summary>
    public EquatableArray<string> Notes { get; init; }

    public DisplayTechnology Display { get; init; }

    public required BusModel Bus { get; init; }

    public int WordBits { get; init; }

    public bool MsbFirst { get; init; }

    /// <summary>Whether the lower address of the two in a byte is in bits 3 to 0.</summary>
    public bool LowWordFirst { get; init; }

    /// <summary>Whether RAM runs through all ROWs of one COM, and not all COMs of one ROW.</summary>
    public bool ByCom { get; init; }

    public bool Wraps { get; init; }

    /// <summary>Whether each word holds its first pixel in its top bits.</summary>
    public bool Mirrored { get; init; }

    /// <summary>Whether the chip's pointer jumps over the addresses that a stride leaves unused.</summary>
    public bool SkipsGaps { get; init; }

    /// <summary>The commands that must be in force for an access to display RAM. Every call gives all of its fields.</summary>
    public EquatableArray<CommandCall> BeforeRam { get; init; }

    public bool NeedsOscillator { get; init; }

    public bool SlavesFirst { get; init; }

    public bool RamNeedsOscillator { get; init; }

    public bool CascadeNeedsStandby { get; init; }

    public EquatableArray<ModeModel> Modes { get; init; }

    public required EquatableArray<CommandModel> Commands { get; init; }

    public EquatableArray<RegisterModel> Registers { get; init; }

    public EquatableArray<MemoryModel> Memories { get; init; }

    /// <summary>The state at power-on. Every call gives all of its fields.</summary>
    public EquatableArray<CommandCall> PowerOn { get; init; }

    /// <summary>What every panel sends at start-up besides the commands that it finds by role. Fields may be left open.</summary>
    public EquatableArray<CommandCall> StartUp { get; init; }

    /// <summary>One more than the last address of the largest mode.</summary>
    public int Words => Modes.Max(mode => mode.Words);

    /// <summary>The ROWs from ROW 0 on, and the COMs, that it has in any mode.</summary>
    public (int Rows, int Coms) Pins => (Modes.Max(mode => mode.FirstRow + mode.Rows), Modes.Max(mode => mode.Coms));
}

namespace ChipSdk.Generator.Model.Panels;

/// <summary>A panel that passed every check, with its nesting flattened.</summary>
internal sealed record PanelModel
{
    public const string KeysMember = "Keys";
    public const string BuzzerMember = "Buzzer";

    public required TypeDeclaration Type { get; init; }

    public required int Width { get; init; }

    public required int Height { get; init; }

    public required EquatableArray<ChipSetupModel> Setups { get; init; }

    /// <summary>For each chip in bus order, the index of its set-up.</summary>
    public required EquatableArray<int> Chips { get; init; }

    public required EquatableArray<BlockModel> Blocks { get; init; }

    public required EquatableArray<IndicatorModel> Indicators { get; init; }

    public required FrameFormat Format { get; init; }

    public required PanelFeatures Features { get; init; }

    /// <summary>The tables that its own attributes name, which are compiled with it.</summary>
    public EquatableArray<(string File, GlassTable Table)> GlassTables { get; init; }

    public bool HasKeys => Indicators.Any(indicator => indicator.Kind == IndicatorKind.Key);

    public bool HasBuzzer => Setups.Any(setup => setup.RoleCommands.Any(command => (command.Roles & RoleGroups.Tone) != 0));

    public int PlaneBytes => Width * ((Height + 7) / 8);

    public int FrameBytes => Format switch
    {
        FrameFormat.OneColor => PlaneBytes,
        FrameFormat.TwoColor => 2 * PlaneBytes,
        FrameFormat.Gray => Width * Height,
        _ => 3 * Width * Height,
    };

    public int RamBytes => Chips.Sum(setup => Setups[setup].RamBytes);

    public ChipSetupModel SetupOf(int chip) => Setups[Chips[chip]];

    /// <summary>The indicators of one kind. The driver knows each by its index in this list.</summary>
    public IReadOnlyList<IndicatorModel> IndicatorsOf(IndicatorKind kind) => [.. Indicators.Where(indicator => indicator.Kind == kind)];

    public string PinsOf(RamBit bit) => bit.PinsIn(SetupOf(bit.Chip).Mode, SetupOf(bit.Chip).Chip.Display);
}

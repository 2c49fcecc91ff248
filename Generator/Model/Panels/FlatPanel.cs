namespace ChipSdk.Generator.Model.Panels;

/// <summary>A panel, or a whole upright chip, as something that can be placed: no nesting is left in it.</summary>
internal sealed record FlatPanel(
    int Width,
    int Height,
    IReadOnlyList<ChipSlot> Chips,
    IReadOnlyList<BlockModel> Blocks,
    IReadOnlyList<IndicatorModel> Indicators,
    FrameFormat Format = FrameFormat.OneColor);

namespace ChipSdk.Generator.Model;

/// <summary>
/// A RAM of bytes beside the display's. With no <c>Words</c> it has the addresses of display RAM.
/// <c>Word</c> has the fields of a byte, under the name of its generated struct.
/// </summary>
internal sealed record MemoryModel(
    string Name,
    BitPattern Write,
    BitPattern? Read,
    int? Words,
    int? Fill,
    EquatableArray<CommandCall> Before,
    CommandModel? Word,
    string Summary)
{
    /// <summary>If its bits say which LEDs may light, whether they run COM by COM and not ROW by ROW.</summary>
    public bool? EnablesByCom { get; init; }

    /// <summary>The distance between the enabling bits of two ROWs, and of two COMs. Each line of them starts a new byte.</summary>
    public (int RowStep, int ComStep) EnableStepsIn(ChipModel chip) =>
        EnablesByCom == true ? (1, (chip.Pins.Rows + 7) / 8 * 8) : ((chip.Pins.Coms + 7) / 8 * 8, 1);
}

namespace ChipSdk.Generator.Model;

/// <summary>A RAM of bytes beside the display's.</summary>
/// <param name="Name">The end of its methods' names.</param>
/// <param name="Write">The pointer that opens a write.</param>
/// <param name="Read">The pointer that opens a read; null if it cannot be read.</param>
/// <param name="Words">Its size; null if it has the addresses of display RAM.</param>
/// <param name="Fill">What a panel puts in every word at start-up, if anything.</param>
/// <param name="Before">The commands that must be in force for an access.</param>
/// <param name="Word">The fields of a word, under the name of its generated struct; null for plain bytes.</param>
/// <param name="Summary">What it holds.</param>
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

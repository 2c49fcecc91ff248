namespace ChipSdk.Simulation;

/// <summary>Tells which RAM mode a chip is in, also where its commands have not said.</summary>
internal sealed class ChipMode(ChipState chip)
{
    private readonly RamMode _largest = chip.Description.Modes.MaxBy(mode => mode.Words)!;

    // Whether the modes only show more or less of the same RAM, as on a VFD, so that all of it is there in each.
    private readonly bool _hasOneMap =
        !chip.Description.Wraps && chip.Description.Modes.DistinctBy(mode => (mode.RowStep, mode.ComStep, mode.FirstRow)).Count() == 1;

    public RamMode Current => chip.Settings.Mode ?? (chip.HistoryIsKnown ? chip.Description.Modes[0] : chip.Board?.Mode ?? SmallestThatFits());

    /// <summary>Whether the mode is not the board's, or has no default and was never set.</summary>
    public bool IsWrong => chip.Board is not null && (chip.Settings.Mode is null ? chip.HistoryIsKnown : chip.Settings.Mode != chip.Board.Mode);

    /// <summary>The mode whose addresses the chip has. Where nothing tells the mode it is the largest, so that no write is folded back.</summary>
    public RamMode Addressing => _hasOneMap || (chip.Settings.Mode is null && !chip.HistoryIsKnown && chip.Board is null) ? _largest : Current;

    private RamMode SmallestThatFits()
    {
        // An SPI port's padding can add one word to a full frame.
        int words = chip.Ram.HighestWritten;
        RamMode first = chip.Description.Modes[0];
        return words <= first.Words ? first : chip.Description.Modes.Where(mode => mode.Words >= words).MinBy(mode => mode.Words)!;
    }
}

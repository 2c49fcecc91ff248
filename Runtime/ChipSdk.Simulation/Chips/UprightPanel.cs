namespace ChipSdk.Simulation;

/// <summary>Lays bare chips out from left to right, each upright in the mode that it is in.</summary>
internal static class UprightPanel
{
    public static PanelDescription Of(IReadOnlyList<ChipState> chips)
    {
        var blocks = new List<PixelBlock>();
        int width = 0;
        foreach (ChipState chip in chips)
        {
            blocks.AddRange(BlocksOf(chip.Number, chip.Mode, left: width));
            width += chip.Mode.Rows;
        }

        return new PanelDescription
        {
            Name = chips[0].Description.Name,
            Width = width,
            Height = chips.Max(chip => chip.Mode.Coms),
            Format = chips.Any(chip => chip.Mode.PixelBits > 1) ? FrameFormat.Gray : FrameFormat.OneColor,
            Chips = [.. chips.Select(chip => new ChipSetup { Chip = chip.Description, ModeIndex = chip.Description.Modes.IndexOf(chip.Mode) })],
            Blocks = [.. blocks],
        };
    }

    private static IEnumerable<PixelBlock> BlocksOf(int chip, RamMode mode, int left)
    {
        PixelBlock Block(int x, int y, int width, int height) =>
            new(left + x, y, width, height, new RamBit(chip, mode.BitOf(mode.FirstRow + x, y)), mode.RowStep, mode.ComStep) { PixelBits = mode.PixelBits };

        // Where words are mirrored, the LEDs' bits are not evenly spaced.
        return mode.BitFlip == 0
            ? [Block(0, 0, mode.Rows, mode.Coms)]
            : from x in Enumerable.Range(0, mode.Rows) from y in Enumerable.Range(0, mode.Coms) select Block(x, y, 1, 1);
    }
}

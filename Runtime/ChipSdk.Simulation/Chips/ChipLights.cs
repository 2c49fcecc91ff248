namespace ChipSdk.Simulation;

/// <summary>Works out which LEDs a chip lights.</summary>
internal static class ChipLights
{
    public static ChipOutput OutputOf(ChipState chip)
    {
        RamMode wired = chip.Board?.Mode ?? chip.Mode;
        byte[] litBits = LitBits(chip, chip.Mode, wired);

        // Two modes can agree on a picture. It is hidden then, so that no test passes with the wrong one.
        if (chip.Modes.IsWrong && litBits.SequenceEqual(LitBits(chip, wired, wired)))
        {
            Array.Clear(litBits);
        }

        return new ChipOutput(litBits, chip.Settings.Duty ?? 1, chip.Settings.BlinkPeriod);
    }

    // LEDs hang on pins, not on RAM bits. So a chip in another mode than the board's lights other LEDs.
    private static byte[] LitBits(ChipState chip, RamMode driven, RamMode wired)
    {
        byte[] litBits = new byte[((wired.Words * chip.Description.WordBits) + 7) / 8];
        bool isLit = chip.IsLit && chip.Settings.Duty != 0;
        int endRow = Math.Min(driven.FirstRow + driven.Rows, wired.FirstRow + wired.Rows);
        for (int row = Math.Max(driven.FirstRow, wired.FirstRow); isLit && row < endRow; row++)
        {
            for (int com = 0; com < Math.Min(driven.Coms, wired.Coms); com++)
            {
                int level = chip.MayLight(row, com) ? chip.Ram.Level(driven.BitOf(row, com), driven.PixelBits) : 0;
                int bit = wired.BitOf(row, com);

                // A level never lies across two bytes.
                litBits[bit / 8] |= (byte)(Rescale(level, driven.PixelBits, wired.PixelBits) << (bit % 8));
            }
        }

        return litBits;
    }

    private static int Rescale(int level, int fromBits, int toBits) => level * ((1 << toBits) - 1) / ((1 << fromBits) - 1);
}

namespace ChipSdk;

/// <summary>Compares what a panel's chips hold with what they should.</summary>
internal static class RamCheck
{
    /// <summary>Unless all is well, it leaves the chips for the next operation to repair.</summary>
    public static IReadOnlyList<RamMismatch> Compare(PanelDescription panel, PanelSequencer chips)
    {
        List<RamMismatch>? mismatches = null;
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            CompareChip(chip, panel.Chips[chip]);
        }

        return mismatches is null ? Array.Empty<RamMismatch>() : mismatches;

        void CompareChip(int chip, ChipSetup setup)
        {
            Span<byte> actual = stackalloc byte[setup.Mode.Addresses.Count];
            try
            {
                chips.LinkTo(chip).Read(0, actual);
            }
            catch (IOException)
            {
                chips.Roster.MarkOutOfSync();
                throw;
            }

            for (int position = 0; position < actual.Length; position++)
            {
                byte expected = (byte)RamWords.Get(chips.Ram.Flushed.Words.Of(chip), setup.Chip.WordBits, position);
                if (actual[position] != expected)
                {
                    chips.Roster.MarkOutOfSync();
                    mismatches ??= [];
                    mismatches.Add(new RamMismatch(chip, setup.Mode.Addresses.AddressAt(position), expected, actual[position]));
                }
            }
        }
    }
}

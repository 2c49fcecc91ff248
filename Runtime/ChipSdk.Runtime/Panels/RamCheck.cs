namespace ChipSdk;

/// <summary>Compares what a panel's chips hold with what they should.</summary>
internal static class RamCheck
{
    public static IReadOnlyList<RamMismatch> Compare(PanelDescription panel, PanelSequencer chips)
    {
        List<RamMismatch>? mismatches = null;
        for (int chip = 0; chip < panel.Chips.Length; chip++)
        {
            CompareChip(panel.Chips[chip], chip, chips.LinkTo(chip), chips.Ram.Flushed.Of(chip), ref mismatches);
        }

        return mismatches is null ? Array.Empty<RamMismatch>() : mismatches;
    }

    private static void CompareChip(ChipSetup setup, int chip, ChipLink link, ReadOnlySpan<byte> image, ref List<RamMismatch>? mismatches)
    {
        Span<byte> actual = stackalloc byte[setup.Mode.Addresses.Count];
        link.Read(0, actual);
        for (int position = 0; position < actual.Length; position++)
        {
            byte expected = (byte)RamWords.Get(image, setup.Chip.WordBits, position);
            if (actual[position] != expected)
            {
                mismatches ??= [];
                mismatches.Add(new RamMismatch(chip, setup.Mode.Addresses.AddressAt(position), expected, actual[position]));
            }
        }
    }
}

namespace ChipSdk;

/// <summary>Shares out the addresses of one I2C bus.</summary>
internal static class I2cAddresses
{
    /// <summary>Gives each chip the lowest free address of its range, or 0 if none is left. If that leaves a chip out, any way would.</summary>
    public static int[] LowestFree(IReadOnlyList<(int First, int Last)> ranges)
    {
        int[] addresses = new int[ranges.Count];
        var taken = new HashSet<int>();

        // The chip whose range ends first has the least choice, so it chooses first.
        foreach (int chip in Enumerable.Range(0, ranges.Count).OrderBy(chip => ranges[chip].Last))
        {
            (int first, int last) = ranges[chip];
            addresses[chip] = Enumerable.Range(first, last - first + 1).FirstOrDefault(taken.Add);
        }

        return addresses;
    }
}

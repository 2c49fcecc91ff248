namespace ChipSdk.Descriptions;

/// <summary>Decides which I2C address each of several chips has. The simulator, the tool and hosted panels all ask here.</summary>
public static class I2cAddressPlan
{
    /// <summary>Returns whether each of the chips can have an address of its own. If not, they need several buses or a multiplexer.</summary>
    internal static bool FitsOneBus(IReadOnlyList<ChipDescription> chips) => !LowestFree(chips).Contains(0);

    /// <summary>Checks the given addresses or, if there are none, gives each chip the lowest of its range that is still free.</summary>
    /// <param name="chips">The chips on one I2C bus, in order.</param>
    /// <param name="addresses">The addresses that the user chose, if any.</param>
    /// <exception cref="ArgumentException">A chip is not on I2C, or cannot have an address of its own.</exception>
    public static int[] ForChips(IReadOnlyList<ChipDescription> chips, IReadOnlyList<int>? addresses = null)
    {
        ArgumentNullException.ThrowIfNull(chips);
        if (addresses is not null && addresses.Count != chips.Count)
        {
            throw new ArgumentException($"{addresses.Count} I2C addresses were given, but there are {chips.Count} chips.", nameof(addresses));
        }

        int[] assigned = [.. addresses ?? LowestFree(chips)];
        var taken = new HashSet<int>();
        foreach ((int chip, int address) in assigned.Index())
        {
            I2cBusDescription bus = BusOf(chips[chip]);
            if (!bus.Has(address) || !taken.Add(address))
            {
                int wanted = addresses is null ? bus.LastAddress : address;
                string message = $"Chip {chip} cannot have the I2C address 0x{wanted:X2}: each {chips[chip].Name} needs one of its own from ";
                throw new ArgumentException(message + bus.RangeFor(address), nameof(addresses));
            }
        }

        return assigned;
    }

    private static I2cBusDescription BusOf(ChipDescription? chip) =>
        chip?.Bus as I2cBusDescription ?? throw new ArgumentException($"{chip?.Name ?? "null"} is not an I2C chip.");

    private static int[] LowestFree(IReadOnlyList<ChipDescription> chips) =>
        I2cAddresses.LowestFree([.. chips.Select(BusOf).Select(bus => (bus.FirstAddress, bus.LastAddress))]);
}

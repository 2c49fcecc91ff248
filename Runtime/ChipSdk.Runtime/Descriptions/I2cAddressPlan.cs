namespace ChipSdk.Descriptions;

/// <summary>Decides which I2C address each of several chips has. The simulator, the tool and hosted panels all ask here.</summary>
public static class I2cAddressPlan
{
    /// <summary>Returns whether each of the chips can have an address of its own. If not, they need several buses or a multiplexer.</summary>
    internal static bool FitsOneBus(IReadOnlyList<ChipDescription> chips) => !LowestFree(BusesOf(chips)).Contains(0);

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

        I2cBusDescription[] buses = BusesOf(chips);
        int[] assigned = [.. addresses ?? LowestFree(buses)];
        var taken = new HashSet<int>();
        foreach ((int chip, int address) in assigned.Index())
        {
            I2cBusDescription bus = buses[chip];
            if (address < bus.FirstAddress || address > bus.LastAddress || !taken.Add(address))
            {
                string range = $"0x{bus.FirstAddress:X2} to 0x{bus.LastAddress:X2}";
                int wanted = addresses is null ? bus.LastAddress : address;
                string message = $"Chip {chip} cannot have the I2C address 0x{wanted:X2}: each {chips[chip].Name} needs one of its own from {range}.";
                throw new ArgumentException(message + bus.AdviceOn(address), nameof(addresses));
            }
        }

        return assigned;
    }

    private static I2cBusDescription[] BusesOf(IReadOnlyList<ChipDescription> chips)
    {
        return [.. chips.Select(BusOf)];

        I2cBusDescription BusOf(ChipDescription? chip) =>
            chip?.Bus as I2cBusDescription ?? throw new ArgumentException($"{chip?.Name ?? "null"} is not an I2C chip.", nameof(chips));
    }

    private static int[] LowestFree(I2cBusDescription[] buses) =>
        I2cAddresses.LowestFree([.. buses.Select(bus => (bus.FirstAddress, bus.LastAddress))]);
}

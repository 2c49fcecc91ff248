using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>Straps a circuit's chips to their I2C addresses.</summary>
internal static class I2cAddresses
{
    /// <summary>Checks the given addresses or, if there are none, gives each chip the lowest that is free.</summary>
    public static int[] Assign(Circuit circuit, IReadOnlyList<int>? addresses)
    {
        if (addresses is not null && addresses.Count != circuit.Chips.Length)
        {
            throw new ArgumentException($"{addresses.Count} I2C addresses were given, but there are {circuit.Chips.Length} chips.", nameof(addresses));
        }

        int[] assigned = new int[circuit.Chips.Length];
        var taken = new HashSet<int>();

        // The chip whose range ends first has the least choice, so it chooses first.
        foreach (ChipState chip in circuit.Chips.OrderBy(chip => BusOf(chip).LastAddress))
        {
            I2cBusDescription bus = BusOf(chip);
            int address = addresses?[chip.Number] ?? bus.FirstAddress;
            while (addresses is null && address < bus.LastAddress && taken.Contains(address))
            {
                address++;
            }

            if (!CanHave(bus, address) || !taken.Add(address))
            {
                string range = $"0x{bus.FirstAddress:X2} to 0x{bus.LastAddress:X2}";
                string message = $"Chip {chip.Number} cannot have the I2C address 0x{address:X2}: each {chip.Description.Name} needs one of its own from {range}.";
                throw new ArgumentException(message, nameof(addresses));
            }

            assigned[chip.Number] = address;
        }

        return assigned;
    }

    public static bool CanHave(I2cBusDescription bus, int address) => address >= bus.FirstAddress && address <= bus.LastAddress;

    public static void ReportNoAcknowledge(Journal journal, int? chip, int address) =>
        journal.Report(FindingKind.NoAcknowledge, chip, $"A transfer to address 0x{address:X2} was not acknowledged. Check the chip's power, its address pins, SDA and SCL.", address);

    private static I2cBusDescription BusOf(ChipState chip) => (I2cBusDescription)chip.Description.Bus;
}

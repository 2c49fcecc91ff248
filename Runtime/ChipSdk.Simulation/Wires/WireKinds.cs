namespace ChipSdk.Simulation;

/// <summary>The one place that tells the kinds of wires apart: select and clock, and I2C.</summary>
internal static class WireKinds
{
    public static bool IsOnI2c(ChipDescription chip) => chip.Bus is I2cBusDescription;

    public static LiveBus Connect(Circuit circuit, SimulatorOptions options, Random junk) => AreOnI2c(circuit)
        ? new LiveI2cBus(circuit, options, options.Plan ?? VirtualWiring.OfI2cChips(circuit, options))
        : new LiveSerialBus(circuit, options, options.Plan ?? VirtualWiring.OfSerialChips(circuit, options), new Random(junk.Next()));

    public static CapturedBus Follow(Circuit circuit, bool hasShiftRegister, IReadOnlyList<int>? addresses) =>
        AreOnI2c(circuit) ? new CapturedI2cBus(circuit, addresses) : new CapturedSerialBus(circuit, hasShiftRegister);

    private static bool AreOnI2c(Circuit circuit)
    {
        ChipDescription first = circuit.Chips[0].Description;
        ChipDescription? other = circuit.Descriptions.FirstOrDefault(chip => IsOnI2c(chip) != IsOnI2c(first));
        return other is null
            ? IsOnI2c(first)
            : throw new ArgumentException($"{first.Name} and {other.Name} cannot share a bus: the chips must be all serial or all I2C.");
    }
}

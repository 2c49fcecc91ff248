namespace ChipSdk.Simulation;

/// <summary>The one place that tells the kinds of wires apart: select and clock, and I2C.</summary>
internal static class WireKinds
{
    public static bool IsOnI2c(ChipDescription chip) => chip.Bus is I2cBusDescription;

    public static bool AreAlike(ChipDescription one, ChipDescription other) => IsOnI2c(one) == IsOnI2c(other);

    public static LiveBus Connect(Circuit circuit, SimulatorOptions options, Random junk) =>
        IsOnI2c(circuit.Chips[0].Description) ? new LiveI2cBus(circuit, options) : new LiveSerialBus(circuit, options, new Random(junk.Next()));

    public static CapturedBus Follow(Circuit circuit, ReplayOptions options) =>
        IsOnI2c(circuit.Chips[0].Description) ? new CapturedI2cBus(circuit, options) : new CapturedSerialBus(circuit, options);
}

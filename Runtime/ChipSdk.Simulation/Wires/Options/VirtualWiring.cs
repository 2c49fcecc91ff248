using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>Turns the simulator's options into the record that describes real pins and ports too.</summary>
internal static class VirtualWiring
{
    public static PanelWiring OfSerialChips(Circuit circuit, SimulatorOptions options)
    {
        SimulatorPins pins = options.Pins ?? VirtualPins.For(circuit.Chips.Length);
        var wiring = new PanelWiring { NameOf = NameOf };
        if (options.UsesSpi)
        {
            (wiring.Bus, wiring.SpiClock) = (BusKind.Spi, options.SpiClock);
        }
        else
        {
            (wiring.Wr, wiring.Data) = (pins.Wr, pins.Data);
            wiring.Rd = options.WireRd ? pins.Rd : null;
            wiring.DataOut = HasDataOut(circuit) ? pins.DataOut : null;
        }

        if (options.UsesShiftRegister)
        {
            (wiring.ShiftInput, wiring.ShiftClock) = (pins.ShiftInput, pins.ShiftClock);
            if (!wiring.HasShiftRegister)
            {
                Refuse(nameof(pins.ShiftInput), "is missing.");
            }
        }
        else if (options.Wiring != Wiring.Spi)
        {
            wiring.Selects = pins.Selects ?? [];
        }

        // A virtual port may be in a mode that suits no chip, to show what happens then.
        return WiringPlanner.Plan(wiring, circuit.Descriptions, Refuse) with { SpiMode = options.SpiMode };
    }

    public static PanelWiring OfI2cChips(Circuit circuit, SimulatorOptions options)
    {
        ChipDescription[] chips = circuit.Descriptions;
        bool needsMultiplexer = circuit.Panel is not null && !I2cAddressPlan.FitsOneBus(chips);
        IReadOnlyList<int>? buses = options.I2cBuses ?? (needsMultiplexer ? [.. Enumerable.Range(1, chips.Length)] : null);
        return WiringPlanner.Plan(new PanelWiring { Bus = BusKind.I2c, I2cBus = buses, I2cAddresses = options.I2cAddresses }, chips, Refuse);
    }

    public static bool HasDataOut(Circuit circuit) =>
        circuit.Chips.Any(chip => chip.Description.Bus is ISelectWires { ReadPath: ReadPath.DataOutLine });

    private static void Refuse(string property, string problem) => throw new ArgumentException($"{NameOf(property)} {problem}");

    private static string NameOf(string property) => property switch
    {
        nameof(PanelWiring.I2cBus) => "SimulatorOptions.I2cBuses",
        nameof(PanelWiring.I2cAddresses) or nameof(PanelWiring.SpiClock) => $"SimulatorOptions.{property}",
        _ => $"SimulatorOptions.Pins.{property}",
    };
}

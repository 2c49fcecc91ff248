using System.Device.Spi;

namespace ChipSdk;

/// <summary>
/// Which pins and ports a panel's chips are on. Pins go by their GPIO numbers, and <see cref="WiringPlanner"/> fills in the defaults.
/// </summary>
internal sealed record PanelWiring
{
    // The properties have setters, since the configuration binder's generator passes over init-only ones.
    public BusKind Bus { get; set; }

    public int? Wr { get; set; }

    public int? Data { get; set; }

    public int? Rd { get; set; }

    /// <summary>The pin of a chip's separate data output, if it is not tied to DATA.</summary>
    public int? DataOut { get; set; }

    public IReadOnlyList<int>? Selects { get; set; }

    public int? ShiftInput { get; set; }

    public int? ShiftClock { get; set; }

    /// <summary>The number of chips on that register, if the panel does not use them all.</summary>
    public int? ShiftOutputs { get; set; }

    /// <summary>The GPIO chip's label or device. The default is a Raspberry Pi's header.</summary>
    public string? GpioChip { get; set; }

    public int? SpiBus { get; set; }

    /// <summary>The port's own select for each chip, by default 0, 1 and so on. With GPIO selects, the one that opens the port.</summary>
    public IReadOnlyList<int>? SpiSelects { get; set; }

    /// <summary>The SPI clock in hertz. The default is the fastest that suits every chip.</summary>
    public int? SpiClock { get; set; }

    public SpiMode? SpiMode { get; set; }

    /// <summary>One I2C bus for all the chips, or one for each, as behind a multiplexer. The default is bus 1.</summary>
    public IReadOnlyList<int>? I2cBus { get; set; }

    public IReadOnlyList<int>? I2cAddresses { get; set; }

    /// <summary>Turns a property's name into the one that the user typed, such as a key or an option.</summary>
    internal Func<string, string> NameOf { get; init; } = static property => property;

    internal bool HasShiftRegister => ShiftInput is not null || ShiftClock is not null;

    internal bool HasGpioSelects => Bus == BusKind.Gpio || (Bus == BusKind.Spi && (HasShiftRegister || Selects is not null));

    public override string ToString()
    {
        string selects = HasShiftRegister
            ? $"a shift register with its input on GPIO {ShiftInput} and its clock on GPIO {ShiftClock}"
            : HasGpioSelects ? $"selects on GPIO {List(Selects)}" : $"its own selects {List(SpiSelects)}";
        return Bus switch
        {
            BusKind.Gpio => $"WR on GPIO {Wr}, DATA on GPIO {Data} and {selects}",
            BusKind.Spi => $"SPI bus {SpiBus} at {SpiClock} Hz and {selects}",
            _ => $"{List(I2cAddresses?.Select(address => $"0x{address:X2}"))} on I2C bus {List(I2cBus)}",
        };

        static string List<T>(IEnumerable<T>? items) => string.Join(", ", items ?? []);
    }

    /// <exception cref="ArgumentException">The wiring does not suit the chips. The message names each wrong property.</exception>
    /// <exception cref="IOException">A pin or a port cannot be opened.</exception>
    public PanelConnection Open(IReadOnlyList<ChipDescription> chips, Ports ports)
    {
        var problems = new List<string>();
        PanelWiring plan = WiringPlanner.Plan(this, chips, (property, problem) => problems.Add($"{NameOf(property)} {problem}"));
        return problems.Count == 0 ? new PanelConnection(plan, ports) : throw new ArgumentException(string.Join(' ', problems));
    }
}

using System.CommandLine;
using System.Device.Spi;
using System.Text.Json;

namespace ChipSdk.Tool.Hardware;

/// <summary>The options that fill in a real board's <see cref="PanelWiring"/>.</summary>
internal sealed class PinOptions(Ports ports)
{
    private const int MaxNumber = 9999;

    private readonly Option<int?> _wr = Number("--wr", "PIN", "the GPIO number of WR.");
    private readonly Option<int?> _data = Number("--data", "PIN", "the GPIO number of DATA.");
    private readonly Option<int?> _rd = Number("--rd", "PIN", "the GPIO number of RD, if it is wired.");
    private readonly Option<int?> _dataOut = Number("--data-out", "PIN", "the GPIO number of DO, if it is wired.");
    private readonly Option<int[]> _cs = Numbers("--cs", "PIN", "each chip's CS, or a shift register's input.");
    private readonly Option<int?> _clk = Number("--clk", "PIN", "the clock of the shift register that selects the chips.");
    private readonly Option<string> _gpioChip =
        OptionKinds.Text("--gpio-chip", "LABEL", "Real board: the GPIO chip, if this is no Raspberry Pi.");
    private readonly Option<int?> _spi =
        Number("--spi", "BUS", "an SPI bus for WR and DATA. Without --cs, the port's own selects are used.");
    private readonly Option<int[]> _spiSelects = Numbers("--spi-cs", "N", "each chip's select of the SPI port. By default 0, 1 and so on.");
    private readonly Option<int?> _spiMode = Number("--spi-mode", "0|3", "the SPI mode. By default 0.");
    private readonly Option<int[]> _i2c = Numbers("--i2c", "BUS", "the I2C bus, or one for each chip.");
    private readonly Option<int[]> _addresses =
        Numbers("--address", "0xNN", "each chip's I2C address. By default the lowest that are free.");

    public Option[] All => [.. Serial, _i2c, _addresses];

    private Option[] Serial => [_wr, _data, _rd, _dataOut, _cs, _clk, _gpioChip, _spi, _spiSelects, _spiMode];

    public bool AreGiven(ParseResult parsed) => All.Any(parsed.Has);

    /// <summary>Returns how many chips the selects, buses or addresses reach, as far as they tell.</summary>
    public int CountChips(ParseResult parsed) =>
        new[] { _cs, _spiSelects, _i2c, _addresses }.Max(option => ListOf(parsed, option)?.Length ?? 1);

    public Connection Open(ParseResult parsed, IReadOnlyList<ChipDescription> chips)
    {
        bool isOnI2c = chips[0].Bus is I2cBusDescription;
        if (isOnI2c)
        {
            parsed.Refuse($"is for serial chips, but the {chips[0].Name} is on I2C", Serial);
        }
        else
        {
            parsed.Refuse($"is for I2C, but the {chips[0].Name} is a serial chip", _i2c, _addresses);
        }

        int[]? selects = ListOf(parsed, _cs);
        bool shifts = parsed.Has(_clk);
        if (shifts && selects is not [_])
        {
            throw new ToolException("With --clk, --cs must be one pin: the shift register's input.");
        }

        var wiring = new PanelWiring
        {
            Bus = isOnI2c ? BusKind.I2c : parsed.Has(_spi) ? BusKind.Spi : BusKind.Gpio,
            Wr = parsed.GetValue(_wr),
            Data = parsed.GetValue(_data),
            Rd = parsed.GetValue(_rd),
            DataOut = parsed.GetValue(_dataOut),
            Selects = shifts ? null : selects,
            ShiftInput = shifts ? selects![0] : null,
            ShiftClock = parsed.GetValue(_clk),
            GpioChip = parsed.GetValue(_gpioChip),
            SpiBus = parsed.GetValue(_spi),
            SpiSelects = ListOf(parsed, _spiSelects),
            SpiMode = (SpiMode?)parsed.GetValue(_spiMode),
            I2cBus = ListOf(parsed, _i2c),
            I2cAddresses = ListOf(parsed, _addresses),
            NameOf = OptionOf,
        };
        return new Connection(wiring.Open(chips, ports));
    }

    private static string OptionOf(string property) => property switch
    {
        nameof(PanelWiring.Selects) or nameof(PanelWiring.ShiftInput) => "--cs",
        nameof(PanelWiring.ShiftClock) => "--clk",
        nameof(PanelWiring.SpiBus) => "--spi",
        nameof(PanelWiring.SpiSelects) => "--spi-cs",
        nameof(PanelWiring.I2cBus) => "--i2c",
        nameof(PanelWiring.I2cAddresses) => "--address",
        _ => $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(property)}",
    };

    private static int[]? ListOf(ParseResult parsed, Option<int[]> option) => parsed.Has(option) ? parsed.GetValue(option) : null;

    private static Option<int?> Number(string name, string helpName, string description) =>
        OptionKinds.Number(name, helpName, 0, MaxNumber, $"Real board: {description}");

    private static Option<int[]> Numbers(string name, string helpName, string description) =>
        OptionKinds.Numbers(name, $"{helpName},...", 0, MaxNumber, $"Real board: {description}");
}

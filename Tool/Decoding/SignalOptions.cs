using System.CommandLine;
using ChipSdk.Simulation;
using ChipSdk.Simulation.Captures;

namespace ChipSdk.Tool.Decoding;

/// <summary>The options that tell what a capture does not say for itself.</summary>
internal sealed class SignalOptions
{
    private readonly Option<string> _wr = OptionKinds.Text("--wr", "SIGNAL", "The write clock, if it has no usual name.");
    private readonly Option<string> _data = OptionKinds.Text("--data", "SIGNAL", "The serial data line.");
    private readonly Option<string[]> _cs = OptionKinds.Texts("--cs", "SIGNAL,...", "Each chip's select, or a shift register's input.");
    private readonly Option<string> _clk = OptionKinds.Text("--clk", "SIGNAL", "The clock of the shift register that selects the chips.");
    private readonly Option<string> _rd = OptionKinds.Text("--rd", "SIGNAL", "The read clock.");
    private readonly Option<string> _dataOut = OptionKinds.Text("--data-out", "SIGNAL", "The line on which the chips answer, if they have one.");
    private readonly Option<string> _scl = OptionKinds.Text("--scl", "SIGNAL", "The I2C clock.");
    private readonly Option<string> _sda = OptionKinds.Text("--sda", "SIGNAL", "The I2C data line.");
    private readonly Option<int[]> _addresses = OptionKinds.Numbers("--address", "0xNN,...", 0, 127, "Each chip's I2C address.");
    private readonly Option<bool> _fromPowerOn = OptionKinds.Flag("--from-power-on", "The capture begins as the chips get power.");
    private readonly Option<double?> _sampleRate = OptionKinds.Value<double>(
        "--sample-rate",
        "RATE",
        "The samples a second, such as 24MHz, if the file does not say.",
        text => Quantity.Hertz(text) is > 0 and double hertz ? hertz : null,
        "from 1Hz to 1000GHz, such as 24MHz or 500000");

    private readonly Option<double?> _threshold = OptionKinds.Value(
        "--threshold",
        "VOLTS",
        "The voltage above which an analogue channel is high. By default it is measured.",
        text => CsvValues.ParseReading(text),
        "a voltage, such as 1.6 or 800mV");

    private readonly Option<BitOrder?> _bitOrder = OptionKinds.Choice(
        "--bit-order", "How the analyser that made a table of SPI bytes was set. By default, as the chip needs.", Enum.GetValues<BitOrder>());

    private readonly Option<int?> _wordBits = OptionKinds.Number(
        "--word-bits", "N", 1, 64, "The bits in each word of that table. By default its values tell.");

    public Option[] All =>
        [_wr, _data, _cs, _clk, _rd, _dataOut, _scl, _sda, _addresses, _sampleRate, _threshold, _bitOrder, _wordBits, _fromPowerOn];

    public CaptureOptions Read(ParseResult parsed, ChipDescription chip)
    {
        if (WireKinds.IsOnI2c(chip))
        {
            string reason = $"is for serial chips, but the {chip.Name} is on I2C. Use --scl and --sda";
            parsed.Refuse(reason, _wr, _data, _cs, _clk, _rd, _dataOut, _bitOrder, _wordBits);
        }
        else
        {
            parsed.Refuse($"is for I2C, but the {chip.Name} is a serial chip. Use --wr, --data and --cs", _scl, _sda, _addresses);
        }

        return new CaptureOptions
        {
            Wr = parsed.GetValue(_wr),
            Data = parsed.GetValue(_data),
            Selects = parsed.GetValue(_cs) ?? [],
            ShiftClock = parsed.GetValue(_clk),
            Rd = parsed.GetValue(_rd),
            DataOut = parsed.GetValue(_dataOut),
            Scl = parsed.GetValue(_scl),
            Sda = parsed.GetValue(_sda),
            I2cAddresses = parsed.GetValue(_addresses) ?? [],
            SampleRate = parsed.GetValue(_sampleRate),
            Threshold = parsed.GetValue(_threshold),
            TableBitOrder = parsed.GetValue(_bitOrder),
            TableWordBits = parsed.GetValue(_wordBits),
            FromPowerOn = parsed.GetValue(_fromPowerOn),
            AreFromCommandLine = true,
        };
    }
}

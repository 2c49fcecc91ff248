using System.CommandLine;
using ChipSdk.Linux;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Doctor;

internal sealed class DoctorCommand : ToolCommand
{
    private const int MaxNumber = 9999;

    private readonly Option<int[]> _pins = OptionKinds.Numbers("--pins", "PIN,...", 0, MaxNumber, "The GPIO numbers that the display uses.");
    private readonly Option<int?> _spi = OptionKinds.Number("--spi", "BUS", 0, MaxNumber, "The SPI bus that the display needs.");
    private readonly Option<int?> _i2c = OptionKinds.Number("--i2c", "BUS", 0, MaxNumber, "The I2C bus that the display needs.");
    private readonly Option<string> _chip = OptionKinds.Text("--gpio-chip", "LABEL", "The GPIO chip, on a board that is no Raspberry Pi.");

    public DoctorCommand(Host host)
        : base(host, "doctor", "Check this computer's pins and ports, and say how to fix each problem. It drives no pin.")
    {
        // So that the wiring can be pasted from a show command.
        foreach (string alias in (string[])["--wr", "--data", "--cs", "--clk", "--rd"])
        {
            _pins.Aliases.Add(alias);
        }

        AddOptions(_pins, _spi, _i2c, _chip);
        SetAction(Run);
    }

    public override string[] Examples => ["", "--pins 22,17,5", "--i2c 1"];

    private int Run(ParseResult parsed)
    {
        IKernel kernel = Host.Kernel ?? throw new ToolException("doctor examines Linux. Run it on the board that the display is wired to.");
        int[] pins = parsed.GetValue(_pins)!;
        int? spi = parsed.GetValue(_spi);
        int? i2c = parsed.GetValue(_i2c);
        bool needsPins = pins.Length > 0 || (spi is null && i2c is null);

        var examination = new Examination(kernel);
        Symptom[] report =
        [
            examination.Model(),
            .. examination.Gpio(parsed.GetValue(_chip), pins, needsPins),
            examination.Port(PortKind.Spi, spi),
            examination.Port(PortKind.I2c, i2c),
        ];

        TextTable.Write(Host, report.Select(symptom => new[] { symptom.Subject, WordFor(symptom.Health), symptom.Text }));
        return report.Any(symptom => symptom.Health == Health.Problem) ? ExitCode.FoundMistakes : ExitCode.Success;
    }

    private static string WordFor(Health health) => health switch
    {
        Health.Problem => "PROBLEM",
        Health.Note => "note",
        _ => "ok",
    };
}

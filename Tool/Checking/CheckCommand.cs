using System.CommandLine;
using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Checking;

/// <summary><c>chipsdk check</c></summary>
internal sealed class CheckCommand : ToolCommand
{
    private readonly Host _host;
    private readonly Argument<string> _file = new("FILE") { Description = "A *.chip.json file, or the name of a shipped chip." };

    public CheckCommand(Host host)
        : base("check", "Print a definition's errors, or its commands and RAM map to hold against the datasheet.")
    {
        _host = host;
        Add(_file);
        SetAction(Run);
    }

    public override string[] Examples => ["MyChip.chip.json", Shipped.SerialExample.Chips[0].Chip.Name];

    private int Run(ParseResult parsed)
    {
        try
        {
            WriteReport(LoadedChip.Load(parsed.GetRequiredValue(_file)).Description);
            return ExitCode.Success;
        }
        catch (CompilerException error)
        {
            error.WriteTo(_host.Error);
            return ExitCode.FoundMistakes;
        }
    }

    private void WriteReport(ChipDescription chip)
    {
        TextTable.Write(_host, ChipFacts.Of(chip));
        _host.Out.WriteLine();
        TextTable.Write(_host, CommandTable.Of(chip));
        if (!chip.Registers.IsEmpty)
        {
            _host.Out.WriteLine();
            TextTable.Write(_host, CommandTable.RegistersOf(chip));
        }

        if (!chip.Memories.IsEmpty)
        {
            _host.Out.WriteLine();
            TextTable.Write(_host, CommandTable.MemoriesOf(chip));
        }

        foreach (RegisterDescription keys in chip.Registers.Where(register => register.Kind == RegisterKind.Keys))
        {
            _host.Out.WriteLine();
            RamMap.WriteKeys(_host.Out, keys);
        }

        foreach (RamMode mode in chip.Modes)
        {
            _host.Out.WriteLine();
            RamMap.Write(_host.Out, chip, mode);
        }
    }
}

using System.CommandLine;
using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Checking;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string> _file = new("FILE") { Description = "A *.chip.json file, or the name of a shipped chip." };

    public CheckCommand(Host host)
        : base(host, "check", "Print a definition's errors, or its commands and RAM map to hold against the datasheet.")
    {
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
            error.WriteTo(Host.Error);
            return ExitCode.FoundMistakes;
        }
    }

    private void WriteReport(ChipDescription chip)
    {
        TextTable.Write(Host, ChipFacts.Of(chip));
        Host.Out.WriteLine();
        TextTable.Write(Host, CommandTable.Of(chip));
        if (!chip.Registers.IsEmpty)
        {
            Host.Out.WriteLine();
            TextTable.Write(Host, CommandTable.RegistersOf(chip));
        }

        if (!chip.Memories.IsEmpty)
        {
            Host.Out.WriteLine();
            TextTable.Write(Host, CommandTable.MemoriesOf(chip));
        }

        foreach (RegisterDescription keys in chip.Registers.Where(register => register.Kind == RegisterKind.Keys))
        {
            Host.Out.WriteLine();
            RamMap.WriteKeys(Host.Out, keys);
        }

        foreach (RamMode mode in chip.Modes)
        {
            Host.Out.WriteLine();
            RamMap.Write(Host.Out, chip, mode);
        }
    }
}

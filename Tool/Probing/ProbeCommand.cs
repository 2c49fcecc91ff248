using System.CommandLine;
using ChipSdk.Simulation;
using ChipSdk.Tool.Hardware;
using ChipSdk.Tool.Loading;

namespace ChipSdk.Tool.Probing;

internal sealed class ProbeCommand : ToolCommand
{
    private readonly PinOptions _pins;
    private readonly Option<string> _chip = OptionKinds.Text("--chip", "NAME", "The board's chip: a shipped one, or a *.chip.json file.");
    private readonly Option<int?> _count =
        OptionKinds.Number("--chips", "N", 1, 64, "How many there are. By default, one for each select or address.");
    private readonly Option<int?> _coms = OptionKinds.Number("--coms", "N", 1, 1024, "The number of COMs. By default each mode is tried.");
    private readonly Option<ComDrive?> _drive =
        OptionKinds.Choice("--drive", "The output on the commons. By default each is tried.", ComDrive.NMos, ComDrive.PMos);
    private readonly Option<string> _name = OptionKinds.Text("--name", "CLASS", "The name of the printed class. By default MyBoard.");
    private readonly Option<string> _simulate =
        OptionKinds.Text("--simulate", "BOARD", "Probe a simulated board: a shipped one, a *.cs file, or a *.glass.csv table.");
    private readonly Option<bool> _table = OptionKinds.Flag("--table", "Print a glass's pin table, as CSV, in place of C#.");
    private readonly Option<bool> _auto = OptionKinds.Flag("--auto", "Answer the questions from the simulated board's picture.");

    public ProbeCommand(Host host)
        : base(host, "probe", "Light an unknown board pin by pin, ask what you see, and print the attributes that declare it.")
    {
        _pins = new PinOptions(host.Ports);
        _chip.Required = true;
        AddOptions([_chip, _count, _coms, _drive, _name, _table, _simulate, _auto, .. _pins.All]);
        SetAction(Run);
    }

    public override string[] Examples =>
    [
        $"--chip {Shipped.SerialExample.Chips[0].Chip} --wr 22 --data 17 --cs 5 > MyBoard.cs",
        $"--chip {Shipped.I2cExample.Chips[0].Chip} --i2c 1",
        $"--chip {Shipped.SerialExample.Chips[0].Chip} --simulate {Shipped.SerialExample}",
    ];

    private static TestLights FindSettings(ProbeSetup[] candidates, Connection connection, LoadedChip chip, Dialog dialog)
    {
        foreach (ProbeSetup settings in candidates)
        {
            var lights = new TestLights(connection, chip, settings);
            lights.LightAll();
            string question = $"With {settings}: is every {settings.LampName} lit (y or n)?";
            if (candidates.Length == 1 || dialog.Ask<bool>(new(question, Dialog.ParseYesOrNo, board => board.IsAllLit)))
            {
                return lights;
            }

            lights.Dispose();
        }

        throw new ToolException($"No setting lit every {candidates[0].LampName}. "
            + "Check the power, the wiring and the chip's name, or choose with --coms and --drive.");
    }

    private int Run(ParseResult parsed)
    {
        string className = parsed.GetValue(_name) ?? "MyBoard";
        if (!Indicator.IsName(className))
        {
            throw new ToolException($"--name is '{className}', which cannot be the name of a class.");
        }

        LoadedChip chip = LoadedChip.Load(parsed.GetRequiredValue(_chip));
        (string text, ProbeSetup setup) = Probe(parsed, chip, className);
        Host.Error.WriteLine();
        Host.Out.Write(text);
        try
        {
            _ = parsed.Has(_table)
                ? GlassOptions.Build(new SourceFile(className + SourceFile.GlassEnding, text), chip, setup.Mode.Coms)
                : chip.BuildPanel(new SourceFile($"{className}.cs", text));
            return ExitCode.Success;
        }
        catch (CompilerException error)
        {
            // A slip in one answer is quicker to mend in the text than by starting again.
            error.WriteTo(Host.Error);
            return ExitCode.FoundMistakes;
        }
    }

    private (string Text, ProbeSetup Setup) Probe(ParseResult parsed, LoadedChip chip, string className)
    {
        PanelDescription? board = LoadSimulatedBoard(parsed, chip);
        int count = board?.Chips.Length ?? parsed.GetValue(_count) ?? _pins.CountChips(parsed);
        if (parsed.Has(_table))
        {
            parsed.Refuse("cannot go with --table, which prints no class", _name);
            if (count > 1 || board?.Width > 0)
            {
                throw new ToolException("--table is for segments and symbols on one chip.");
            }
        }

        ProbeSetup[] candidates = ProbeSetup.Candidates(chip.Description, count, parsed.GetValue(_coms), parsed.GetValue(_drive));

        using Connection connection = board is null
            ? _pins.Open(parsed, [.. Enumerable.Repeat(chip.Description, count)])
            : Connection.ToSimulated(board);
        SimulatedBoard? simulated = board is null ? null : new SimulatedBoard(board, connection.Simulation!);
        using var dialog = new Dialog(Host, simulated, parsed.GetValue(_auto));
        using TestLights lights = FindSettings(candidates, connection, chip, dialog);
        string text = parsed.Has(_table)
            ? GlassInterview.Run(dialog, lights)
            : DeclarationWriter.Write(new Interview(dialog, lights).Run(), chip, className);
        return (text, lights.Settings);
    }

    private PanelDescription? LoadSimulatedBoard(ParseResult parsed, LoadedChip chip)
    {
        if (parsed.GetValue(_simulate) is not string name)
        {
            parsed.Refuse("needs --simulate", _auto);
            return _pins.AreGiven(parsed)
                ? null
                : throw new ToolException("Say how the board is wired (--wr, --data and --cs, or --spi, or --i2c), or give --simulate BOARD.");
        }

        parsed.Refuse("cannot go with --simulate", [_count, .. _pins.All]);
        PanelDescription board = SourceFile.IsGlassPath(name)
            ? GlassOptions.Build(SourceFile.Read(name), chip, coms: null)
            : BoardLoader.Load(name);
        ChipDescription own = board.Chips[0].Chip;
        return WireKinds.IsOnI2c(own) == WireKinds.IsOnI2c(chip.Description)
            ? board
            : throw new ToolException($"{board.Name} has the {own.Name}, whose bus is not that of the {chip.Description.Name}.");
    }
}

using System.CommandLine;
using ChipSdk.Simulation;
using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool.Decoding;

internal sealed class DecodeCommand : ToolCommand
{
    private const string StandardInput = "-";

    private readonly Argument<string> _file = new("FILE") { Description = "A capture (VCD, CSV or a sigrok session), or - for standard input." };
    private readonly TargetOptions _target = new();
    private readonly Option<bool> _pictureOnly =
        OptionKinds.Flag("--picture", "Print only the picture, as text, and exit with 0 whatever the findings.");
    private readonly Option<bool> _noLog = OptionKinds.Flag("--no-log", "Print only the findings and the picture.");
    private readonly Option<string> _output = OptionKinds.Text("--output", "FILE.png", "Also save the picture as an image.");
    private readonly ReadingOptions _readings = new();
    private readonly SignalOptions _signals = new();

    public DecodeCommand(Host host)
        : base(host, "decode", "Turn a logic analyser's capture into a log, findings and the final picture.")
    {
        Add(_file);
        _output.Aliases.Add("-o");
        AddOptions([.. _target.All, _pictureOnly, _noLog, _output, .. _readings.All, .. _signals.All]);
        SetAction(Run);
    }

    public override string[] Examples =>
    [
        $"capture.vcd --board {Shipped.SerialExample}",
        $"capture.csv --board {Shipped.SerialExample} --wr D0 --data D1 --cs D2 --picture",
        "capture.vcd --chip MyChip.chip.json --no-log",
        $"capture.sr --board {Shipped.I2cExample} --readings",
    ];

    private int Run(ParseResult parsed)
    {
        string? image = parsed.GetValue(_output);
        if (image is not null && !image.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
        {
            throw new ToolException($"{image}: The name after --output must end in .png.");
        }

        if (_readings.AreWanted(parsed))
        {
            parsed.Refuse("cannot go with --readings or --csv", _pictureOnly);
        }

        BusCapture capture = Decode(parsed);
        foreach (string note in capture.Notes)
        {
            Host.Error.WriteNote(note);
        }

        if (image is not null)
        {
            capture.Picture.SavePng(image);
        }

        if (parsed.GetValue(_pictureOnly) || _readings.AreWanted(parsed))
        {
            WriteFindings(capture, Host.Error);
            Host.Out.Write(parsed.GetValue(_pictureOnly) ? capture.Picture.ToString() : "");
            return ExitCode.Success;
        }

        WriteReport(capture, followsLog: !parsed.GetValue(_noLog));
        return capture.Findings.Count == 0 ? ExitCode.Success : ExitCode.FoundMistakes;
    }

    private BusCapture Decode(ParseResult parsed)
    {
        PanelDescription? board = _target.LoadBoard(parsed);
        ChipDescription chip = board?.Chips[0].Chip ?? _target.LoadChip(parsed).Description;
        CaptureOptions options = _signals.Read(parsed, chip);

        string path = parsed.GetRequiredValue(_file);
        OutputFile.RefuseIfInput(parsed.GetValue(_output), _target.FilesRead.Append(path == StandardInput ? "/dev/stdin" : path));
        using Stream file = path == StandardInput ? Host.In : File.OpenRead(InputFile.Check(path));
        using var progress = new LogAndProgress(Host, file.CanSeek ? file.Length : 0);
        using var watched = new WatchedStream(file, progress.Advance);
        ReadingPrinter? readings = _readings.CreatePrinter(parsed, board, progress.Print);
        bool wantsLog = readings is null && !parsed.GetValue(_pictureOnly) && !parsed.GetValue(_noLog);
        options = options with { OnLog = wantsLog ? progress.Log : _ => { }, OnPicture = readings is null ? null : readings.See };
        try
        {
            readings?.Start();
            BusCapture capture = board is null
                ? BusCapture.ReplayChips(watched, chip, _target.ChipCount(parsed), options)
                : BusCapture.Replay(watched, board, options);
            readings?.Finish();
            return capture;
        }
        catch (CaptureException error)
        {
            throw new ToolException($"{(path == StandardInput ? "Standard input" : path)}: {error.Message}");
        }
    }

    private void WriteReport(BusCapture capture, bool followsLog)
    {
        if (followsLog)
        {
            Host.Out.WriteLine();
        }

        Host.Out.WriteLine(capture.Findings.Count == 0 ? "No findings." : "Findings:");
        WriteFindings(capture, Host.Out);
        Host.Out.WriteLine();
        using var view = new TerminalView(Host.Out);
        view.Show(capture.Picture);
    }

    private static void WriteFindings(BusCapture capture, TextWriter writer)
    {
        foreach (Finding finding in capture.Findings)
        {
            writer.WriteSafeLine(finding.ToString());
        }
    }
}

using System.CommandLine;
using ChipSdk.Simulation;
using ChipSdk.Tool.Hardware;
using ChipSdk.Tool.Loading;
using ChipSdk.Tool.Terminal;
using ChipSdk.Web;

namespace ChipSdk.Tool.Showing;

internal sealed class ShowCommand : ToolCommand
{
    private const int PixelsPerSecond = 25;
    private const int DigitsPerSecond = 4;

    private readonly ContentOptions _content = new();
    private readonly TargetOptions _target = new();
    private readonly PinOptions _pins;
    private readonly Option<TextAlignment?> _align =
        OptionKinds.Choice("--align", "Where a still text or image stands.", Enum.GetValues<TextAlignment>());
    private readonly Option<int?> _brightness = OptionKinds.Number("--brightness", "1-16", 1, 16, "The brightness in sixteenths.");
    private readonly Option<bool> _scroll = OptionKinds.Flag("--scroll", "Scroll from right to left, until Ctrl+C.");
    private readonly Option<int?> _speed = OptionKinds.Number(
        "--speed", "N", 1, 1000, $"Pixels a second, by default {PixelsPerSecond}; or digits, by default {DigitsPerSecond}.");
    private readonly Option<int?> _repeat = OptionKinds.Number("--repeat", "N", 1, 1_000_000, "Stop after scrolling past, or playing, N times.");
    private readonly Option<string> _output = OptionKinds.Text("--output", "FILE", "Save a *.png or *.gif in place of showing it.");
    private readonly Option<int?> _scale = OptionKinds.Number("--scale", "1-64", 1, 64, "The saved image's pixels from one LED to the next.");
    private readonly Option<bool> _browser =
        OptionKinds.Flag("--browser", "Show it in a browser until Ctrl+C, and again after each edit of its files.");
    private readonly Option<string> _urls =
        OptionKinds.Text("--urls", "URL", "With --browser: where to listen. By default http://127.0.0.1:5000.");
    private readonly Option<string> _face =
        OptionKinds.Text("--face", "FILE", "With --browser: an SVG of the display, whose ids are its cells or names.");

    public ShowCommand(Host host)
        : base(host, "show", "Show a text or an image on a board: in the terminal or a browser, as a PNG or GIF, or on real pins.")
    {
        _pins = new PinOptions(host.Ports);
        Add(_content.Text);
        _output.Aliases.Add("-o");
        AddOptions([.. _target.All, .. _content.All, _align, _brightness, _scroll, _speed, _repeat, _output, _scale]);
        AddOptions([_browser, _urls, _face, .. _pins.All]);
        SetAction(RunAsync);
    }

    public override string[] Examples =>
    [
        $"\"Hello, world\" --board {Shipped.SerialExample} --scroll",
        $"\"Hello, world\" --board {Shipped.SerialExample} --scroll --output hello.gif",
        "\"Hello, world\" --board Sign.cs --scroll --browser",
        $"--image logo.png --board {Shipped.SerialExample} --wr 22 --data 17 --cs 5",
        $"--test --board {Shipped.SerialExample} --chain 2 --wr 22 --data 17 --cs 5,6",
        $"12.34 --board {Shipped.I2cExample} --i2c 1",
    ];

    // Asked of a simulated twin, since starting the real board would blank it.
    private static bool CanDim(PanelDescription board)
    {
        using Connection twin = Connection.ToSimulated(board);
        using IPanel panel = twin.Start(board, brightness: null);
        return panel is IDimmablePanel;
    }

    private Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        RefuseWhatWouldBeIgnored(parsed);
        if (!parsed.GetValue(_browser))
        {
            return Load(parsed, page: null)(cancellation);
        }

        var page = new PageContent();
        var loop = new EditLoop(page, () => FilesRead(parsed), () => Load(parsed, page));
        return loop.RunAsync(new PanelPageOptions { Urls = parsed.GetValue(_urls) }, Host.Error, cancellation);
    }

    private IEnumerable<string> FilesRead(ParseResult parsed) =>
        _target.FilesRead.Concat(_content.Files(parsed)).Append(parsed.GetValue(_face)).OfType<string>();

    /// <summary>Reads the user's files, before any pin moves, and returns what shows them.</summary>
    private Func<CancellationToken, Task> Load(ParseResult parsed, PageContent? page)
    {
        PanelDescription board = _target.LoadBoard(parsed) ?? BuildUprightChips(parsed);
        OutputFile.RefuseIfInput(parsed.GetValue(_output), FilesRead(parsed));
        if (parsed.Has(_brightness) && !CanDim(board))
        {
            parsed.Refuse($"needs chips that can dim, which {board.Name} lacks", _brightness);
        }

        Func<IPanel, Content> place = _content.Load(parsed, board, parsed.GetValue(_scroll));
        FaceDrawing? face = FaceDrawing.Load(parsed.GetValue(_face));
        return async cancellation =>
        {
            using Connection connection = _pins.AreGiven(parsed)
                ? _pins.Open(parsed, Circuit.ChipsOf(board))
                : Connection.ToSimulated(board);
            using IPanel panel = connection.Start(board, parsed.GetValue(_brightness));
            Content content = place(panel);
            page?.Displays = [new PageDisplay(panel, board, connection.Simulation, face)];
            await PresentAsync(parsed, panel, page is null ? connection.Simulation : null, content, cancellation);
            if (parsed.Has(_content.Test))
            {
                ExplainTest(board, place, isOnRealPins: connection.Simulation is null);
            }

            if (page is not null)
            {
                await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        };
    }

    private async Task PresentAsync(
        ParseResult parsed, IPanel panel, VirtualHardware? inTerminal, Content content, CancellationToken cancellation)
    {
        bool scrolls = parsed.GetValue(_scroll);
        if (!scrolls && content.Overflow is string overflow)
        {
            Host.Error.WriteNote($"{overflow} Add --scroll to see all of it.");
        }

        if (content.Note is string note)
        {
            Host.Error.WriteNote(note);
        }

        var presenter = new Presenter(Host, panel, inTerminal)
        {
            Output = parsed.GetValue(_output),
            Style = new PictureStyle { Scale = parsed.GetValue(_scale) },
        };
        TextAlignment alignment = parsed.GetValue(_align) ?? TextAlignment.Left;
        if (scrolls || parsed.GetValue(_content.Animate))
        {
            int speed = parsed.GetValue(_speed) ?? (panel.Frame.Width > 0 ? PixelsPerSecond : DigitsPerSecond);
            Motion motion = scrolls ? Motion.OfScroll(content, speed) : Motion.OfPictures(content, alignment);
            await presenter.PlayAsync(motion, parsed.GetValue(_repeat), cancellation);
        }
        else
        {
            presenter.ShowStill(content, alignment);
        }
    }

    // A person at a real board needs to see what should be there.
    private void ExplainTest(PanelDescription board, Func<IPanel, Content> place, bool isOnRealPins)
    {
        if (isOnRealPins)
        {
            using Connection twin = Connection.ToSimulated(board);
            using IPanel panel = twin.Start(board, brightness: null);
            new Presenter(Host, panel, twin.Simulation).ShowStill(place(panel), TextAlignment.Left);
        }

        Host.Error.WriteNote($"{(isOnRealPins ? "The board should look like this. " : "")}{TestPattern.LegendOf(board)}");
    }

    private void RefuseWhatWouldBeIgnored(ParseResult parsed)
    {
        if (parsed.GetValue(_scroll))
        {
            parsed.Refuse("cannot go with --scroll", _align, _content.Test);
        }
        else
        {
            parsed.Refuse("needs --scroll", parsed.GetValue(_content.Animate) ? [_speed] : [_speed, _repeat]);
        }

        if (!parsed.GetValue(_browser))
        {
            parsed.Refuse("needs --browser", _urls, _face);
        }

        if (parsed.GetValue(_output) is not string path)
        {
            parsed.Refuse("needs --output", _scale);
            return;
        }

        parsed.Refuse("cannot go with --output", [_repeat, _browser, .. _pins.All]);
        if (path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
        {
            parsed.Refuse("needs a *.gif after --output, since a PNG is still", _scroll, _content.Animate);
        }
        else if (!Presenter.IsGif(path))
        {
            throw new ToolException($"{path}: The name after --output must end in .png or .gif.");
        }
    }

    private PanelDescription BuildUprightChips(ParseResult parsed)
    {
        LoadedChip chip = _target.LoadChip(parsed);
        return chip.BuildUprightPanel(_target.ChipCount(parsed) ?? _pins.CountChips(parsed), chip.Description.Modes[0]);
    }
}

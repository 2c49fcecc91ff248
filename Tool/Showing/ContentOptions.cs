using System.CommandLine;
using System.Drawing;
using ChipSdk.Signs;
using ChipSdk.Simulation;
using ChipSdk.Tool.Loading;

namespace ChipSdk.Tool.Showing;

/// <summary>The options that say what to show.</summary>
internal sealed class ContentOptions
{
    private readonly Option<string> _image = OptionKinds.Text("--image", "FILE", "In place of a text: a PNG, JPEG, GIF, BMP, WebP or PBM.");
    private readonly Option<ImageScaling?> _scaling = OptionKinds.Choice(
        "--scaling", "How the image is fitted to the board. By default it only shrinks.", Enum.GetValues<ImageScaling>());
    private readonly Option<bool> _invert = OptionKinds.Flag("--invert", "Light the image's dark parts, not its bright ones.");
    private readonly Option<bool> _dither = OptionKinds.Flag("--dither", "Show the image's shades as patterns, on a board with no levels.");
    private readonly Option<string> _font = OptionKinds.Text("--font", "NAME", "default, tiny, large, or a BDF, TrueType or Adafruit GFX file.");
    private readonly Option<int?> _fontSize = OptionKinds.Number("--font-size", "4-128", 4, 128, "The size of a TrueType font, in pixels.");
    private readonly Option<string> _color =
        OptionKinds.Text("--color", "COLOR", "red, green or yellow on two colours; any name or RRGGBB on a board with levels.");

    public Argument<string> Text { get; } = new("TEXT") { Description = "The text.", Arity = ArgumentArity.ZeroOrOne };

    public Option<bool> Animate { get; } =
        OptionKinds.Flag("--animate", "Play an animated GIF, until Ctrl+C. Without it the first picture is shown.");

    public Option<bool> Test { get; } =
        OptionKinds.Flag("--test", "In place of a text: a pattern that shows each chip's number, orientation and colours.");

    public Option[] All => [.. ForImages, Test, _font, _fontSize, _color];

    private Option[] ForImages => [_image, _scaling, _invert, _dither, Animate];

    /// <summary>Returns the paths that the options name.</summary>
    public IEnumerable<string> Files(ParseResult parsed) => new[] { parsed.GetValue(_image), parsed.GetValue(_font) }.OfType<string>();

    /// <summary>Reads the files, before any pin moves. The result puts the content on the started panel.</summary>
    public Func<IPanel, Content> Load(ParseResult parsed, PanelDescription board, bool scrolls)
    {
        if (parsed.Has(Test))
        {
            parsed.Refuse("cannot go with --test", [.. ForImages, _font, _fontSize, _color]);
            return parsed.GetValue(Text) is null
                ? panel => new Content(board.Width, board.Width, (_, _) => TestPattern.Draw(panel, board))
                : throw new ToolException("Give a text or --test, not both.");
        }

        if (board.Format == FrameFormat.OneColor)
        {
            parsed.Refuse($"needs a two-colour board or one with levels, which {board.Name} is not", _color);
        }

        if (board.Width == 0)
        {
            parsed.Refuse($"needs a matrix, which {board.Name} lacks", _image, _font, _fontSize);
        }

        Color color = parsed.GetValue(_color) is string name ? ParseColor(name, board.Format) : Color.White;
        if (parsed.GetValue(Text) is string text)
        {
            parsed.Refuse($"is for an image, but there is a text: '{text}'", ForImages);
            return LoadText(text, LoadFont(parsed), board, color);
        }

        string path = parsed.GetValue(_image) ?? throw new ToolException("Give a text to show, or --image FILE.");
        parsed.Refuse("is for a text, not an image", _font, _fontSize);
        Sprite image = LoadImage(path, parsed, board, scrolls);
        return panel => Content.OfImage(panel.Frame, image, color);
    }

    private static Func<IPanel, Content> LoadText(string text, Font font, PanelDescription board, Color color)
    {
        if (board.Width > 0)
        {
            return panel => Content.OfText(panel.Frame, text, font, color);
        }

        if (board.Digits.IsEmpty)
        {
            throw new ToolException($"{board.Name} has no matrix and no digits to show a text on.");
        }

        return panel => Content.OfDigits(PanelDriver.Of(panel)!.GetDigits(0), text);
    }

    private static Color ParseColor(string text, FrameFormat format)
    {
        if (format == FrameFormat.TwoColor && text.ToLowerInvariant() is not ("red" or "green" or "yellow"))
        {
            throw new ToolException($"--color is '{text}', but must be one of red, green, yellow.");
        }

        return ColorName.Parse(text)
            ?? throw new ToolException($"--color is '{text}', but must be a colour's name, such as orange, or RRGGBB, such as FF8000.");
    }

    private Font LoadFont(ParseResult parsed)
    {
        string name = parsed.GetValue(_font) ?? "default";
        Font? builtIn = name.ToLowerInvariant() switch
        {
            "default" => Font.Default,
            "tiny" => Font.Tiny,
            "large" => Font.Large,
            _ => null,
        };
        if (builtIn is not null)
        {
            parsed.Refuse("needs a TrueType file after --font", _fontSize);
            return builtIn;
        }

        if (!File.Exists(name))
        {
            throw new ToolException($"There is no font or file called '{name}'. Give default, tiny, large, or a font's file.");
        }

        try
        {
            return parsed.GetValue(_fontSize) is int size ? FontFile.Load(name, size) : FontFile.Load(name);
        }
        catch (InvalidDataException error) when (error.Message.Contains("no size of its own", StringComparison.Ordinal))
        {
            throw new ToolException($"{name}: The font has no size of its own. Give one with {_fontSize.Name}, such as 8 or 16.");
        }
    }

    private Sprite LoadImage(string path, ParseResult parsed, PanelDescription board, bool scrolls)
    {
        bool hasLevels = PictureText.HasLevels(board);
        if (hasLevels)
        {
            parsed.Refuse($"is for LEDs that are only on or off, but {board.Name} has levels", _dither);
        }

        FrameFormat withoutColors = hasLevels ? FrameFormat.Gray : FrameFormat.OneColor;
        var options = new ImageOptions
        {
            Width = scrolls ? null : board.Width,
            Height = board.Height,
            Scaling = parsed.GetValue(_scaling) ?? ImageScaling.Shrink,
            Format = parsed.Has(_color) ? withoutColors : board.Format,
            Dither = parsed.GetValue(_dither),
            Invert = parsed.GetValue(_invert),
        };
        InputFile.Check(path);
        return parsed.GetValue(Animate)
            ? ImageFile.LoadAnimation(path, options)
            : new Sprite(TimeSpan.FromSeconds(1), ImageFile.Load(path, options));
    }
}

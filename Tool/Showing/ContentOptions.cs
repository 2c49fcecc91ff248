using System.CommandLine;
using ChipSdk.Descriptions;

namespace ChipSdk.Tool.Showing;

/// <summary>The options that say what to show.</summary>
internal sealed class ContentOptions
{
    private readonly Option<string> _image = OptionKinds.Text("--image", "FILE", "In place of a text: a PNG, JPEG, GIF or BMP. It is shrunk to fit.");
    private readonly Option<bool> _invert = OptionKinds.Flag("--invert", "Light the image's dark parts, not its bright ones.");
    private readonly Option<string> _font = OptionKinds.Text("--font", "NAME", "default, tiny, large, or a *.bdf file.");
    private readonly Option<Ink?> _color = OptionKinds.Choice("--color", "The colour on a two-colour board.", Ink.Red, Ink.Green, Ink.Yellow);

    public Argument<string> Text { get; } = new("TEXT") { Description = "The text.", Arity = ArgumentArity.ZeroOrOne };

    public Option[] All => [_image, _invert, _font, _color];

    /// <summary>Reads the files, before any pin moves. The result puts the content on the started panel.</summary>
    public Func<IPanel, Content> Load(ParseResult parsed, PanelDescription board, bool scrolls)
    {
        if (!board.IsTwoColor)
        {
            parsed.Refuse($"needs a two-colour board, which {board.Name} is not", _color);
        }

        if (board.Width == 0)
        {
            parsed.Refuse($"needs a matrix, which {board.Name} lacks", _image, _font);
        }

        Ink ink = parsed.GetValue(_color) ?? Ink.On;
        if (parsed.GetValue(Text) is string text)
        {
            parsed.Refuse($"is for an image, but there is a text: '{text}'", _image, _invert);
            return LoadText(text, LoadFont(parsed.GetValue(_font)), board, ink);
        }

        string path = parsed.GetValue(_image) ?? throw new ToolException("Give a text to show, or --image FILE.");
        parsed.Refuse("is for a text, not an image", _font);
        bool keepsColors = board.IsTwoColor && !parsed.Has(_color);
        Frame image = ImageReader.Read(path, scrolls ? null : board.Width, board.Height, keepsColors, parsed.GetValue(_invert));
        return panel => Content.OfImage(panel.Frame, image, ink);
    }

    private static Func<IPanel, Content> LoadText(string text, Font font, PanelDescription board, Ink ink)
    {
        if (board.Width > 0)
        {
            return panel => Content.OfText(panel.Frame, text, font, ink);
        }

        string digits = board.Digits.FirstOrDefault()?.Name ?? throw new ToolException($"{board.Name} has no matrix and no digits to show a text on.");
        return panel => Content.OfDigits((SegmentDisplay)panel.GetType().GetProperty(digits)!.GetValue(panel)!, text);
    }

    private static Font LoadFont(string? name) => name?.ToLowerInvariant() switch
    {
        null or "default" => Font.Default,
        "tiny" => Font.Tiny,
        "large" => Font.Large,
        _ when File.Exists(name) => Font.LoadBdf(name),
        _ => throw new ToolException($"There is no font or file called '{name}'. Give default, tiny, large, or a *.bdf file."),
    };
}

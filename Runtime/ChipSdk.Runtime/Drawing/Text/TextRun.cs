namespace ChipSdk;

/// <summary>A stretch of text in one font, or a picture among the text. With no colour, it takes the whole text's.</summary>
internal sealed record TextRun(string Text, Font Font, Rgb? Color = null)
{
    /// <summary>Gives the picture at a time, if the run is one.</summary>
    public Func<TimeSpan, Frame>? Picture { get; private init; }

    /// <summary>A picture is laid out as one character, in a font whose only glyph is blank and of the picture's size.</summary>
    public static TextRun Of(Func<TimeSpan, Frame> picture, Rgb? color)
    {
        Frame first = picture(TimeSpan.Zero);
        var blank = new Font(first.Height, ascent: 0, new() { ['\uFFFD'] = Glyph.From(new Frame(first.Width, 1), gap: 1) });
        return new TextRun("\uFFFC", blank, color) { Picture = picture };
    }
}

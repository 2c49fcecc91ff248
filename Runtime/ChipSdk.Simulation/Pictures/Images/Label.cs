namespace ChipSdk.Simulation;

/// <summary>A part's name, as printed on the board.</summary>
internal sealed class Label
{
    private const int MaxDots = 512;

    private readonly Frame _text;
    private readonly int _dotSize;

    public Label(string name, int scale)
    {
        string text = PictureText.Printable(name);
        _text = new Frame(Math.Min(Font.Default.Measure(text).Width, MaxDots), Font.Default.Height);
        _text.DrawText(0, 0, text);
        _dotSize = Math.Max(1, scale / 8);
    }

    public int Width => _text.Width * _dotSize;

    public int Height => _text.Height * _dotSize;

    public IndexedImage Paint(Palette palette)
    {
        var image = new IndexedImage(Width, Height, palette);
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                image.Row(y)[x] = _text[x / _dotSize, y / _dotSize] == Ink.Off ? (byte)0 : Palette.Label;
            }
        }

        return image;
    }
}

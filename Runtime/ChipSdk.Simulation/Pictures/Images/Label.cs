using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>A part's name, as printed on the board.</summary>
internal sealed class Label(string name, int scale)
{
    private const int MaxDots = 512;

    private readonly Frame _text = Draw(name);
    private readonly int _dotSize = Math.Max(1, scale / 8);

    public string Text => name;

    public int Width => _text.Width * _dotSize;

    public int Height => _text.Height * _dotSize;

    /// <summary>Returns a frame that holds a name in the default font, cut off if it is very long.</summary>
    public static Frame Draw(string name)
    {
        string text = Excerpt.Printable(name);
        var dots = new Frame(Math.Min(Font.Default.Measure(text).Width, MaxDots), Font.Default.Height);
        dots.DrawText(0, 0, text);
        return dots;
    }

    public Canvas Paint(Look look)
    {
        var image = new Canvas(new Size(Width, Height), look.Ground);
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                image.Row(y)[x] = Colors.Pack(_text[x / _dotSize, y / _dotSize] == Ink.Off ? look.Ground : look.Label);
            }
        }

        return image;
    }
}

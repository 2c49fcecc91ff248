using System.Drawing;
using System.Numerics;

namespace ChipSdk.Simulation;

/// <summary>Paints the pictures of one panel as a camera would see the board.</summary>
internal sealed class BoardPainter
{
    private const int DefaultMaxSide = 2048;
    private const int MaxSide = ushort.MaxValue;
    private const int MaxPixels = 64_000_000;

    // In pitches of the matrix.
    private const float BezelWidth = 0.7f;
    private const float BezelRounding = 0.6f;

    private static readonly Color s_bezel = Color.FromArgb(48, 50, 56);

    private readonly int _scale;
    private readonly Look _look;
    private readonly BoardLayout _layout;
    private readonly LampPainter _lamps;
    private readonly Canvas _background;

    public BoardPainter(PanelDescription panel, PictureStyle style, int defaultScale)
    {
        _scale = style.Scale ?? Math.Clamp(DefaultMaxSide / Math.Max(1, Math.Max(panel.Width, panel.Height)), 1, defaultScale);
        _look = Look.Of(panel, style);
        _layout = new BoardLayout(panel, _scale, _look.IsGlass);
        _lamps = new LampPainter(_look, _scale);

        Size size = _layout.Size;
        if (Math.Max(size.Width, size.Height) > MaxSide || (long)size.Width * size.Height > MaxPixels)
        {
            throw new ArgumentException(
                $"At scale {_scale} the image would be {size.Width} × {size.Height} pixels, but the limit is {MaxSide} a side "
                + $"and {MaxPixels / 1_000_000} megapixels. Use a smaller scale.",
                nameof(style));
        }

        _background = new Canvas(size, _look.Ground);
        if (_look.IsGlass)
        {
            PaintBezel();
        }
    }

    public Canvas Paint(Picture picture)
    {
        Canvas image = _background.Copy();
        foreach (BoardLamp lamp in _layout.Lamps)
        {
            _lamps.Paint(image, lamp.Shape, lamp.At, lamp.LightIn(picture));
        }

        foreach ((Label label, Point at) in _layout.Labels)
        {
            image.Overlay(label.Paint(_look), at, _look.Ground);
        }

        return image;
    }

    /// <summary>Frames the glass, with a little shade inside the frame's edge.</summary>
    private void PaintBezel()
    {
        Vector2 size = new Vector2(_background.Width, _background.Height) / _scale;
        LampShape window = PolygonShape.Box(BezelWidth, BezelWidth, size.X - BezelWidth, size.Y - BezelWidth, BezelRounding);
        int border = (int)((BezelWidth + BezelRounding) * _scale) + 1;
        Rectangle clear = Rectangle.Inflate(new Rectangle(0, 0, _background.Width, _background.Height), -border, -border);
        for (int y = 0; y < _background.Height; y++)
        {
            for (int x = 0; x < _background.Width; x++)
            {
                if (!clear.Contains(x, y))
                {
                    float distance = window.DistanceTo(new Vector2(x + 0.5f, y + 0.5f) / _scale);
                    float shade = 0.25f * Math.Clamp(1 + (distance / 0.4f), 0, 1);
                    float share = float.Lerp(shade, 1, Math.Clamp(0.5f + (distance * _scale), 0, 1));
                    _background.Row(y)[x] = Colors.Pack(Colors.Mix(_look.Ground, s_bezel, MathF.Round(share * 32) / 32));
                }
            }
        }
    }
}

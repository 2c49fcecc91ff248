using System.Drawing;
using System.Numerics;
using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>Paints the pictures of one panel as a camera would see the board.</summary>
internal sealed class BoardPainter
{
    private const int DefaultMaxSide = 2048;
    private const int MaxSide = ushort.MaxValue;
    private const int MaxPixels = 64_000_000;

    // In pitches of the matrix.
    private const float GlowReach = 0.6f;
    private const float CoreDepth = 0.36f;

    private const float GlowHeat = 0.3f;

    private static readonly LampShape s_matrixLamp = new(0.38f, new Vector2(0.5f));

    private readonly int _scale;
    private readonly BoardLayout _layout;
    private readonly Palette _palette;
    private readonly Dictionary<(LampShape, Light), IndexedImage> _sprites = [];

    public BoardPainter(PanelDescription panel, PictureStyle style, int defaultScale)
    {
        _scale = style.Scale ?? Math.Clamp(DefaultMaxSide / Math.Max(1, Math.Max(panel.Width, panel.Height)), 1, defaultScale);
        _layout = new BoardLayout(panel, _scale);
        _palette = new Palette(style);

        Size size = _layout.Size;
        if (Math.Max(size.Width, size.Height) > MaxSide || (long)size.Width * size.Height > MaxPixels)
        {
            throw new ArgumentException(
                $"At scale {_scale} the image would be {size.Width} × {size.Height} pixels, but the limit is {MaxSide} a side "
                + $"and {MaxPixels / 1_000_000} megapixels. Use a smaller scale.",
                nameof(style));
        }
    }

    public IndexedImage Paint(Picture picture)
    {
        var image = new IndexedImage(_layout.Size.Width, _layout.Size.Height, _palette);
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                if (picture.LightAt(x, y) is Light light)
                {
                    PaintLamp(image, s_matrixLamp, _layout.Matrix + new Size(x * _scale, y * _scale), light);
                }
            }
        }

        foreach ((LampShape shape, Point at, RamBit bit) in _layout.Lamps)
        {
            PaintLamp(image, shape, at, picture.LightOf(bit));
        }

        foreach ((Label label, Point at) in _layout.Labels)
        {
            image.Overlay(label.Paint(_palette), at);
        }

        return image;
    }

    private void PaintLamp(IndexedImage image, LampShape shape, Point origin, Light light)
    {
        Vector2 topLeft = (shape.Min - new Vector2(GlowReach)) * _scale;
        Vector2 bottomRight = (shape.Max + new Vector2(GlowReach)) * _scale;
        var area = Rectangle.FromLTRB((int)MathF.Floor(topLeft.X), (int)MathF.Floor(topLeft.Y), (int)bottomRight.X + 1, (int)bottomRight.Y + 1);
        if (!_sprites.TryGetValue((shape, light), out IndexedImage? sprite))
        {
            sprite = PaintSprite(shape, area, light);
            _sprites.Add((shape, light), sprite);
        }

        image.Overlay(sprite, origin + (Size)area.Location);
    }

    private IndexedImage PaintSprite(LampShape shape, Rectangle area, Light light)
    {
        var sprite = new IndexedImage(area.Width, area.Height, _palette);
        for (int y = 0; y < area.Height; y++)
        {
            for (int x = 0; x < area.Width; x++)
            {
                Vector2 centre = new Vector2(area.X + x + 0.5f, area.Y + y + 0.5f) / _scale;
                sprite.Row(y)[x] = Shade(shape.DistanceTo(centre), light);
            }
        }

        return sprite;
    }

    private byte Shade(float distance, Light light)
    {
        float coverage = Math.Clamp(0.5f - (distance * _scale), 0, 1);
        if (!light.IsLit)
        {
            return Palette.Unlit(coverage);
        }

        float strength = Colors.Strength(light);
        float depth = Math.Clamp(-distance / CoreDepth, 0, 1);
        float nearness = Math.Clamp(1 - (distance / GlowReach), 0, 1);
        float body = float.Lerp(Palette.PureHeat - 0.04f, 1, depth * depth);
        float glow = GlowHeat * strength * nearness * nearness;
        return Palette.Lit(light.Color, strength * float.Lerp(glow, body, coverage));
    }
}

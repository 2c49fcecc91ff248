using System.Drawing;
using System.Numerics;

namespace ChipSdk.Simulation;

/// <summary>
/// Places a panel's parts in an image, in pixels. A panel does not say where its indicators are, so they flow like words.
/// A board has the matrix and the digits, then bar graphs, then single LEDs. Glass has its symbols where a meter has them, and no labels.
/// </summary>
internal sealed class BoardLayout
{
    private const float LineGap = 1;
    private const float Spacing = 1.5f;
    private const float LabelGap = 0.6f;
    private const float BarHeight = 2;
    private const float LedSize = 1.25f;
    private const float UnitPitch = 2.25f;

    private static readonly LampShape s_roundDot = new PolygonShape(0.38f, new Vector2(0.5f));
    private static readonly LampShape s_squareDot = PolygonShape.Box(0.06f, 0.06f, 0.94f, 0.94f, radius: 0.04f);
    private static readonly LampShape s_barLamp = PolygonShape.Box(0.14f, 0, 0.86f, BarHeight, radius: 0.12f);
    private static readonly LampShape s_roundLamp = new PolygonShape(LedSize * 0.45f, new Vector2(LedSize / 2));

    private readonly int _scale;
    private readonly bool _isGlass;
    private readonly int _margin;
    private readonly int _lineWidth;
    private Point _next;
    private Size _used;

    public BoardLayout(PanelDescription panel, int scale, bool isGlass)
    {
        _scale = scale;
        _isGlass = isGlass;
        _margin = Pixels(isGlass ? 2 : 1);
        _lineWidth = Pixels(Math.Max(panel.Width, isGlass ? 56 : 38));
        if (isGlass)
        {
            AddLine(Annunciators.Words(panel), word => AddSymbols([word]));
        }

        if (panel.Width > 0)
        {
            AddMatrix(panel);
        }

        int lampsBeforeDigits = Lamps.Count;
        foreach (List<DigitsDescription> line in DigitWiring.LinesOf(panel))
        {
            // The first may stand beside the matrix.
            if (Lamps.Count > lampsBeforeDigits)
            {
                StartLine();
            }

            line.ForEach(AddDigits);
        }

        AddLine(isGlass ? Annunciators.UnitColumns(panel) : [], AddSymbols);
        AddLine(panel.Bars, AddBar);
        AddLine(isGlass ? [] : panel.Leds, AddLed);
    }

    public Size Size => _used + new Size(2 * _margin, 2 * _margin);

    public List<BoardLamp> Lamps { get; } = [];

    public List<(Label Label, Point At)> Labels { get; } = [];

    private void AddLine<T>(IEnumerable<T> parts, Action<T> add)
    {
        foreach (T part in parts)
        {
            add(part);
        }

        StartLine();
    }

    private void AddMatrix(PanelDescription panel)
    {
        Point origin = Place(panel.Width * _scale, panel.Height * _scale);
        var pixels = MatrixLed.AllOf(panel).GroupBy(led => (led.Y, led.X), led => (led.Bit, led.Channel));
        foreach (IGrouping<(int Y, int X), (RamBit, LedChannel)> leds in pixels.OrderBy(pixel => pixel.Key))
        {
            (int y, int x) = leds.Key;
            Point at = origin + new Size(x * _scale, y * _scale);
            Lamps.Add(new BoardLamp($"Pixel {x}, {y}", _isGlass ? s_squareDot : s_roundDot, at, [.. leds], picture => picture.PixelAt(x, y).Light));
        }
    }

    private void AddDigits(DigitsDescription row)
    {
        DigitWiring[] digits = DigitWiring.Of(row);
        float indent = digits.Take(1)
            .Sum(first => (first.HasSign ? DigitShapes.SignWidth : 0) - (first.IsHalf ? DigitShapes.HalfDigitSaving : 0));
        Point origin = PlaceOverLabel(row.Name, indent + (digits.Length * DigitShapes.Advance), DigitShapes.Height);
        foreach ((int place, DigitWiring digit) in digits.Index())
        {
            Point at = origin + new Size(Pixels(indent + (place * DigitShapes.Advance)), 0);
            foreach (SegmentBit bit in digit.Bits)
            {
                string name = $"{row.Name}.{place}.{bit.Segment.ToString().Replace(", ", "", StringComparison.Ordinal)}";
                AddLamps(name, DigitShapes.Of(bit.Segment & Segments.Minus, digit), origin, bit.Bit);
                AddLamps(name, DigitShapes.Of(bit.Segment & ~Segments.Minus, digit), at, bit.Bit);
            }
        }
    }

    private void AddBar(BarDescription bar)
    {
        Point origin = PlaceOverLabel(bar.Name, bar.Bits.Length, BarHeight);
        foreach (int index in Enumerable.Range(0, bar.Bits.Length))
        {
            (RamBit, LedChannel)[] leds = bar.GreenBits.IsEmpty
                ? [(bar.Bits[index], LedChannel.None)]
                : [(bar.Bits[index], LedChannel.Red), (bar.GreenBits[index], LedChannel.Green)];
            Point at = origin + new Size(Pixels(index), 0);
            Lamps.Add(new BoardLamp($"{bar.Name}.{index}", s_barLamp, at, leds, picture => picture.LightOf(bar, index)));
        }
    }

    /// <summary>Adds symbols one below the other.</summary>
    private void AddSymbols(LedDescription[] column)
    {
        TextShape[] shapes = [.. column.Select(symbol => new TextShape(symbol.Text))];
        Point origin = Place(Pixels(shapes.Max(shape => shape.Max.X)), Pixels(((column.Length - 1) * UnitPitch) + shapes[^1].Max.Y));
        for (int row = 0; row < column.Length; row++)
        {
            AddLamps(column[row].Name, [shapes[row]], origin + new Size(0, Pixels(row * UnitPitch)), column[row].Bit);
        }
    }

    private void AddLed(LedDescription led)
    {
        var label = new Label(led.Text, _scale);
        int labelX = Pixels(LedSize + LabelGap);
        int height = Math.Max(Pixels(LedSize), label.Height);
        Point origin = Place(labelX + label.Width, height);
        AddLamps(led.Name, [s_roundLamp], origin + new Size(0, (height - Pixels(LedSize)) / 2), led.Bit);
        Labels.Add((label, origin + new Size(labelX, (height - label.Height + 1) / 2)));
    }

    private void AddLamps(string name, IEnumerable<LampShape> shapes, Point at, RamBit bit)
    {
        foreach (LampShape shape in shapes)
        {
            Lamps.Add(new BoardLamp(name, shape, at, [(bit, LedChannel.None)], picture => picture.LightOf(bit)));
        }
    }

    private Point PlaceOverLabel(string name, float width, float height)
    {
        if (_isGlass)
        {
            return Place(Pixels(width), Pixels(height));
        }

        var label = new Label(name, _scale);
        int labelY = Pixels(height + LabelGap);
        Point origin = Place(Math.Max(Pixels(width), label.Width), labelY + label.Height);
        Labels.Add((label, origin + new Size(0, labelY)));
        return origin;
    }

    private Point Place(int width, int height)
    {
        if (_next.X + width > _lineWidth)
        {
            StartLine();
        }

        Point origin = _next + new Size(_margin, _margin);
        _used = new Size(Math.Max(_used.Width, _next.X + width), Math.Max(_used.Height, _next.Y + height));
        _next.X += width + Pixels(Spacing);
        return origin;
    }

    private void StartLine()
    {
        if (_next.X > 0)
        {
            _next = new Point(0, _used.Height + Pixels(LineGap));
        }
    }

    private int Pixels(float pitches) => (int)MathF.Ceiling(pitches * _scale);
}

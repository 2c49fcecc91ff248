using System.Drawing;
using System.Numerics;
using ChipSdk.Descriptions;

namespace ChipSdk.Simulation;

/// <summary>
/// Places a panel's parts in an image, in pixels. A panel does not say where its indicators are on the board,
/// so they flow like words: the matrix and the digits, then bar graphs, then single LEDs.
/// </summary>
internal sealed class BoardLayout
{
    private const float Margin = 1;
    private const float Spacing = 1.5f;
    private const float LabelGap = 0.6f;
    private const float BarHeight = 2;
    private const float LedSize = 1.25f;
    private const float MinLineWidth = 38;

    private static readonly LampShape s_barLamp = LampShape.Box(0.14f, 0, 0.86f, BarHeight, radius: 0.12f);
    private static readonly LampShape s_roundLamp = new(LedSize * 0.45f, new Vector2(LedSize / 2));

    private readonly int _scale;
    private readonly int _lineWidth;
    private Point _next;
    private Size _used;

    public BoardLayout(PanelDescription panel, int scale)
    {
        _scale = scale;
        _lineWidth = Pixels(Math.Max(panel.Width, MinLineWidth));
        if (panel.Width > 0)
        {
            Matrix = Place(panel.Width * scale, panel.Height * scale);
        }

        AddLine(panel.Digits, AddDigits);
        AddLine(panel.Bars, AddBar);
        AddLine(panel.Leds, AddLed);
    }

    public Size Size => _used + new Size(2 * Pixels(Margin), 2 * Pixels(Margin));

    /// <summary>The top left of the matrix.</summary>
    public Point Matrix { get; }

    /// <summary>Every LED outside the matrix.</summary>
    public List<(LampShape Shape, Point At, RamBit Bit)> Lamps { get; } = [];

    public List<(Label Label, Point At)> Labels { get; } = [];

    private void AddLine<T>(IEnumerable<T> parts, Action<T> add)
    {
        foreach (T part in parts)
        {
            add(part);
        }

        StartLine();
    }

    private void AddDigits(DigitsDescription digits)
    {
        Point origin = PlaceOverLabel(digits.Name, digits.Count * DigitShapes.Advance, DigitShapes.Height);
        foreach (IGrouping<int, SegmentBit> digit in digits.Bits.GroupBy(bit => bit.Digit))
        {
            Point at = origin + new Size(Pixels(digit.Key * DigitShapes.Advance), 0);
            bool hasFourteen = SegmentText.HasFourteen(digit);
            foreach (SegmentBit bit in digit)
            {
                Lamps.AddRange(DigitShapes.Of(bit.Segment, hasFourteen).Select(shape => (shape, at, bit.Bit)));
            }
        }
    }

    private void AddBar(BarDescription bar)
    {
        Point origin = PlaceOverLabel(bar.Name, bar.Bits.Length, BarHeight);
        Lamps.AddRange(bar.Bits.Select((bit, index) => (s_barLamp, origin + new Size(Pixels(index), 0), bit)));
    }

    private void AddLed(LedDescription led)
    {
        var label = new Label(led.Name, _scale);
        int labelX = Pixels(LedSize + LabelGap);
        int height = Math.Max(Pixels(LedSize), label.Height);
        Point origin = Place(labelX + label.Width, height);
        Lamps.Add((s_roundLamp, origin + new Size(0, (height - Pixels(LedSize)) / 2), led.Bit));
        Labels.Add((label, origin + new Size(labelX, (height - label.Height + 1) / 2)));
    }

    private Point PlaceOverLabel(string name, float width, float height)
    {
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

        Point origin = _next + new Size(Pixels(Margin), Pixels(Margin));
        _used = new Size(Math.Max(_used.Width, _next.X + width), Math.Max(_used.Height, _next.Y + height));
        _next.X += width + Pixels(Spacing);
        return origin;
    }

    private void StartLine()
    {
        if (_next.X > 0)
        {
            _next = new Point(0, _used.Height + Pixels(Margin));
        }
    }

    private int Pixels(float pitches) => (int)MathF.Ceiling(pitches * _scale);
}

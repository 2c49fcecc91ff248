using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>
/// An effect in which the message stands still, while an edge passes over it and uncovers or erases it.
/// The edge can carry a cursor or a sprite, or be a scan. Each of these takes the place of any other.
/// </summary>
public sealed class Sweep : Effect
{
    private readonly PixelOrder _entry;
    private readonly PixelOrder _exit;
    private readonly bool _isVertical;
    private readonly Edge _edge;

    internal Sweep(PixelOrder entry, bool isVertical = false, PixelOrder? exit = null, Edge edge = default)
    {
        _entry = entry;
        _exit = exit ?? entry;
        _isVertical = isVertical;
        _edge = edge;
    }

    internal enum EdgeKind
    {
        Plain,
        Cursor,
        Sprite,
        Scan,
        InvertedScan,
    }

    /// <summary>Returns this sweep with a line on its edge, white by default.</summary>
    public Sweep WithCursor(Color? color = null) => WithEdge(new Edge(EdgeKind.Cursor, Width: 1, Rgb.Of(color ?? Color.White)));

    /// <summary>Returns this sweep with a sprite ahead of its edge, moving at the message's speed.</summary>
    /// <param name="sprite">A sprite that faces right. It is turned to face the way that it goes.</param>
    public Sweep LedBy(Sprite sprite) => WithEdge(new Edge(EdgeKind.Sprite, Check.NotNull(sprite).Width, Sprite: sprite));

    /// <summary>Returns this sweep as a scan, in which the message shows only in a band on the edge.</summary>
    /// <param name="width">The band's width in pixels, 1 to 4,096.</param>
    /// <param name="inverted">Whether the band is dark instead, and the message shows everywhere else.</param>
    public Sweep AsScan(int width = 1, bool inverted = false)
    {
        Argument.CheckRange(width, 1, Frame.MaxSide);
        return WithEdge(new Edge(inverted ? EdgeKind.InvertedScan : EdgeKind.Scan, width));
    }

    /// <summary>Returns a sweep whose exit goes back the way that its entry came.</summary>
    internal Sweep Retreating() => new(_entry, _isVertical, _entry.Reversed(), _edge);

    internal override TimeSpan DurationIn(Size zone, double pixelsPerSecond) => _edge.Kind == EdgeKind.Sprite
        ? Scroller.TimeFor(Math.Min(_entry.StepsIn(zone).Count, zone.Width + zone.Height) + _edge.Width, pixelsPerSecond)
        : base.DurationIn(zone, pixelsPerSecond);

    internal override void Apply(Frame picture, EffectMoment moment)
    {
        // A scan shows or hides the message by its band alone, so it sweeps the picture over itself.
        Frame ground = _edge.Kind is EdgeKind.Scan or EdgeKind.InvertedScan ? picture : BasicEffects.Dark;
        PixelOrder order = moment.IsExit ? _exit : _entry;
        long rear = BasicEffects.Sweep(picture, ground, order, moment, _edge.Width);
        Frame? sprite = _edge.Sprite?.FrameAt(moment.Elapsed);
        for (int y = 0; y < picture.Height && _edge.Kind != EdgeKind.Plain; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                int fromMiddle = _isVertical ? x - (picture.Width / 2) : y - (picture.Height / 2);
                picture.Surface.Set(x, y, EdgeAt(order.NumberOf(x, y, picture.Size) - rear, fromMiddle, sprite));
            }
        }
    }

    /// <summary>Returns what covers a pixel that is some steps ahead of the edge's rear.</summary>
    private Rgb EdgeAt(long ahead, int fromMiddle, Frame? sprite)
    {
        bool isOnEdge = ahead >= 0 && ahead < _edge.Width;
        if (sprite is not null)
        {
            int row = fromMiddle + (sprite.Height / 2);
            return isOnEdge && row >= 0 && row < sprite.Height ? sprite.Surface.Get(ahead, row) : Rgb.Transparent;
        }

        bool isCovered = _edge.Kind == EdgeKind.Scan ? !isOnEdge : isOnEdge;
        return isCovered ? _edge.Color : Rgb.Transparent;
    }

    private Sweep WithEdge(Edge edge) => new(_entry, _isVertical, _exit, edge);

    internal readonly record struct Edge(EdgeKind Kind, int Width, Rgb Color = default, Sprite? Sprite = null);
}

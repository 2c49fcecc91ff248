using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>Moves the whole picture in one direction, or in two at once.</summary>
internal sealed class ScrollEffect(Direction first, Direction? second) : Effect
{
    internal override TimeSpan DurationIn(Size zone, double pixelsPerSecond) => Scroller.TimeFor(DistanceIn(zone), pixelsPerSecond);

    internal override void Apply(Frame picture, EffectMoment moment)
    {
        int offset = moment.Offset(DistanceIn(picture.Size));
        BasicEffects.Slide(picture, BasicEffects.Dark, first, offset);
        if (second is Direction direction)
        {
            picture.Shift(direction, offset);
        }
    }

    /// <summary>On a diagonal, the picture is out of sight once it has crossed the shorter side.</summary>
    private int DistanceIn(Size zone) => second is null ? new Axis(first, zone).Length : Math.Min(zone.Width, zone.Height);
}

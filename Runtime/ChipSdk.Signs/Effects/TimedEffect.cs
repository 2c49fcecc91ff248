using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>An effect that takes the same time in any zone.</summary>
internal sealed class TimedEffect(TimeSpan duration, Action<Frame, EffectMoment> apply) : Effect
{
    /// <summary>An entry ends dark and an exit starts dark, so that each flash stands apart from the hold.</summary>
    public static void Flash(Frame picture, EffectMoment moment)
    {
        const int Flashes = 3;
        bool isFirstHalf = moment.Share(2 * Flashes) % 2 == 0;
        if (isFirstHalf == moment.IsExit)
        {
            picture.Clear();
        }
    }

    /// <summary>Moves neighbouring lines of pixels in opposite directions.</summary>
    public static void Interleave(Frame picture, EffectMoment moment, Direction direction)
    {
        var axis = new Axis(direction, picture.Size);
        int offset = moment.Offset(axis.Length);
        for (int across = 0; across < axis.Breadth; across++)
        {
            int moved = across % 2 == 0 ? offset : -offset;
            for (int step = 0; step < axis.Length; step++)
            {
                // Going against the movement reads each pixel before it is overwritten.
                int along = moved > 0 ? axis.Length - 1 - step : step;
                axis.Set(picture, along, across, axis.Get(picture, along - moved, across));
            }
        }
    }

    internal override TimeSpan DurationIn(Size zone, double pixelsPerSecond) => duration;

    internal override void Apply(Frame picture, EffectMoment moment) => apply(picture, moment);
}

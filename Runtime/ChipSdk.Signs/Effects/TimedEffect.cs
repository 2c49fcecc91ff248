using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>An effect that takes the same time in any zone.</summary>
internal sealed class TimedEffect(TimeSpan duration, Action<Frame, Frame, EffectMoment> apply) : Effect
{
    /// <summary>An entry ends dark and an exit starts dark, so that each flash stands apart from the hold.</summary>
    public static void Flash(Frame picture, Frame spare, EffectMoment moment)
    {
        const int Flashes = 3;
        bool isFirstHalf = moment.Share(2 * Flashes) % 2 == 0;
        if (isFirstHalf == moment.IsExit)
        {
            picture.Clear();
        }
    }

    /// <summary>Moves neighbouring lines of pixels in opposite directions.</summary>
    public static void Interleave(Frame picture, Frame spare, EffectMoment moment, Direction direction)
    {
        var axis = new Axis(direction, picture);
        int offset = moment.Offset(axis.Length);
        spare.DrawBitmap(0, 0, picture);
        for (int across = 0; across < axis.Breadth; across++)
        {
            int moved = across % 2 == 0 ? offset : -offset;
            for (int along = 0; along < axis.Length; along++)
            {
                axis.Set(picture, along, across, axis.Get(spare, along - moved, across));
            }
        }
    }

    internal override TimeSpan DurationIn(Size zone, double pixelsPerSecond) => duration;

    internal override void Apply(Frame picture, Frame spare, EffectMoment moment) => apply(picture, spare, moment);
}

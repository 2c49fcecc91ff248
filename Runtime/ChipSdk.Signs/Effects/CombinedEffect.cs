using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>Two effects that play at the same time, the second on the picture that the first leaves.</summary>
internal sealed class CombinedEffect(Effect first, Effect second) : Effect
{
    internal override TimeSpan DurationIn(Size zone, double pixelsPerSecond) =>
        new(Math.Max(first.DurationIn(zone, pixelsPerSecond).Ticks, second.DurationIn(zone, pixelsPerSecond).Ticks));

    internal override void Apply(Frame picture, EffectMoment moment)
    {
        first.Apply(picture, moment);
        second.Apply(picture, moment);
    }
}

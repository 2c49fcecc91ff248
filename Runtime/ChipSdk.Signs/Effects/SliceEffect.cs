using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>Flies the picture's lines across the zone one at a time. Dark lines take no time.</summary>
internal sealed class SliceEffect(Direction direction) : Effect
{
    internal override TimeSpan DurationIn(Size zone, double pixelsPerSecond) => TimeSpan.FromSeconds(2);

    internal override void Apply(Frame picture, EffectMoment moment)
    {
        var axis = new Axis(direction, picture.Size);
        int litLines = 0;
        for (int line = 0; line < axis.Length; line++)
        {
            litLines += IsLit(picture, axis, line) ? 1 : 0;
        }

        // Each line's flight has as many steps as the zone is long. The line furthest ahead goes first.
        long steps = moment.Share((long)litLines * axis.Length);
        int flying = axis.Length - 1;
        while (flying >= 0 && (steps >= axis.Length || !IsLit(picture, axis, flying)))
        {
            steps -= IsLit(picture, axis, flying--) ? axis.Length : 0;
        }

        // All that lies on its way is dark: the lines there have left, or have yet to come.
        (int from, int to) = moment.IsExit ? (flying, axis.Length) : (-1, flying);
        for (int across = 0; across < axis.Breadth && flying >= 0; across++)
        {
            Rgb color = axis.Get(picture, flying, across);
            for (int along = from; along <= to; along++)
            {
                axis.Set(picture, along, across, Rgb.Black);
            }

            axis.Set(picture, from + (int)((to - from) * steps / axis.Length), across, color);
        }
    }

    private static bool IsLit(Frame frame, Axis axis, int line)
    {
        for (int across = 0; across < axis.Breadth; across++)
        {
            if (axis.Get(frame, line, across) != Rgb.Black)
            {
                return true;
            }
        }

        return false;
    }
}

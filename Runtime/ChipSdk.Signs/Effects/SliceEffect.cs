using System.Drawing;

namespace ChipSdk.Signs;

/// <summary>Flies the picture's lines across the zone one at a time. Dark lines take no time.</summary>
internal sealed class SliceEffect(Direction direction) : Effect
{
    internal override TimeSpan DurationIn(Size zone, double pixelsPerSecond) => TimeSpan.FromSeconds(2);

    internal override void Apply(Frame picture, Frame spare, EffectMoment moment)
    {
        var axis = new Axis(direction, picture);
        int litLines = 0;
        for (int line = 0; line < axis.Length; line++)
        {
            litLines += IsLit(picture, axis, line) ? 1 : 0;
        }

        spare.DrawBitmap(0, 0, picture);
        picture.Clear();

        // Each line's flight has as many steps as the zone is long. The line furthest ahead goes first.
        long stepsLeft = moment.Share((long)litLines * axis.Length);
        for (int line = axis.Length - 1; line >= 0; line--)
        {
            if (!IsLit(spare, axis, line))
            {
                continue;
            }

            (int from, int to) = moment.IsExit ? (line, axis.Length) : (-1, line);
            int flown = (int)Math.Clamp(stepsLeft, 0, axis.Length);
            int position = from + ((to - from) * flown / axis.Length);
            stepsLeft -= axis.Length;
            if (position >= 0 && position < axis.Length)
            {
                CopyLine(spare, line, picture, position, axis);
            }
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

    private static void CopyLine(Frame source, int line, Frame target, int position, Axis axis)
    {
        for (int across = 0; across < axis.Breadth; across++)
        {
            axis.Set(target, position, across, axis.Get(source, line, across));
        }
    }
}

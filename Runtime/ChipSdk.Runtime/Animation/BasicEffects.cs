namespace ChipSdk;

/// <summary>
/// The effects that transitions and messages share. Each turns a whole picture into what shows of it at a moment, as it enters
/// or leaves over a ground. A transition's ground is its old picture, and a message's is <see cref="Dark"/>.
/// </summary>
internal static class BasicEffects
{
    /// <summary>A frame is dark outside its edges, so one with no pixels serves for any size.</summary>
    public static Frame Dark { get; } = new(0, 0);

    /// <summary>Moves the picture, which pushes the ground ahead of it or pulls it along.</summary>
    public static void Slide(Frame picture, Frame ground, Direction direction, int offset)
    {
        var axis = new Axis(direction, picture.Size);
        (long x, long y) = axis.Move(offset);
        Blitter.Copy(picture, picture.Surface, x, y);
        (x, y) = axis.Move(offset < 0 ? offset + axis.Length : offset - axis.Length);
        Blitter.Copy(ground.Surface, picture.Surface, x, y, Area.Of(x, y, picture.Width, picture.Height));
    }

    /// <summary>Blends the picture with the ground. Where LEDs are only on or off, it dissolves.</summary>
    public static void Fade(Frame picture, Frame ground, EffectMoment moment)
    {
        if (!picture.Surface.HasLevels)
        {
            Sweep(picture, ground, PixelOrder.Scattered, moment);
            return;
        }

        int share = Rgb.Full - Math.Abs(moment.Offset(Rgb.Full));
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                picture.Surface.Set(x, y, Rgb.Mix(ground.Surface.Get(x, y), picture.Surface.Get(x, y), share));
            }
        }
    }

    /// <summary>Uncovers or erases the picture in an order. Returns the number in that order which the edge's rear has reached.</summary>
    public static long Sweep(Frame picture, Frame ground, PixelOrder order, EffectMoment moment, int edgeWidth = 0)
    {
        // The edge starts wholly outside the picture, and leaves it wholly.
        (long first, long count) = order.StepsIn(picture.Size);
        long rear = first + moment.Share(count + edgeWidth) - edgeWidth;
        for (int top = 0; top < picture.Height; top += Strip.Height)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                int hidden = 0;
                for (int y = top; y < Math.Min(top + Strip.Height, picture.Height); y++)
                {
                    bool isPassed = order.NumberOf(x, y, picture.Size) < rear;
                    hidden |= (isPassed == moment.IsExit ? 1 : 0) << (y - top);
                }

                Blitter.CopyStrip(ground.Surface, picture.Surface, x, top, hidden);
            }
        }

        return rear;
    }
}

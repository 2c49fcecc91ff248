namespace ChipSdk.Signs;

/// <summary>A small moving picture: frames of one size, each shown for its own time, over and over. Threads may share it.</summary>
public sealed class Sprite : IAnimation
{
    /// <summary>For each frame, the tick at which the next one takes over.</summary>
    private readonly long[] _ends;

    /// <summary>Creates a sprite whose frames are all shown for the same time. It keeps the frames themselves, not copies.</summary>
    /// <exception cref="ArgumentException">There are no frames, they differ in size, or the delay is not above zero and at most a day.</exception>
    public Sprite(TimeSpan delay, params IEnumerable<Frame> frames)
        : this(Check.NotNull(frames).Select(frame => (frame, delay)))
    {
    }

    /// <summary>Creates a sprite from frames that each have their own time. It keeps the frames themselves, not copies.</summary>
    /// <exception cref="ArgumentException">There are no frames, they differ in size, or a delay is not above zero and at most a day.</exception>
    public Sprite(IEnumerable<(Frame Picture, TimeSpan Delay)> frames)
    {
        Frames = [.. Check.NotNull(frames)];
        if (Frames.Count == 0)
        {
            throw new ArgumentException("A sprite needs at least one frame.", nameof(frames));
        }

        _ends = new long[Frames.Count];
        for (int i = 0; i < Frames.Count; i++)
        {
            (Frame picture, TimeSpan delay) = Frames[i];
            ArgumentNullException.ThrowIfNull(picture, nameof(frames));
            if (picture.Size != Frames[0].Picture.Size)
            {
                throw new ArgumentException($"Frame {i} is {picture.Width} by {picture.Height}, but frame 0 is {Width} by {Height}.", nameof(frames));
            }

            if (delay <= TimeSpan.Zero || delay > TimeSpan.FromDays(1))
            {
                throw new ArgumentException($"The delay of frame {i} is {delay}, but it must be above zero and at most a day.", nameof(frames));
            }

            Duration += delay;
            _ends[i] = Duration.Ticks;
        }
    }

    /// <summary>The frames in order, each with the time for which it is shown.</summary>
    public IReadOnlyList<(Frame Picture, TimeSpan Delay)> Frames { get; }

    /// <summary>The width in pixels.</summary>
    public int Width => Frames[0].Picture.Width;

    /// <summary>The height in pixels.</summary>
    public int Height => Frames[0].Picture.Height;

    /// <summary>The time that it takes to show every frame once.</summary>
    public TimeSpan Duration { get; }

    /// <summary>Returns the frame that shows at a time after the start. Times before the start count as the start.</summary>
    public Frame FrameAt(TimeSpan elapsed)
    {
        int found = Array.BinarySearch(_ends, Math.Max(0, elapsed.Ticks) % Duration.Ticks);
        return Frames[found < 0 ? ~found : found + 1].Picture;
    }

    /// <summary>Replaces all of <paramref name="frame"/> with the sprite, in its middle. A sprite never ends, so this returns true.</summary>
    public bool Draw(Frame frame, TimeSpan elapsed)
    {
        ArgumentNullException.ThrowIfNull(frame);
        frame.Clear();
        frame.DrawBitmap((frame.Width - Width) / 2, (frame.Height - Height) / 2, FrameAt(elapsed));
        return true;
    }
}

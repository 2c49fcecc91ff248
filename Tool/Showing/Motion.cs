namespace ChipSdk.Tool.Showing;

/// <summary>Something that moves in steps, and then begins again. It can be drawn at any time after its start.</summary>
internal sealed record Motion(IReadOnlyList<TimeSpan> Steps, Action<TimeSpan> Draw)
{
    public TimeSpan Duration { get; } = TimeSpan.FromTicks(Steps.Sum(step => step.Ticks));

    /// <summary>How often to draw when it is played live.</summary>
    public required TimeSpan FrameInterval { get; init; }

    /// <summary>The moment at which a GIF of it begins.</summary>
    public TimeSpan Poster { get; init; }

    /// <summary>Whether the last pass is followed by an empty display.</summary>
    public bool EndsEmpty { get; init; }

    public static Motion OfScroll(Content content, int stepsPerSecond)
    {
        TimeSpan step = TimeSpan.FromSeconds(1) / stepsPerSecond;
        var scroller = new Scroller(content.Room, content.Width, stepsPerSecond);
        return new Motion([.. Enumerable.Repeat(step, (int)scroller.Crossing)], Draw)
        {
            FrameInterval = step,

            // A preview shows only a GIF's first frame, so that shows the start of the content.
            Poster = TimeSpan.FromTicks(step.Ticks * content.Room),
            EndsEmpty = true,
        };

        // The steps are counted by their own rounded time, so that each picture of a GIF is exactly one further.
        void Draw(TimeSpan elapsed)
        {
            long position = scroller.PositionAfter(elapsed.Ticks / step.Ticks, MarqueeMode.Loop, pause: default);
            content.DrawAt(scroller.StartAt(position, content.Heading), elapsed);
        }
    }

    /// <summary>Plays an image's pictures in place. A GIF counts its times in hundredths of a second.</summary>
    public static Motion OfPictures(Content content, TextAlignment alignment) =>
        new([.. content.Pictures!.Frames.Select(frame => frame.Delay)], elapsed => content.DrawStill(alignment, elapsed))
        {
            FrameInterval = TimeSpan.FromMilliseconds(10),
        };
}

namespace ChipSdk.Signs;

/// <summary>The size and the colours that <see cref="ImageFile"/> gives an image.</summary>
public sealed record ImageOptions
{
    /// <summary>The room across, from 1 to 4,096 pixels. With null, the default, the width follows from the height.</summary>
    public int? Width
    {
        get;
        init => field = CheckSide(value, nameof(Width));
    }

    /// <summary>The room down, from 1 to 4,096 pixels. With null, the default, the height follows from the width.</summary>
    public int? Height
    {
        get;
        init => field = CheckSide(value, nameof(Height));
    }

    /// <summary>How the image is fitted to the room. By default it is only ever made smaller.</summary>
    public ImageScaling Scaling
    {
        get;
        init => field = Check.Defined(value, nameof(Scaling));
    }

    /// <summary>What the pixels of the result hold. The default is full colour.</summary>
    public FrameFormat Format
    {
        get;
        init => field = Check.Defined(value, nameof(Format));
    } = FrameFormat.Rgb;

    /// <summary>Whether shades become patterns of lit and dark pixels. It has no effect on a format with levels.</summary>
    public bool Dither { get; init; }

    /// <summary>Whether the image's dark parts are the lit ones. Transparent parts never are.</summary>
    public bool Invert { get; init; }

    /// <summary>
    /// The most pixels that are decoded, over all the pictures of an animation, from 1 to the default of 256 million.
    /// Lower it to limit the time that an image from outside can take. The machine's memory is checked in any case.
    /// </summary>
    public int MaxPixels
    {
        get;
        init => field = value is >= 1 and <= 256_000_000
            ? value
            : throw Argument.NotAllowed(value, "from 1 to 256,000,000", nameof(MaxPixels));
    } = 256_000_000;

    /// <summary>Returns the options that suit a panel's frame, or a view of it: its size and its format.</summary>
    /// <exception cref="ArgumentException">The frame is empty, as that of a panel with no matrix is.</exception>
    public static ImageOptions For(Frame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        return frame is { Width: > 0, Height: > 0 }
            ? new ImageOptions { Width = frame.Width, Height = frame.Height, Format = frame.Format }
            : throw new ArgumentException("The frame has no pixels to show an image on.", nameof(frame));
    }

    private static int? CheckSide(int? side, string name) =>
        side is null or (>= 1 and <= Frame.MaxSide) ? side : throw Argument.NotAllowed(side, "from 1 to 4,096, or null", name);
}

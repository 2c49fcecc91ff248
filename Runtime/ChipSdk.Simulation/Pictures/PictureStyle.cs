using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>How a <see cref="Picture"/> looks as an image or in the terminal.</summary>
public sealed record PictureStyle
{
    private const int MaxScale = 64;

    /// <summary>
    /// The image pixels from one LED to the next, 1 to 64. By default 16 in a PNG and 10 in a GIF,
    /// or less where the matrix would then be over 2,048 pixels a side.
    /// </summary>
    [ValidRange(1, MaxScale)]
    public int? Scale
    {
        get;
        init
        {
            Argument.CheckRange(value ?? 1, 1, MaxScale, nameof(Scale));
            field = value;
        }
    }

    /// <summary>
    /// The colour of the LEDs that the panel declares without one. By default red. Unless it is set, a VFD is blue-green. An LCD
    /// ignores it.
    /// </summary>
    public Color LedColor
    {
        get => ChosenColor ?? Look.RedLed;
        init => ChosenColor = value;
    }

    internal Color? ChosenColor { get; private init; }

    internal static PictureStyle Default { get; } = new();
}

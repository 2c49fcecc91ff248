namespace ChipSdk.Generator.Layout;

/// <summary>Which LEDs each pixel of a panel has so far: one of no channel, or at most one each of red, green and blue.</summary>
internal sealed class PixelCover(int width, int height)
{
    private const int Red = 1;
    private const int Green = 2;
    private const int Blue = 4;

    // A bit for each channel, so that taking an LED, which a wall does for each of its pixels, is one read and one write.
    private readonly byte[] _taken = new byte[width * height];
    private int _inSharedPixels;

    /// <summary>How many pixels have an LED.</summary>
    public int Count { get; private set; }

    public static bool CanShare(LedChannel first, LedChannel second) => (BitsOf(first) & BitsOf(second)) == 0;

    public bool TryTake(int x, int y, LedChannel channel)
    {
        ref byte taken = ref _taken[(y * width) + x];
        int bits = BitsOf(channel);
        if ((taken & bits) != 0)
        {
            return false;
        }

        Count += taken == 0 ? 1 : 0;
        _inSharedPixels |= taken == 0 ? 0 : taken | bits;
        taken |= (byte)bits;
        return true;
    }

    /// <summary>The plainest frame that can say what each LED shows.</summary>
    public FrameFormat Format(bool hasLevels)
    {
        if (_inSharedPixels == 0)
        {
            return hasLevels ? FrameFormat.Gray : FrameFormat.OneColor;
        }

        return hasLevels || (_inSharedPixels & Blue) != 0 ? FrameFormat.Rgb : FrameFormat.TwoColor;
    }

    private static int BitsOf(LedChannel channel) => channel switch
    {
        LedChannel.Red => Red,
        LedChannel.Green => Green,
        LedChannel.Blue => Blue,
        _ => Red | Green | Blue,
    };
}

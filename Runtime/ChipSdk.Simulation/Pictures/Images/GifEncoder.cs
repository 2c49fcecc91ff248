using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>
/// Joins images of one size into a GIF that loops. The library encodes what changed in each as a GIF of its own, with its own palette.
/// Its encoder of animations would hold every frame in memory, which is 500 MB for a minute of a long sign.
/// </summary>
internal sealed class GifEncoder(Stream stream)
{
    private const byte Extension = 0x21;
    private const byte ApplicationLabel = 0xFF;
    private const byte ControlLabel = 0xF9;
    private const byte ImageSeparator = 0x2C;
    private const byte Trailer = 0x3B;
    private const byte EightBitsAChannel = 0x70;
    private const byte HasOwnPalette = 0x80;
    private const byte KeepFrame = 0x04;
    private const int HeaderSize = 13;
    private const int ControlSize = 8;
    private const int DescriptorSize = 10;

    private Canvas? _shown;

    public void WriteFrame(Canvas image, ushort centiseconds)
    {
        if (_shown is null)
        {
            stream.Write([.. "GIF89a"u8, .. Word(image.Width), .. Word(image.Height), EightBitsAChannel, 0, 0]);
            stream.Write([Extension, ApplicationLabel, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Word(0), 0]);
        }

        Rectangle area = _shown is null ? image.Bounds : ChangedArea(_shown, image);
        Canvas change = image.Crop(area, _shown);
        Palette.Reduce(change.Pixels);
        byte[] still = Sdcb.SimdCodecs.Gif.GifEncoder.Encode(change.ToRgba(), area.Width, area.Height, channels: 4);

        // After the header come the palette, a control block if some pixels are transparent, the descriptor, the pixels and the trailer.
        int sizeCode = still[10] & 7;
        ReadOnlySpan<byte> palette = still.AsSpan(HeaderSize, 3 * (2 << sizeCode));
        ReadOnlySpan<byte> rest = still.AsSpan(HeaderSize + palette.Length);
        (int flags, byte transparent, int control) = rest[0] == Extension ? (KeepFrame | 1, rest[6], ControlSize) : (KeepFrame, (byte)0, 0);
        stream.Write([Extension, ControlLabel, 4, (byte)flags, .. Word(centiseconds), transparent, 0]);
        stream.Write([ImageSeparator, .. Word(area.X), .. Word(area.Y), .. Word(area.Width), .. Word(area.Height)]);
        stream.Write([(byte)(HasOwnPalette | sizeCode), .. palette, .. rest[(control + DescriptorSize)..^1]]);
        _shown = image;
    }

    public void Finish()
    {
        stream.WriteByte(Trailer);
        stream.Flush();
    }

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    private static Rectangle ChangedArea(Canvas before, Canvas after)
    {
        Rectangle? area = null;
        for (int y = 0; y < after.Height; y++)
        {
            Span<int> old = before.Row(y);
            Span<int> row = after.Row(y);
            int left = row.CommonPrefixLength(old);
            if (left < row.Length)
            {
                int right = row.Length;
                while (row[right - 1] == old[right - 1])
                {
                    right--;
                }

                var changed = Rectangle.FromLTRB(left, y, right, y + 1);
                area = Rectangle.Union(area ?? changed, changed);
            }
        }

        // A frame cannot be empty.
        return area ?? new Rectangle(0, 0, 1, 1);
    }
}

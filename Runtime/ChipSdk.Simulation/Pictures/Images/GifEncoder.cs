using System.Drawing;

namespace ChipSdk.Simulation;

/// <summary>Writes images of one size and palette as a GIF that loops. Each frame holds only what changed.</summary>
internal sealed class GifEncoder(Stream stream)
{
    private const byte Extension = 0x21;
    private const byte ApplicationLabel = 0xFF;
    private const byte ControlLabel = 0xF9;
    private const byte ImageSeparator = 0x2C;
    private const byte Trailer = 0x3B;
    private const byte HasPaletteOf256 = 0xF7;
    private const byte KeepFrameWithTransparency = 0x05;

    private IndexedImage? _shown;

    public void WriteFrame(IndexedImage image, ushort centiseconds)
    {
        if (_shown is null)
        {
            stream.Write([.. "GIF89a"u8, .. Word(image.Width), .. Word(image.Height), HasPaletteOf256, 0, 0, .. image.Palette.ToBytes()]);
            stream.Write([Extension, ApplicationLabel, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Word(0), 0]);
        }

        Rectangle area = _shown is null ? new Rectangle(0, 0, image.Width, image.Height) : ChangedArea(_shown, image);
        stream.Write([Extension, ControlLabel, 4, KeepFrameWithTransparency, .. Word(centiseconds), Palette.Spare, 0]);
        stream.Write([ImageSeparator, .. Word(area.X), .. Word(area.Y), .. Word(area.Width), .. Word(area.Height), 0, LzwEncoder.PixelBits]);
        foreach (byte[] block in LzwEncoder.Encode(ChangedPixels(image, area)).Chunk(byte.MaxValue))
        {
            stream.Write([(byte)block.Length, .. block]);
        }

        stream.WriteByte(0);
        _shown = image;
    }

    public void Finish()
    {
        stream.WriteByte(Trailer);
        stream.Flush();
    }

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    private static Rectangle ChangedArea(IndexedImage before, IndexedImage after)
    {
        Rectangle? area = null;
        for (int y = 0; y < after.Height; y++)
        {
            Span<byte> old = before.Row(y);
            Span<byte> row = after.Row(y);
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

    private byte[] ChangedPixels(IndexedImage image, Rectangle area)
    {
        byte[] pixels = new byte[area.Width * area.Height];
        int next = 0;
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int index = (y * image.Width) + area.Left; index < (y * image.Width) + area.Right; index++)
            {
                pixels[next++] = image.Pixels[index] == _shown?.Pixels[index] ? Palette.Spare : image.Pixels[index];
            }
        }

        return pixels;
    }
}

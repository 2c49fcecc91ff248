using System.Drawing;

namespace ChipSdk.Signs.Images;

/// <summary>A picture: red, green, blue and opacity for each pixel, row after row.</summary>
internal sealed class Raster(Size size)
{
    public const int BytesPerPixel = 4;

    public Size Size => size;

    public byte[] Bytes { get; } = new byte[size.Width * size.Height * BytesPerPixel];

    public Span<byte> this[int x, int y] => Bytes.AsSpan(((y * size.Width) + x) * BytesPerPixel, BytesPerPixel);
}

using System.Drawing;
using Iot.Device.Graphics;

namespace ChipSdk.Benchmarks;

/// <summary>Noise for the peer, in the cheapest image that it can be given: an array.</summary>
internal sealed class PeerImage(int width, int height) : BitmapImage(width, height, 4 * width, PixelFormat.Format32bppArgb)
{
    private readonly Color[] _pixels = [.. Flicker.Noise(width * height).Select(value => value < 128 ? Color.FromArgb(0, 0, 0) : Color.FromArgb(255, 255, 255))];

    public override Color GetPixel(int x, int y) => _pixels[(y * Width) + x];

    public override void SetPixel(int x, int y, Color color) => _pixels[(y * Width) + x] = color;

    public override Span<byte> AsByteSpan() => throw new NotSupportedException();

    public override void SaveToStream(Stream stream, ImageFileType format) => throw new NotSupportedException();

    public override IGraphics GetDrawingApi() => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
    }
}

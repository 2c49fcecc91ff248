using System.IO.Compression;
using Sdcb.SimdCodecs.Png;

namespace ChipSdk.Simulation;

/// <summary>Writes an image as a PNG, with a palette if that can hold all its colours.</summary>
internal static class PngEncoder
{
    private static readonly PngWriteOptions s_smallest =
        new() { LosslessReduction = true, CompressionLevel = CompressionLevel.SmallestSize };

    public static byte[] Encode(Canvas image) => PngWriter.Encode(image.ToRgba(image.Bounds), image.Width, image.Height, s_smallest);
}

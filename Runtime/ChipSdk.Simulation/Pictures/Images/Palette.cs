using System.Numerics;

namespace ChipSdk.Simulation;

/// <summary>
/// Merges an image's colours until a GIF can hold them. Each colour counts by its area, so the faces of LEDs are kept before their edges.
/// The library would merge by how alike colours look, which flattens a gradient near a pure colour.
/// </summary>
internal static class Palette
{
    // The last index stands for transparent.
    private const int Size = 255;

    /// <summary>Changes pixels of 0xRRGGBB in place. Negative ones are transparent, and stay.</summary>
    public static void Reduce(int[] pixels)
    {
        var patches = pixels.Where(rgb => rgb >= 0).CountBy(rgb => rgb).ToDictionary(each => each.Key, each => new Patch(each.Key, each.Value));
        if (patches.Count <= Size)
        {
            return;
        }

        // Each round keeps the colour that those kept so far serve worst.
        for (int round = 0; round < Size; round++)
        {
            Patch kept = patches.Values.MaxBy(patch => patch.Area * patch.Error)!;
            foreach (Patch patch in patches.Values)
            {
                float error = Vector3.DistanceSquared(patch.Channels, kept.Channels);
                if (error < patch.Error)
                {
                    (patch.Nearest, patch.Error) = (kept.Rgb, error);
                }
            }
        }

        foreach (ref int rgb in pixels.AsSpan())
        {
            rgb = rgb < 0 ? rgb : patches[rgb].Nearest;
        }
    }

    private sealed record Patch(int Rgb, int Area)
    {
        public Vector3 Channels { get; } = new(Rgb >> 16, (byte)(Rgb >> 8), (byte)Rgb);

        public int Nearest { get; set; }

        public float Error { get; set; } = 3 * 256 * 256;
    }
}

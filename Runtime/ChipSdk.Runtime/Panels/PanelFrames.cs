namespace ChipSdk;

/// <summary>Makes the frame that suits a panel's LEDs.</summary>
internal static class PanelFrames
{
    public static Frame Create(PanelDescription panel)
    {
        if (!panel.IsTwoColor)
        {
            return Frame.Create(panel.Width, panel.Height, panel.Format);
        }

        // A pixel lies in at most two blocks, so toggling leaves those with one LED set.
        byte[] oneColorPixels = new byte[panel.Width * ((panel.Height + 7) / 8)];
        foreach (PixelBlock block in panel.Blocks)
        {
            for (int y = block.Y; y < block.Y + block.Height; y++)
            {
                foreach (ref byte column in oneColorPixels.AsSpan((y / 8 * panel.Width) + block.X, block.Width))
                {
                    column ^= (byte)(1 << (y % 8));
                }
            }
        }

        return oneColorPixels.AsSpan().ContainsAnyExcept((byte)0)
            ? new Frame(panel.Width, panel.Height, oneColorPixels)
            : new Frame(panel.Width, panel.Height, twoColor: true);
    }
}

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
        var oneColorPixels = new Frame(panel.Width, panel.Height);
        foreach (PixelBlock block in panel.Blocks)
        {
            oneColorPixels.CreateView(block.X, block.Y, block.Width, block.Height).Invert();
        }

        return oneColorPixels.Bytes.ContainsAnyExcept((byte)0)
            ? new Frame(panel.Width, panel.Height, oneColorPixels.Bytes.ToArray())
            : new Frame(panel.Width, panel.Height, twoColor: true);
    }
}

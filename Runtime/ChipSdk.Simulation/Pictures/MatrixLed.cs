namespace ChipSdk.Simulation;

/// <summary>One LED of a panel's matrix. A pixel with colours has several.</summary>
internal readonly record struct MatrixLed(int X, int Y, RamBit Bit, LedChannel Channel, int PixelBits)
{
    public static IEnumerable<MatrixLed> AllOf(PanelDescription panel) =>
        from block in panel.Blocks
        from y in Enumerable.Range(block.Y, block.Height)
        from x in Enumerable.Range(block.X, block.Width)
        select new MatrixLed(x, y, block.BitAt(x, y), block.Channel, block.PixelBits);
}

using ChipSdk.Generator.Checking.Panels;

namespace ChipSdk.Generator.Layout;

/// <summary>Puts a <c>[Block]</c> on the canvas.</summary>
internal static class BlockPlacer
{
    public static void Place(BlockDeclaration block, PinReader pins, PanelCanvas canvas, PanelProblems problems)
    {
        var owner = new Owner(block.Attribute, $"the block at ({block.X}, {block.Y})");
        if (block.Leds is not null)
        {
            LedRowPlacer.Place(block, pins, canvas, owner);
            return;
        }

        if (block.Rows is null)
        {
            InterruptPinIsFree.Check(pins.Slot, block.Attribute, problems);
        }

        IReadOnlyList<int>? rows = pins.ReadList(PinSide.Rows, block.Rows);
        IReadOnlyList<int>? coms = pins.ReadList(PinSide.Coms, block.Coms);
        if (rows is null || coms is null)
        {
            return;
        }

        bool swapsSides = block.Orientation.SwapsSides;
        if (!canvas.Fits(owner, block.X, block.Y, swapsSides ? coms.Count : rows.Count, swapsSides ? rows.Count : coms.Count))
        {
            return;
        }

        foreach (BlockModel upright in BlockCutter.Cut(pins.Mode, pins.Chip, rows, coms, block.Channel))
        {
            if (!canvas.TryAdd(upright.Placed(rows.Count, coms.Count, block.Orientation, block.X, block.Y), owner))
            {
                return;
            }
        }
    }
}

namespace ChipSdk.Generator.Planning;

/// <summary>The routines of <c>ChipSdk.Packing</c>.</summary>
internal enum PackRoutine
{
    CopyColumns,
    Columns,
    FlippedColumns,
    Rows,
    FlippedRows,
    Pixels,
}

/// <summary>A part of a block, and the routine that can move it.</summary>
internal sealed record PackMove(PackRoutine Routine, BlockModel Part);

/// <summary>Cuts a block into whole bytes and 8 × 8 squares where frame and RAM bytes line up, and leaves the rest to a pixel loop.</summary>
internal static class PackPlanner
{
    public static IEnumerable<PackMove> Plan(BlockModel block)
    {
        int right = block.X + block.Width;
        int bottom = block.Y + block.Height;
        int top = (block.Y + 7) / 8 * 8;
        int pages = (bottom - top) / 8;
        PackRoutine routine = pages > 0 ? RoutineFor(block, top) : PackRoutine.Pixels;
        int left = block.X + ColumnsBeforeRamByte(block, top, routine);
        int width = routine == PackRoutine.CopyColumns ? block.Width : (right - left) / 8 * 8;
        if (routine == PackRoutine.Pixels || width <= 0)
        {
            return [new PackMove(PackRoutine.Pixels, block)];
        }

        var moves = new List<PackMove>();
        int step = routine == PackRoutine.CopyColumns ? width : 8;
        int pagesEnd = top + (8 * pages);
        for (int y = top; y < pagesEnd; y += 8)
        {
            for (int x = left; x < left + width; x += step)
            {
                moves.Add(new PackMove(routine, block.Part(x, y, step, 8)));
            }
        }

        BlockModel[] margins =
        [
            block.Part(block.X, block.Y, block.Width, top - block.Y),
            block.Part(block.X, top, left - block.X, 8 * pages),
            block.Part(left + width, top, right - left - width, 8 * pages),
            block.Part(block.X, pagesEnd, block.Width, bottom - pagesEnd),
        ];
        moves.AddRange(margins.Where(margin => margin.Width > 0 && margin.Height > 0).Select(margin => new PackMove(PackRoutine.Pixels, margin)));
        return moves;
    }

    private static PackRoutine RoutineFor(BlockModel block, int top)
    {
        int topBit = block.BitAt(block.X, top) % 8;
        bool columnsAreBytes = block.StepX % 8 == 0;
        bool rowsAreBytes = block.StepY % 8 == 0;
        return (block.StepX, block.StepY) switch
        {
            (8, 1) when topBit == 0 => PackRoutine.CopyColumns,
            (_, 1) when columnsAreBytes && topBit == 0 => PackRoutine.Columns,
            (_, -1) when columnsAreBytes && topBit == 7 => PackRoutine.FlippedColumns,
            (1, _) when rowsAreBytes => PackRoutine.Rows,
            (-1, _) when rowsAreBytes => PackRoutine.FlippedRows,
            _ => PackRoutine.Pixels,
        };
    }

    private static int ColumnsBeforeRamByte(BlockModel block, int top, PackRoutine routine) => routine switch
    {
        PackRoutine.Rows => (8 - (block.BitAt(block.X, top) % 8)) % 8,
        PackRoutine.FlippedRows => (block.BitAt(block.X, top) + 1) % 8,
        _ => 0,
    };
}

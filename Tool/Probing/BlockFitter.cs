namespace ChipSdk.Tool.Probing;

/// <summary>A rectangle of the matrix in which each line of LEDs shares a pin.</summary>
/// <param name="Corner">The LED at its top left.</param>
/// <param name="Chip">The chip that drives it.</param>
/// <param name="Rows">The ROW pins from the left or, if it is transposed, from the top.</param>
/// <param name="Coms">The COM pins along the other side.</param>
/// <param name="IsTransposed">Whether the ROWs run along y.</param>
internal sealed record Block(Lamp Corner, int Chip, List<int> Rows, List<int> Coms, bool IsTransposed)
{
    /// <summary>Returns the LED at a place in each list of pins.</summary>
    public Lamp LampAt(int row, int com) => IsTransposed ? Corner.Moved(com, row) : Corner.Moved(row, com);
}

/// <summary>Covers a matrix with few blocks, by growing the largest from each top left corner that is left.</summary>
internal static class BlockFitter
{
    public static List<Block> Fit(Dictionary<Lamp, Crossing> lamps)
    {
        var left = new Dictionary<Lamp, Crossing>(lamps);
        var blocks = new List<Block>();
        foreach (Lamp corner in Lamp.InReadingOrder(lamps.Keys).Where(left.ContainsKey))
        {
            Block[] choices = [Grow(corner, isTransposed: false, left), Grow(corner, isTransposed: true, left)];
            Block block = choices.MaxBy(choice => choice.Rows.Count * choice.Coms.Count)!;
            blocks.Add(block);
            for (int row = 0; row < block.Rows.Count; row++)
            {
                for (int com = 0; com < block.Coms.Count; com++)
                {
                    left.Remove(block.LampAt(row, com));
                }
            }
        }

        return blocks;
    }

    private static Block Grow(Lamp corner, bool isTransposed, Dictionary<Lamp, Crossing> left)
    {
        Crossing first = left[corner];
        var block = new Block(corner, first.Chip, [first.Row], [first.Com], isTransposed);
        while (left.TryGetValue(block.LampAt(block.Rows.Count, 0), out Crossing next) && next == first with { Row = next.Row })
        {
            block.Rows.Add(next.Row);
        }

        while (left.TryGetValue(block.LampAt(0, block.Coms.Count), out Crossing next) && NextLineIsOn(next.Com))
        {
            block.Coms.Add(next.Com);
        }

        return block;

        bool NextLineIsOn(int com) => block.Rows.Index().All(row =>
            left.TryGetValue(block.LampAt(row.Index, block.Coms.Count), out Crossing found) && found == new Crossing(first.Chip, row.Item, com));
    }
}

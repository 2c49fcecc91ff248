namespace ChipSdk.Tool.Probing;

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

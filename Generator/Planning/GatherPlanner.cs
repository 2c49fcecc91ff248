namespace ChipSdk.Generator.Planning;

/// <summary>The arguments of one call of <c>LevelPacking.Gather</c>.</summary>
internal sealed record Gather(int From, int To, int Shift, int Mask, int[] Order);

/// <summary>Plans the packing of a grey or full-colour frame in steps that each fill 16 RAM bytes from 16 frame bytes.</summary>
internal static class GatherPlanner
{
    private const int Window = 16;

    // Below this, a loop over the LEDs is far less code.
    private const int FewestLedsInAStep = 2;

    /// <summary>Returns the steps for the blocks of one chip, or null if they have to go LED by LED.</summary>
    public static IReadOnlyList<Gather>? Plan(PanelModel panel, IReadOnlyList<BlockModel> blocks, int chipStart)
    {
        bool needsBrightestChannel = panel.Format == FrameFormat.Rgb && blocks.Any(block => block.Channel == LedChannel.None);
        if (needsBrightestChannel || panel.FrameBytes < Window || panel.RamBytes < Window)
        {
            return null;
        }

        // The RAM windows do not overlap, since a processor is slow to read back what two different stores have just written.
        int WindowOf(Led led) => Math.Min(chipStart + ((led.To - chipStart) / Window * Window), panel.RamBytes - Window);

        Led[] leds = [.. blocks.SelectMany(block => LedsOf(panel, block, chipStart))];
        var steps = new List<Gather>();
        foreach (IGrouping<(int To, int Shift, int Mask), Led> alike in leds.OrderBy(led => led.To).GroupBy(led => (WindowOf(led), led.Shift, led.Mask)))
        {
            Gather? step = null;
            foreach (Led led in alike.OrderBy(led => led.From))
            {
                if (step is null || led.From >= step.From + Window)
                {
                    int from = Math.Min(led.From, panel.FrameBytes - Window);
                    step = new Gather(from, alike.Key.To, led.Shift, led.Mask, [.. Enumerable.Repeat(-1, Window)]);
                    steps.Add(step);
                }

                step.Order[led.To - step.To] = led.From - step.From;
            }
        }

        return leds.Length >= FewestLedsInAStep * steps.Count ? steps : null;
    }

    private static IEnumerable<Led> LedsOf(PanelModel panel, BlockModel block, int chipStart)
    {
        for (int y = block.Y; y < block.Y + block.Height; y++)
        {
            for (int x = block.X; x < block.X + block.Width; x++)
            {
                int pixel = (y * panel.Width) + x;
                int from = panel.Format == FrameFormat.Rgb ? (3 * pixel) + (block.Channel - LedChannel.Red) : pixel;
                int bit = block.BitAt(x, y);
                yield return new Led(from, chipStart + (bit / 8), Shift: 8 - block.Bits - (bit % 8), Mask: ((1 << block.Bits) - 1) << (bit % 8));
            }
        }
    }

    private readonly record struct Led(int From, int To, int Shift, int Mask);
}

namespace ChipSdk.Generator.Tests.Layout.RandomLayouts;

/// <summary>One LED, with its place in the picture and its pins.</summary>
internal sealed record Led(int X, int Y, LedChannel Channel, int Chip, int Row, int Com);

/// <summary>The plain model of a chip, a block or a panel: every LED by itself.</summary>
internal sealed record Layout(string Name, int Width, int Height, IReadOnlyList<DatasheetChip> Chips, IReadOnlyList<Led> Leds)
{
    public static Layout Upright(DatasheetChip chip, int[] rows, int[] coms, LedChannel channel = LedChannel.None)
    {
        IEnumerable<Led> leds = rows.SelectMany((row, x) => coms.Select((com, y) => new Led(x, y, channel, 0, row, com)));
        return new Layout(chip.Name, rows.Length, coms.Length, [chip], [.. leds]);
    }

    /// <summary>Each LED with the lowest of its bits in the RAM image.</summary>
    public IEnumerable<(Led Led, int RamBit)> RamBits() =>
        Leds.Select(led => (led, (8 * Chips.Take(led.Chip).Sum(chip => chip.RamBytes)) + Chips[led.Chip].RamBitOf(led)));

    public Layout Mirrored() => this with { Leds = [.. Leds.Select(led => led with { X = Width - 1 - led.X })] };

    public Layout Turned(Rotation rotation) => rotation switch
    {
        Rotation.Cw90 => this with { Width = Height, Height = Width, Leds = [.. Leds.Select(led => led with { X = Height - 1 - led.Y, Y = led.X })] },
        Rotation.Cw180 => this with { Leds = [.. Leds.Select(led => led with { X = Width - 1 - led.X, Y = Height - 1 - led.Y })] },
        Rotation.Cw270 => this with { Width = Height, Height = Width, Leds = [.. Leds.Select(led => led with { X = led.Y, Y = Width - 1 - led.X })] },
        _ => this,
    };

    public IEnumerable<Led> At(int x, int y, int firstChip) => Leds.Select(led => led with { X = x + led.X, Y = y + led.Y, Chip = firstChip + led.Chip });
}

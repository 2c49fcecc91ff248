using ChipSdk.Simulation;

namespace ChipSdk.Web;

/// <summary>Says where a lamp is wired, in the datasheet's terms.</summary>
internal static class PinNames
{
    /// <summary>Returns a line for each of the lamp's LEDs.</summary>
    public static string Of(PanelDescription panel, BoardLamp lamp)
    {
        string? cell = panel.Cells.FirstOrDefault(each => each.Bit == lamp.Leds[0].Bit)?.Name;
        string name = cell is null ? lamp.Name : $"{lamp.Name} ({cell})";
        IEnumerable<string> lines = lamp.Leds.OrderBy(led => led.Channel)
            .Select(led => $"{name}{ColorWord(led.Channel)}: {PlaceOf(led.Bit, panel.Chips[led.Bit.Chip])}");
        return string.Join('\n', lines);
    }

    private static string ColorWord(LedChannel channel) => channel == LedChannel.None ? "" : $", {channel.ToString().ToLowerInvariant()}";

    private static string PlaceOf(RamBit bit, ChipSetup setup)
    {
        RamMode mode = setup.Mode;
        (int row, int com) = Enumerable.Range(mode.FirstRow, mode.Rows)
            .SelectMany(_ => Enumerable.Range(0, mode.Coms), (row, com) => (Row: row, Com: com))
            .First(pins => mode.BitOf(pins.Row, pins.Com) == bit.Bit);
        (int address, int place) = Math.DivRem(bit.Bit, setup.Chip.WordBits);
        string rowName = setup.Chip.Display == DisplayTechnology.Led ? "ROW" : "SEG";
        string bits = mode.PixelBits == 1 ? $"bit D{place}" : $"bits D{place} to D{place + mode.PixelBits - 1}";
        return $"chip {bit.Chip} ({setup.Chip.Name}), {rowName} {row}, COM {com}, address 0x{address:X2}, {bits}";
    }
}

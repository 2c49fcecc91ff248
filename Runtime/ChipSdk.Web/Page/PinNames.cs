using ChipSdk.Simulation;

namespace ChipSdk.Web;

/// <summary>Says where a lamp is wired, in the datasheet's terms.</summary>
internal sealed class PinNames(PanelDescription panel)
{
    private readonly Dictionary<RamMode, Dictionary<int, (int Row, int Com)>> _pinsOfBit =
        panel.Chips.Select(chip => chip.Mode).Distinct().ToDictionary(mode => mode, PinsOfEachBit);

    /// <summary>Returns a line for each of the lamp's LEDs.</summary>
    public string Of(BoardLamp lamp)
    {
        string? cell = panel.Cells.FirstOrDefault(each => each.Bit == lamp.Leds[0].Bit)?.Name;
        string name = cell is null ? lamp.Name : $"{lamp.Name} ({cell})";
        return string.Join('\n', lamp.Leds.OrderBy(led => led.Channel).Select(led => $"{name}{ColorWord(led.Channel)}: {PlaceOf(led.Bit)}"));
    }

    private static string ColorWord(LedChannel channel) => channel == LedChannel.None ? "" : $", {channel.ToString().ToLowerInvariant()}";

    private static Dictionary<int, (int Row, int Com)> PinsOfEachBit(RamMode mode)
    {
        IEnumerable<(int Row, int Com)> crossings = Enumerable.Range(mode.FirstRow, mode.Rows)
            .SelectMany(row => Enumerable.Range(0, mode.Coms).Select(com => (row, com)));
        return crossings.ToDictionary(pins => mode.BitOf(pins.Row, pins.Com));
    }

    private string PlaceOf(RamBit bit)
    {
        ChipSetup setup = panel.Chips[bit.Chip];
        (int row, int com) = _pinsOfBit[setup.Mode][bit.Bit];
        (int address, int place) = Math.DivRem(bit.Bit, setup.Chip.WordBits);
        string rowName = setup.Chip.Display == DisplayTechnology.Led ? "ROW" : "SEG";
        string bits = setup.Mode.PixelBits == 1 ? $"bit D{place}" : $"bits D{place} to D{place + setup.Mode.PixelBits - 1}";
        return $"chip {bit.Chip} ({setup.Chip.Name}), {rowName} {row}, COM {com}, address 0x{address:X2}, {bits}";
    }
}

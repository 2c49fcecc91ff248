using ChipSdk.Simulation;

namespace ChipSdk.Tests.Definitions.Boards;

/// <summary>Reads which ROW and COM pins the virtual chips light, by the datasheets' RAM maps and not by any layout.</summary>
internal static class LitPins
{
    public static (int Chip, int Row, int Com)[] Of(VirtualHardware hardware)
    {
        var lit = new List<(int Chip, int Row, int Com)>();
        for (int chip = 0; chip < hardware.Chips.Count; chip++)
        {
            byte[] ram = hardware.Chips[chip].GetRam();
            for (int address = 0; address < ram.Length; address++)
            {
                for (int bit = 0; ram[address] >> bit != 0; bit++)
                {
                    if ((ram[address] & (1 << bit)) != 0)
                    {
                        (int row, int com) = PinsOf(hardware.Chips[chip], address, bit);
                        lit.Add((chip, row, com));
                    }
                }
            }
        }

        return [.. lit.Order()];
    }

    /// <summary>Flushes, and lists the lit pins as ROW/COM, with the chip before them unless it is chip 0: <c>3/0 1:12/7</c>.</summary>
    public static string AfterFlush<TPanel>(Simulator<TPanel> sim)
        where TPanel : IPanel
    {
        sim.Panel.Flush();
        return string.Join(' ', Of(sim).Select(led => $"{(led.Chip == 0 ? "" : $"{led.Chip}:")}{led.Row}/{led.Com}"));
    }

    private static (int Row, int Com) PinsOf(VirtualChip chip, int address, int bit)
    {
        if (chip.Description.Name == "Ht16K33")
        {
            return ((8 * (address % 2)) + bit, address / 2);
        }

        int wordsForEachRow = (chip.Mode.Coms + 3) / 4;
        return (address / wordsForEachRow, (4 * (address % wordsForEachRow)) + bit);
    }
}

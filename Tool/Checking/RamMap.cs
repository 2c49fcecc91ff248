using ChipSdk.Descriptions;

namespace ChipSdk.Tool.Checking;

/// <summary>Prints which RAM bit lights the LED between each ROW and COM.</summary>
internal static class RamMap
{
    public static void Write(TextWriter writer, ChipDescription chip, RamMode mode)
    {
        string selection = mode.SelectedBy is CodePattern code ? $", set by {ChipFacts.Spell(code)}" : "";
        writer.WriteLine($"RAM map of {mode.Rows} ROW × {mode.Coms} COM{selection}: {mode.Words} words, as address.bit");

        string[] coms = [.. Enumerable.Range(0, mode.Coms).Select(com => $"COM{com}")];
        int labelWidth = $"ROW{mode.FirstRow + mode.Rows - 1}".Length;
        int cellWidth = Math.Max(coms[^1].Length, Cell((mode.Words * chip.WordBits) - 1).Length);
        WriteRow("", coms);
        for (int row = mode.FirstRow; row < mode.FirstRow + mode.Rows; row++)
        {
            WriteRow($"ROW{row}", Enumerable.Range(0, mode.Coms).Select(com => Cell(mode.BitOf(row, com))));
        }

        string Cell(int bit) => $"{bit / chip.WordBits:X2}.{bit % chip.WordBits}";

        void WriteRow(string label, IEnumerable<string> cells) =>
            writer.WriteLine($"{label.PadRight(labelWidth)}  {string.Join(' ', cells.Select(cell => cell.PadLeft(cellWidth)))}");
    }
}

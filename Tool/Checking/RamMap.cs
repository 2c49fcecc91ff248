namespace ChipSdk.Tool.Checking;

/// <summary>Prints which bit stands for each crossing of two pins: in display RAM, and in a key register.</summary>
internal static class RamMap
{
    public static void Write(TextWriter writer, ChipDescription chip, RamMode mode)
    {
        string pin = chip.Display == DisplayTechnology.Led ? "ROW" : "SEG";
        string selection = mode.Setup.IsEmpty ? "" : $", set by {string.Join(" and ", mode.Setup.Select(code => ChipFacts.Spell(code)))}";
        string levels = mode.PixelBits > 1 ? $", the lowest of a pixel's {mode.PixelBits}" : "";
        writer.WriteLine($"RAM map of {mode.Rows} {pin} × {mode.Coms} COM{selection}: {mode.Words} words, as address.bit{levels}");
        if (mode.GapWords > 0)
        {
            writer.WriteLine($"The pointer skips {mode.GapWords} addresses after every {mode.RunWords}.");
        }

        WriteGrid(writer, new(pin, mode.FirstRow, mode.Rows), new("COM", 0, mode.Coms), (row, com) => Cell(mode.BitOf(row, com), chip.WordBits));
    }

    public static void WriteKeys(TextWriter writer, RegisterDescription keys)
    {
        writer.WriteLine($"Key map of {keys.Name}, which shows the keys {(keys.ClearsOnRead ? "pressed since the last read" : "that are down")}, as byte.bit");
        WriteGrid(
            writer,
            new("KS", keys.FirstLine, keys.Lines),
            new("K", keys.FirstKey, keys.KeysPerLine),
            (line, key) => Cell(keys.BitOfKey(line, key), 8));
    }

    private static string Cell(int bit, int wordBits) => $"{bit / wordBits:X2}.{bit % wordBits}";

    private static void WriteGrid(TextWriter writer, Pins down, Pins across, Func<int, int, string> cell)
    {
        int labelWidth = down.NameOf(down.Numbers.Last()).Length;
        int cellWidth = Math.Max(across.NameOf(across.Numbers.Last()).Length, cell(down.First, across.First).Length);
        WriteRow("", across.Numbers.Select(across.NameOf));
        foreach (int row in down.Numbers)
        {
            WriteRow(down.NameOf(row), across.Numbers.Select(column => cell(row, column)));
        }

        void WriteRow(string label, IEnumerable<string> cells) =>
            writer.WriteLine($"{label.PadRight(labelWidth)}  {string.Join(' ', cells.Select(text => text.PadLeft(cellWidth)))}");
    }

    private sealed record Pins(string Name, int First, int Count)
    {
        public IEnumerable<int> Numbers => Enumerable.Range(First, Count);

        public string NameOf(int number) => $"{Name}{number}";
    }
}

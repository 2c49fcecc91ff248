namespace ChipSdk.Generator.Planning.Commands;

/// <summary>Works out what enables the LEDs that a panel has on a chip, and no others.</summary>
internal sealed class EnablePlanner(ChipSlot slot, FlatPanel panel)
{
    /// <summary>Gives a value to each field of the call that enables pins and is left open.</summary>
    public CommandCall Fill(CommandCall call) =>
        call with { Values = [.. call.Command.Fields.Select((field, index) => call.Values[index] ?? PinsFor(field))] };

    /// <summary>The contents of the chip's enabling memory; nothing if it has none.</summary>
    public EquatableArray<byte> Memory()
    {
        if (slot.Chip.Memories.FirstOrDefault(memory => memory.EnablesByCom is not null) is not { Words: int words } enables)
        {
            return [];
        }

        byte[] bytes = new byte[words];
        (int rowStep, int comStep) = enables.EnableStepsIn(slot.Chip);
        foreach (int bit in UsedLeds().Select(led => (led.Row * rowStep) + (led.Com * comStep)))
        {
            bytes[bit / 8] |= (byte)(1 << (bit % 8));
        }

        return [.. bytes];
    }

    private uint? PinsFor(FieldModel field) => field.Enables is null
        ? null
        : UsedLeds()
            .Select(led => field.Enables == ChipPins.Rows ? led.Row : led.Com)
            .Where(pin => pin < field.Width)
            .Aggregate(0u, (bits, pin) => bits | (1u << pin));

    private IEnumerable<(int Row, int Com)> UsedLeds()
    {
        HashSet<int> used = [.. UsedBits()];
        return
            from row in Enumerable.Range(slot.Mode.FirstRow, slot.Mode.Rows)
            from com in Enumerable.Range(0, slot.Mode.Coms)
            where used.Contains(slot.Mode.BitOf(row, com))
            select (row, com);
    }

    private IEnumerable<int> UsedBits()
    {
        IEnumerable<int> ofPixels =
            from block in panel.Blocks
            where panel.Chips[block.First.Chip] == slot
            from y in Enumerable.Range(block.Y, block.Height)
            from x in Enumerable.Range(block.X, block.Width)
            select block.BitAt(x, y);
        IEnumerable<RamBit> ofIndicators = panel.Indicators.SelectMany(indicator => indicator.Leds).Select(led => led.Bit);
        return ofPixels.Concat(ofIndicators.Where(bit => panel.Chips[bit.Chip] == slot).Select(bit => bit.Bit));
    }
}

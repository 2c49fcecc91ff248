namespace ChipSdk.Simulation.Captures;

/// <summary>
/// Finds the ends of frames by the pauses between bytes, for a table that marks none. Some analysers give every byte the same packet
/// number, or none.
/// </summary>
internal static class FrameGaps
{
    // No driver rests this many nanoseconds in the middle of a frame.
    private const long LongPause = 10_000_000;

    // A new I2C transfer costs at least the time of its address, so its first byte comes two byte times after the last.
    private const double PauseInByteTimes = 1.8;

    /// <summary>Returns the entries with a boundary at each pause, unless the first of them have boundaries of their own.</summary>
    public static IEnumerable<TableEntry> Mark(IEnumerable<TableEntry> entries, List<TableEntry> first, List<string> notes)
    {
        long[] times = [.. first.Where(entry => entry.Kind == EntryKind.Byte).Select(entry => entry.Time).Distinct()];
        if (times.Length < 2 || first.Exists(entry => entry.Kind == EntryKind.Boundary))
        {
            return entries;
        }

        long byteTime = times.Zip(times.Skip(1), (from, to) => Math.Abs(to - from)).Min();
        long pause = (long)Math.Min(byteTime * PauseInByteTimes, LongPause);
        notes.Add($"The table does not say where frames end, so each pause of more than {Nanoseconds.Describe(pause)} was taken as an end. "
            + "The raw channels would show them.");
        return Split(entries, pause);
    }

    private static IEnumerable<TableEntry> Split(IEnumerable<TableEntry> entries, long pause)
    {
        TableEntry? last = null;
        foreach (TableEntry entry in entries)
        {
            if (entry.Kind == EntryKind.Byte && last is { Kind: EntryKind.Byte } && entry.Time - last.Time > pause)
            {
                yield return last with { Kind = EntryKind.Boundary };
            }

            last = entry;
            yield return entry;
        }
    }
}

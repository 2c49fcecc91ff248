namespace ChipSdk.Simulation.Captures;

/// <summary>One way in which analysers lay out a table of decoded I2C or SPI bytes.</summary>
internal abstract class TableForm
{
    /// <summary>Whether the program writes hexadecimal by default, with nothing to show it.</summary>
    public virtual bool IsUsuallyHexadecimal => false;

    /// <summary>Returns the form that a header belongs to; null if it is no such header.</summary>
    public static TableForm? Of(string[] header)
    {
        if (!header.Any(CsvClock.IsTimeLabel))
        {
            return null;
        }

        string[] labels = [.. header.Select(SignalName.Plain)];
        return EventTable.Of(labels) ?? AnnotationTable.Of(labels) ?? PacketTable.Of(labels);
    }

    public abstract IEnumerable<TableEntry> EntriesOf(CsvRow row);

    /// <summary>Returns the first column that has one of some labels; -1 if there is none.</summary>
    protected static int Column(string[] labels, params string[] names) => Array.FindIndex(labels, names.Contains);

    /// <summary>Whether a cell says that there was no acknowledge. One that says nothing counts as an acknowledge.</summary>
    protected static bool IsNak(CsvRow row, int column) => SignalName.Plain(row[column]) switch
    {
        "" or "ACK" or "A" or "TRUE" or "MISSINGACKNAK" => false,
        "NAK" or "NACK" or "N" or "FALSE" => true,
        _ => throw new CaptureException($"Expected ACK or NAK, but found {Excerpt.Of(row[column])}.", row.Line),
    };

    protected static bool IsRead(CsvRow row, int column) => SignalName.Plain(row[column]) switch
    {
        "WRITE" or "WR" or "W" or "FALSE" => false,
        "READ" or "RD" or "R" or "TRUE" => true,
        _ => throw new CaptureException($"Expected Read or Write, but found {Excerpt.Of(row[column])}.", row.Line),
    };
}

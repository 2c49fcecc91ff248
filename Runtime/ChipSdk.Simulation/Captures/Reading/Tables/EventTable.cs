namespace ChipSdk.Simulation.Captures;

/// <summary>A row for each start, byte and stop, of any number of analysers: the data table of Saleae Logic 2.</summary>
internal sealed class EventTable(string[] labels) : TableForm
{
    private readonly int _name = Column(labels, "NAME");
    private readonly int _type = Column(labels, "TYPE");
    private readonly int _address = Column(labels, "ADDRESS");
    private readonly int _read = Column(labels, "READ");
    private readonly int _data = Column(labels, "DATA");
    private readonly int _ack = Column(labels, "ACK");
    private readonly int _mosi = Column(labels, "MOSI");
    private readonly int _miso = Column(labels, "MISO");

    public static new TableForm? Of(string[] labels)
    {
        if (!labels.Contains("STARTTIME"))
        {
            return null;
        }

        if (labels.Contains("TYPE"))
        {
            return new EventTable(labels);
        }

        return labels.Contains("NAME") && labels.Contains("DURATION") ? throw CaptureException.NoColumn("type") : null;
    }

    public override IEnumerable<TableEntry> EntriesOf(CsvRow row)
    {
        // A serial port's analyser has rows of the type "data" too, but with no acknowledge.
        TableEntry entry = row[_type].ToUpperInvariant() switch
        {
            "START" or "STOP" => new(EntryKind.Boundary, IsI2c: true),
            "ADDRESS" when _ack >= 0 && _address < 0 => throw CaptureException.NoColumn("address"),
            "ADDRESS" when _address >= 0 && _read < 0 => throw CaptureException.NoColumn("read"),
            "DATA" when _address >= 0 && _ack < 0 => throw CaptureException.NoColumn("ack"),
            "DATA" when _ack >= 0 && _data < 0 => throw CaptureException.NoColumn("data"),
            "ADDRESS" when _address >= 0 => new(EntryKind.Address, IsI2c: true, row[_address]) { IsRead = IsRead(row, _read) },
            "DATA" when row[_ack].Length > 0 => new(EntryKind.Byte, IsI2c: true, row[_data]),
            "ENABLE" or "DISABLE" => new(EntryKind.Boundary, IsI2c: false),
            "RESULT" when _mosi >= 0 => new(EntryKind.Byte, IsI2c: false, row[_mosi]) { Reply = row[_miso] },
            _ => new(EntryKind.Other, IsI2c: false),
        };
        entry = entry with { Analyser = row[_name] };
        return entry.IsI2c && IsNak(row, _ack) ? [entry, entry with { Kind = EntryKind.Nak }] : [entry];
    }
}

namespace ChipSdk.Simulation.Captures;

/// <summary>
/// A row for each byte, or for each transfer, with the number of its packet: the export of one analyser in Saleae Logic and in
/// KingstVIS.
/// </summary>
internal sealed class PacketTable(string[] labels) : TableForm
{
    private readonly int _packet = Column(labels, "PACKETID", "PACKET");
    private readonly int _address = Column(labels, "ADDRESS");
    private readonly int _data = Column(labels, "DATA", "MOSI");
    private readonly int _reply = Column(labels, "MISO");
    private readonly int _direction = Column(labels, "READWRITE", "RW");
    private readonly int _ack = Column(labels, "ACKNAK", "ACKNACK", "ACK");
    private string? _lastPacket;
    private TableEntry? _lastAddress;

    private bool IsI2c => _address >= 0 && _direction >= 0;

    public static new TableForm? Of(string[] labels)
    {
        var table = new PacketTable(labels);
        if (table._data >= 0 && (table.IsI2c || (table._packet >= 0 && labels.Contains("MOSI"))))
        {
            return table;
        }

        // With no packet's ID, the labels could be the names of raw channels.
        bool isPartOfTable = labels.Contains("PACKETID") && (table._address >= 0 || table._direction >= 0 || table._reply >= 0);
        return isPartOfTable ? throw CaptureException.NoColumn(table.NameMissingColumn()) : null;
    }

    public override IEnumerable<TableEntry> EntriesOf(CsvRow row)
    {
        List<TableEntry> entries = [];
        string[] bytes = ByteSpelling.Split(row[_data]);
        string packet = row[_packet];
        if (bytes.Length > 0)
        {
            if (packet != (_lastPacket ?? packet))
            {
                entries.Add(new TableEntry(EntryKind.Boundary, IsI2c));
                _lastAddress = null;
            }

            _lastPacket = packet;
        }

        if (!IsI2c)
        {
            string[] replies = ByteSpelling.Split(row[_reply]);
            entries.AddRange(bytes.Select((text, index) =>
                new TableEntry(EntryKind.Byte, IsI2c: false, text) { Reply = replies.ElementAtOrDefault(index) ?? "" }));
            return bytes.Length > 0 ? entries : [new TableEntry(EntryKind.Other, IsI2c: false)];
        }

        // A row with no data is an address that nothing followed.
        var address = new TableEntry(EntryKind.Address, IsI2c: true, row[_address]) { IsRead = IsRead(row, _direction) };
        if (address != _lastAddress || bytes.Length != 1)
        {
            entries.Add(address);
        }

        entries.AddRange(bytes.Select(text => new TableEntry(EntryKind.Byte, IsI2c: true, text)));
        bool isNak = IsNak(row, _ack);
        _lastAddress = isNak || bytes.Length != 1 ? null : address;
        return isNak ? [.. entries, new TableEntry(EntryKind.Nak, IsI2c: true)] : entries;
    }

    private string NameMissingColumn() => this switch
    {
        { _address: < 0, _direction: < 0 } => "MOSI",
        { _address: < 0 } => "Address",
        { _direction: < 0 } => "Read/Write",
        _ => "Data",
    };
}

namespace ChipSdk.Simulation.Captures;

/// <summary>Turns a table's I2C entries into levels: SCL in bit 0, and SDA in bit 1.</summary>
internal sealed class I2cEdges
{
    private const int Scl = 1;
    private const int Sda = 2;
    private const int MaxAddress = 0x7F;

    private readonly ByteSpelling _spelling;
    private readonly bool _addressesHaveEightBits;

    public I2cEdges(ByteSpelling spelling, List<TableEntry> first, ChipDescription? chip, List<string> notes)
    {
        _spelling = spelling;
        int[] addresses = [.. first.Where(entry => entry.Kind == EntryKind.Address).Select(entry => spelling.ByteOf(entry.Text, entry.Line))];

        // Many analysers show an address together with its direction bit. A low one gives that away only by fitting the chip.
        bool Fits(int address) => chip?.Bus is I2cBusDescription bus && bus.Has(address);
        _addressesHaveEightBits = addresses.Any(address => address > MaxAddress)
            || (!addresses.Any(Fits) && addresses.Any(address => Fits(address >> 1)));
        if (_addressesHaveEightBits)
        {
            notes.Add("Took the table's addresses as 8 bits, of which the last is the direction.");
        }

        if (first.Find(entry => entry.Kind is EntryKind.Address or EntryKind.Byte)?.Kind == EntryKind.Byte)
        {
            notes.Add("The table begins in the middle of a transfer. Its bytes are left out, since their address is missing.");
        }
    }

    public static string[] Signals { get; } = ["SCL", "SDA"];

    public IEnumerable<(long Time, int Levels)> Of(IEnumerable<TableEntry> entries)
    {
        yield return (0, Scl | Sda);
        TableEntry? address = null;
        bool isOpen = false;
        long time = 0;
        foreach ((TableEntry entry, bool isAcknowledged) in WithAcknowledges(entries))
        {
            List<int> levels = [];
            if (isOpen && entry.Kind != EntryKind.Byte)
            {
                // The stop has the time of the last byte, since the row after it may come much later.
                isOpen = false;
                yield return (time, 0);
                yield return (time, Scl);
                yield return (time, Scl | Sda);
            }

            time = entry.Time;
            address = entry.Kind == EntryKind.Address ? entry : address;
            if (address is null || entry.Kind == EntryKind.Boundary)
            {
                continue;
            }

            if (!isOpen)
            {
                isOpen = true;
                levels.Add(Scl);
                AddByte(levels, AddressByte(address), isAcknowledged || entry.Kind == EntryKind.Byte);
            }

            if (entry.Kind == EntryKind.Byte)
            {
                AddByte(levels, _spelling.ByteOf(entry.Text, entry.Line), isAcknowledged);
            }

            foreach (int level in levels)
            {
                yield return (time, level);
            }
        }
    }

    private static void AddByte(List<int> levels, int value, bool isAcknowledged)
    {
        int bits = (value << 1) | (isAcknowledged ? 0 : 1);
        for (int bit = 8; bit >= 0; bit--)
        {
            int data = ((bits >> bit) & 1) * Sda;
            levels.AddRange(data, data | Scl);
        }
    }

    /// <summary>Pairs each entry with whether no NAK follows it, and ends with a boundary.</summary>
    private static IEnumerable<(TableEntry Entry, bool IsAcknowledged)> WithAcknowledges(IEnumerable<TableEntry> entries)
    {
        TableEntry? held = null;
        var end = new TableEntry(EntryKind.Boundary, IsI2c: true);
        foreach (TableEntry entry in entries.Append(end).Append(end))
        {
            if (held is not null)
            {
                yield return (held, entry.Kind != EntryKind.Nak);
            }

            held = entry.Kind == EntryKind.Nak ? null : entry;
        }
    }

    private int AddressByte(TableEntry address)
    {
        int value = _spelling.ByteOf(address.Text, address.Line);
        int shifted = _addressesHaveEightBits || value > MaxAddress ? value & ~1 : value << 1;
        return shifted | (address.IsRead ? 1 : 0);
    }
}

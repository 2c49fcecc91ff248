using System.Text.RegularExpressions;

namespace ChipSdk.Simulation.Captures;

/// <summary>
/// A row for each label that the analyser draws over the trace: DSView's decoder export, and the search results of Saleae Logic 1.
/// </summary>
internal sealed partial class AnnotationTable(string[] labels, int textColumn) : TableForm
{
    private readonly int _name = Column(labels, "ANALYZERNAME");
    private readonly string _title = labels[textColumn];

    public override bool IsUsuallyHexadecimal => _name < 0;

    public static new TableForm? Of(string[] labels)
    {
        int text = labels.Contains("ID") ? Array.FindIndex(labels, DecoderTitle().IsMatch) : Column(labels, "DECODEDPROTOCOLRESULT");
        return text < 0 ? null : new AnnotationTable(labels, text);
    }

    public override IEnumerable<TableEntry> EntriesOf(CsvRow row)
    {
        string text = row[textColumn];
        IEnumerable<TableEntry> entries = _title.Contains("MOSI", StringComparison.Ordinal) ? SpiBytesIn(text) : Parse(text);
        string analyser = row[_name];
        return entries.Select(entry => entry with { Analyser = analyser });
    }

    private static TableEntry[] Parse(string text)
    {
        if (I2cAddress().Match(text) is { Success: true } address)
        {
            bool isRead = address.Groups["direction"].Value.Equals("read", StringComparison.OrdinalIgnoreCase);
            var entry = new TableEntry(EntryKind.Address, IsI2c: true, address.Groups["value"].Value) { IsRead = isRead };
            return [new TableEntry(EntryKind.Boundary, IsI2c: true), entry, .. NakIn(address)];
        }

        if (I2cByte().Match(text) is { Success: true } data)
        {
            return [new TableEntry(EntryKind.Byte, IsI2c: true, data.Groups["value"].Value), .. NakIn(data)];
        }

        if (SpiByte().Match(text) is { Success: true } spi)
        {
            return [new TableEntry(EntryKind.Byte, IsI2c: false, spi.Groups["value"].Value) { Reply = spi.Groups["reply"].Value }];
        }

        return text.ToUpperInvariant() switch
        {
            "START" or "START REPEAT" or "STOP" => [new TableEntry(EntryKind.Boundary, IsI2c: true)],
            "NACK" or "NAK" => [new TableEntry(EntryKind.Nak, IsI2c: true)],
            "" or "ACK" or "READ" or "WRITE" => [],
            _ => [new TableEntry(EntryKind.Other, IsI2c: false)],
        };
    }

    private static TableEntry[] NakIn(Match match) => match.Groups["ack"].Value == "NAK" ? [new TableEntry(EntryKind.Nak, IsI2c: true)] : [];

    private IEnumerable<TableEntry> SpiBytesIn(string text)
    {
        IEnumerable<TableEntry> bytes = ByteSpelling.Split(text).Select(value => new TableEntry(EntryKind.Byte, IsI2c: false, value));
        return _title.EndsWith("TRANSFER", StringComparison.Ordinal) ? bytes.Append(new TableEntry(EntryKind.Boundary, IsI2c: false)) : bytes;
    }

    [GeneratedRegex("(ADDRESSDATA|MOSIDATA|MOSITRANSFER)$")]
    private static partial Regex DecoderTitle();

    [GeneratedRegex(@"^(Address (?<direction>read|write): (?<value>.+)|Setup (?<direction>Read|Write) to \[(?<value>.+)\] \+ (?<ack>.+))$")]
    private static partial Regex I2cAddress();

    [GeneratedRegex(@"^(Data (read|write): (?<value>.+)|(?<value>.+) \+ (?<ack>ACK|NAK|Missing ACK/NAK))$")]
    private static partial Regex I2cByte();

    [GeneratedRegex(@"^MOSI: (?<value>.+?)(; +MISO: (?<reply>.+))?$")]
    private static partial Regex SpiByte();
}

using System.Buffers.Binary;
using System.Text;

namespace ChipSdk.Signs.Fonts;

/// <summary>The tables of a TrueType or OpenType file, or of the first font of a collection.</summary>
internal sealed class FontTables
{
    private const int HeaderSize = 12;
    private const int EntrySize = 16;
    private const int SectorSize = 512;

    private readonly byte[] _file;
    private readonly int _start;
    private readonly Dictionary<string, Range> _tables = [];

    public FontTables(byte[] file)
    {
        _file = file;
        _start = file.AsSpan().StartsWith("ttcf"u8) ? Int32(file, 12) : 0;
        List<(string Tag, Range Place)> changed = [];
        bool hasChecksums = false;
        for (int index = 0; index < UInt16(file, _start + 4); index++)
        {
            ReadOnlySpan<byte> entry = file.AsSpan(_start + HeaderSize + (EntrySize * index), EntrySize);
            string tag = Encoding.Latin1.GetString(entry[..4]);
            Range table = Int32(entry, 8)..(Int32(entry, 8) + Int32(entry, 12));

            // Apple has its own names for the tables of bitmaps.
            _tables.TryAdd(tag switch { "bloc" => "EBLC", "bdat" => "EBDT", _ => tag }, table);

            int checksum = Checksum(file.AsSpan(table));
            hasChecksums |= checksum == Int32(entry, 4) && checksum != 0;

            // The head is changed after its checksum is taken.
            if (checksum != Int32(entry, 4) && tag != "head")
            {
                changed.Add((tag, table));
            }
        }

        // Some sound fonts have wrong checksums, so it takes a second sign of damage to refuse one.
        HasChangedOutlines = hasChecksums && changed.Any(table => table.Tag is "glyf" or "loca" or "CFF " or "CFF2");
        if (hasChecksums && changed.Any(table => TouchesABlankSector(table.Place)))
        {
            throw Damaged();
        }
    }

    /// <summary>Whether the outlines fail their checksum in a file that does have checksums.</summary>
    public bool HasChangedOutlines { get; }

    public bool HasOutlines => !(this["glyf"].IsEmpty && this["CFF "].IsEmpty && this["CFF2"].IsEmpty);

    /// <summary>A table's bytes, or none if the font lacks it.</summary>
    public ReadOnlySpan<byte> this[string tag] => _file.AsSpan(_tables.GetValueOrDefault(tag));

    public static bool IsTrueType(ReadOnlySpan<byte> file) =>
        file.StartsWith("\0\u0001\0\0"u8) || file.StartsWith("OTTO"u8) || file.StartsWith("true\0"u8) || file.StartsWith("ttcf"u8);

    public static int UInt16(ReadOnlySpan<byte> bytes, int offset) => BinaryPrimitives.ReadUInt16BigEndian(bytes[offset..]);

    public static int Int32(ReadOnlySpan<byte> bytes, int offset) => BinaryPrimitives.ReadInt32BigEndian(bytes[offset..]);

    public static InvalidDataException Damaged(Exception? cause = null) =>
        new("the font is cut short or damaged. Copy or download it again.", cause);

    /// <summary>Returns a font file with only some of the tables, and with another map of characters.</summary>
    public byte[] Repack(string[] tags, byte[] cmap)
    {
        tags = [.. tags, "cmap"];
        int length = HeaderSize + (EntrySize * tags.Length);
        byte[] font = new byte[length + tags.Sum(tag => Table(tag).Length + 3)];
        _file.AsSpan(_start, 4).CopyTo(font);
        BinaryPrimitives.WriteUInt16BigEndian(font.AsSpan(4), (ushort)tags.Length);
        foreach ((int index, string tag) in tags.Index())
        {
            Span<byte> entry = font.AsSpan(HeaderSize + (EntrySize * index));
            Encoding.Latin1.GetBytes(tag, entry);
            BinaryPrimitives.WriteInt32BigEndian(entry[8..], length);
            BinaryPrimitives.WriteInt32BigEndian(entry[12..], Table(tag).Length);
            Table(tag).CopyTo(font.AsSpan(length));
            length += (Table(tag).Length + 3) & ~3;
        }

        return font;

        ReadOnlySpan<byte> Table(string tag) => tag == "cmap" ? cmap : this[tag];
    }

    private static int Checksum(ReadOnlySpan<byte> table)
    {
        int sum = 0;
        for (int index = 0; index < table.Length; index++)
        {
            sum += table[index] << (24 - (8 * (index % 4)));
        }

        return sum;
    }

    /// <summary>A failing card, or a download that was broken off, leaves whole sectors of 0x00 or 0xFF.</summary>
    private bool TouchesABlankSector(Range table)
    {
        Range near = Math.Max(0, table.Start.Value - SectorSize + 1)..Math.Min(_file.Length, table.End.Value + SectorSize - 1);
        byte[] ones = [.. Enumerable.Repeat(byte.MaxValue, SectorSize)];
        return _file.AsSpan(near).IndexOf(new byte[SectorSize]) >= 0 || _file.AsSpan(near).IndexOf(ones) >= 0;
    }
}

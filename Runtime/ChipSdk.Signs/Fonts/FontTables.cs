using System.Buffers.Binary;
using System.Text;

namespace ChipSdk.Signs.Fonts;

/// <summary>The tables of a TrueType or OpenType file, or of the first font of a collection.</summary>
internal sealed class FontTables
{
    private const int HeaderSize = 12;
    private const int EntrySize = 16;
    private const int SumOfASoundFile = unchecked((int)0xB1B0AFBA);

    private static readonly string[] s_tablesThatShapeGlyphs =
        ["cmap", "maxp", "hhea", "hmtx", "loca", "glyf", "CFF ", "CFF2", "EBLC", "EBDT"];

    private readonly byte[] _file;
    private readonly int _start;
    private readonly Dictionary<string, (Range Place, int Checksum)> _tables = [];

    public FontTables(byte[] file)
    {
        _file = file;
        _start = file.AsSpan().StartsWith("ttcf"u8) ? Int32(file, 12) : 0;
        for (int index = 0; index < UInt16(file, _start + 4); index++)
        {
            ReadOnlySpan<byte> entry = file.AsSpan(_start + HeaderSize + (EntrySize * index), EntrySize);
            string tag = Encoding.Latin1.GetString(entry[..4]);
            Range table = Int32(entry, 8)..(Int32(entry, 8) + Int32(entry, 12));

            // Apple has its own names for the tables of bitmaps.
            _tables.TryAdd(tag switch { "bloc" => "EBLC", "bdat" => "EBDT", _ => tag }, (table, Int32(entry, 4)));
        }

        if (Checksum(file) != SumOfASoundFile && HasDamagedTable())
        {
            throw Damaged();
        }
    }

    public bool HasOutlines => !(this["glyf"].IsEmpty && this["CFF "].IsEmpty && this["CFF2"].IsEmpty);

    /// <summary>A table's bytes, or none if the font lacks it.</summary>
    public ReadOnlySpan<byte> this[string tag] => _file.AsSpan(_tables.GetValueOrDefault(tag).Place);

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

    /// <summary>Sound fonts have wrong checksums too, so only those count that matter, and that the font's editor has worked out.</summary>
    private bool HasDamagedTable()
    {
        string[] failing = [.. _tables.Keys.Where(tag => SumOf(tag) != _tables[tag].Checksum)];
        bool hasChecksums = _tables.Keys.Except(failing).Any(tag => !this[tag].IsEmpty);

        // Editors change the head after they take its checksum. What matters in it is the units to the em.
        int units = UInt16(this["head"], 18);
        bool hasOddUnits = failing.Contains("head") && units != 1000 && !int.IsPow2(units);
        return hasChecksums && (hasOddUnits || failing.Intersect(s_tablesThatShapeGlyphs).Any(tag => !IsPlaceholder(_tables[tag])));

        // The head's third number makes up the sum of the whole file, and is no part of its own.
        int SumOf(string tag) => Checksum(this[tag]) - (tag == "head" ? Int32(this[tag], 8) : 0);

        bool IsPlaceholder((Range Place, int Checksum) table) =>
            _tables.Values.Any(other => other.Checksum == table.Checksum && !other.Place.Equals(table.Place));
    }
}

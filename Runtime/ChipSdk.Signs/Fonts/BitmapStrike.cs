using static ChipSdk.Signs.Fonts.FontTables;

namespace ChipSdk.Signs.Fonts;

/// <summary>The one-bit pictures that an OpenType font holds for one size. Its table EBLC says where each is in the table EBDT.</summary>
/// <param name="tables">The font.</param>
/// <param name="record">Where the strike's record is in EBLC.</param>
internal sealed class BitmapStrike(FontTables tables, int record)
{
    private const int RecordSize = 48;
    private const int SmallMetricsSize = 5;
    private const int BigMetricsSize = 8;

    public int Size => tables["EBLC"][record + 45];

    private int BitsInAPixel => tables["EBLC"][record + 46];

    /// <summary>Returns a font's strikes, from the smallest.</summary>
    public static BitmapStrike[] In(FontTables tables) =>
    [
        .. Enumerable.Range(0, tables["EBLC"].IsEmpty ? 0 : Int32(tables["EBLC"], 4))
            .Select(index => new BitmapStrike(tables, 8 + (RecordSize * index)))
            .Where(strike => strike.BitsInAPixel == 1)
            .OrderBy(strike => strike.Size),
    ];

    /// <summary>Returns null if the strike has no picture for the glyph.</summary>
    public Glyph? Find(int glyph)
    {
        ReadOnlySpan<byte> places = tables["EBLC"];
        ReadOnlySpan<byte> ranges = places[Int32(places, record)..];
        int count = Math.Min(Int32(places, record + 8), ushort.MaxValue);
        for (int entry = 0; entry < 8 * count; entry += 8)
        {
            int first = UInt16(ranges, entry);
            if (glyph >= first && glyph <= UInt16(ranges, entry + 2))
            {
                ReadOnlySpan<byte> index = ranges[Int32(ranges, entry + 4)..];
                (int start, int end) = Locate(format: UInt16(index, 0), index[8..], glyph, glyph - first);
                return start == end ? null : Read(index, tables["EBDT"][Int32(index, 4)..][start..end]);
            }
        }

        return null;
    }

    /// <summary>
    /// Formats 1, 3 and 4 list offsets, and in 2 and 5 all pictures are of one length. Formats 4 and 5 name their glyphs.
    /// </summary>
    private static (int Start, int End) Locate(int format, ReadOnlySpan<byte> index, int glyph, int place)
    {
        if (format is 4 or 5)
        {
            (int list, int step) = format == 4 ? (4, 4) : (4 + BigMetricsSize + 4, 2);
            int count = Int32(index, list - 4);
            place = 0;
            while (place < count && UInt16(index, list + (step * place)) != glyph)
            {
                place++;
            }

            if (place >= count)
            {
                return (0, 0);
            }
        }

        return format switch
        {
            1 => (Int32(index, 4 * place), Int32(index, (4 * place) + 4)),
            3 => (UInt16(index, 2 * place), UInt16(index, (2 * place) + 2)),
            4 => (UInt16(index, (4 * place) + 6), UInt16(index, (4 * place) + 10)),
            2 or 5 => (Int32(index, 0) * place, Int32(index, 0) * (place + 1)),
            _ => throw Damaged(),
        };
    }

    /// <summary>
    /// Format 5 has its metrics in the index. In 1 and 6 each row begins a new byte. Pictures made of others are passed over.
    /// </summary>
    private static Glyph? Read(ReadOnlySpan<byte> index, ReadOnlySpan<byte> data)
    {
        int format = UInt16(index, 2);
        if (format is not (1 or 2 or 5 or 6 or 7))
        {
            return null;
        }

        ReadOnlySpan<byte> metrics = format == 5 ? index[12..] : data;
        ReadOnlySpan<byte> bits = data[(format switch { 5 => 0, 1 or 2 => SmallMetricsSize, _ => BigMetricsSize })..];
        (int height, int width) = (metrics[0], metrics[1]);
        Frame art = FrameArt.Unpack(bits, bitsInARow: format is 1 or 6 ? (width + 7) / 8 * 8 : width, new Frame(width, height));
        return Glyph.From(art, left: (sbyte)metrics[2], top: -(sbyte)metrics[3], advance: metrics[4]);
    }
}

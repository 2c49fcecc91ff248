using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace ChipSdk.Signs.Tests.Images;

/// <summary>
/// Writes small image files byte by byte, from their formats' specifications. A picture is rows of letters with slashes
/// between them: w white, k black, r red, g green, b blue, n navy, h a quarter grey, and t transparent.
/// </summary>
internal static class TestImages
{
    private const string Letters = "kwrgbnht";

    private static readonly byte[][] s_colors =
        [[0, 0, 0, 255], [255, 255, 255, 255], [255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], [0, 0, 96, 255], [64, 64, 64, 255], [0, 0, 0, 0]];

    /// <summary>Returns EXIF's table with one entry, the orientation.</summary>
    public static byte[] Exif(int orientation, bool isLittleEndian) => isLittleEndian
        ? [.. "II*\0"u8, 8, 0, 0, 0, 1, 0, 0x12, 0x01, 3, 0, 1, 0, 0, 0, (byte)orientation, 0, 0, 0, 0, 0, 0, 0]
        : [.. "MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0, 0, 0, 0, 0];

    public static byte[] Png(string picture, byte[]? exif = null, int extraBytes = 0)
    {
        string[] rows = picture.Split('/');
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write([.. rows.SelectMany(row => row.SelectMany(ColorOf).Prepend((byte)0)), .. new byte[extraBytes]]);
        }

        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. Chunk("IHDR", [.. BigEndian(rows[0].Length), .. BigEndian(rows.Length), 8, 6, 0, 0, 0]),
            .. exif is null ? [] : Chunk("eXIf", exif),
            .. Chunk("IDAT", packed.ToArray()),
            .. Chunk("IEND", []),
        ];

        static byte[] Chunk(string type, byte[] data)
        {
            byte[] checkedPart = [.. Encoding.ASCII.GetBytes(type), .. data];
            return [.. BigEndian(data.Length), .. checkedPart, .. BigEndian((int)System.IO.Hashing.Crc32.HashToUInt32(checkedPart))];
        }
    }

    /// <summary>Returns a grey JPEG in which each letter, w or k, is a flat block of 8 × 8 pixels.</summary>
    /// <remarks>With restarts, each row of blocks is a piece. A progressive file has only its first scan.</remarks>
    public static byte[] Jpeg(string picture, byte[]? exif = null, bool hasRestarts = false, bool isProgressive = false)
    {
        string[] rows = picture.Split('/');
        byte[] size = [.. BigEndian(8 * rows.Length)[2..], .. BigEndian(8 * rows[0].Length)[2..]];
        IEnumerable<byte> scan = hasRestarts
            ? rows.SelectMany((row, index) => Code(row).Concat(new byte[] { 0xFF, (byte)(0xD0 + (index % 8)) })).SkipLast(2)
            : Code(string.Concat(rows));
        return
        [
            0xFF, 0xD8,
            .. exif is null ? [] : Segment(0xE1, [.. "Exif\0\0"u8, .. exif, 0xFF, 0xD9]),
            .. Segment(0xDB, [0, .. Enumerable.Repeat((byte)16, 64)]),
            .. Segment(isProgressive ? (byte)0xC2 : (byte)0xC0, [8, .. size, 1, 1, 0x11, 0]),
            .. Segment(0xC4, [0x00, 0, 3, .. new byte[14], 0, 6, 7]),
            .. Segment(0xC4, [0x10, 1, .. new byte[15], 0]),
            .. hasRestarts ? Segment(0xDD, [0, (byte)rows[0].Length]) : [],
            .. Segment(0xDA, [1, 1, 0, 0, isProgressive ? (byte)0 : (byte)63, 0]),
            .. scan,
            0xFF, 0xD9,
        ];

        IEnumerable<byte> Code(string blocks)
        {
            var bits = new StringBuilder();
            int before = 0;
            foreach (int level in blocks.Select(letter => letter == 'w' ? 63 : -63))
            {
                // The size of the change (00 none, 01 six bits, 10 seven bits), the change, and a 0 that ends the block.
                int change = level - before;
                int size = change == 0 ? 0 : int.Log2(Math.Abs(change)) + 1;
                string digits = size == 0 ? "" : Convert.ToString(change > 0 ? change : change + (1 << size) - 1, 2).PadLeft(size, '0');
                bits.Append(size switch { 0 => "00", 6 => "01", _ => "10" }).Append(digits).Append(isProgressive ? "" : "0");
                before = level;
            }

            return bits.ToString().Chunk(8)
                .Select(part => Convert.ToByte(new string(part).PadRight(8, '1'), 2))
                .SelectMany(value => value == 0xFF ? new byte[] { 0xFF, 0 } : [value]);
        }

        static byte[] Segment(byte marker, byte[] data) => [0xFF, marker, .. BigEndian(data.Length + 2)[2..], .. data];
    }

    /// <summary>Returns a BMP of one row in runs: three white pixels and a black one. Its palette is followed by a gap.</summary>
    public static byte[] RunLengthBmp()
    {
        int[] header = [0, 0, 66, 40, 4, 1, 1 | (8 << 16), 1, 6, 0, 0, 2, 0, 0, 0xFFFFFF, -1];
        return [.. "BM"u8, .. header.SelectMany(BitConverter.GetBytes), 3, 1, 1, 0, 0, 1];
    }

    /// <summary>Returns a lossless WebP of one white pixel. Each of its five codes has a single symbol, so the pixel takes no bits.</summary>
    public static byte[] Webp()
    {
        // From the lowest bit: the size, no transform, cache or groups; then 255 for green, red, blue and opacity, and 0 for distance.
        string bits = new string('0', 35) + string.Concat(Enumerable.Repeat("10111111111", 4)) + "1000";
        byte[] data = [0x2F, .. bits.Chunk(8).Select(part => (byte)part.Select((bit, place) => (bit - '0') << place).Sum())];
        return [.. "RIFF"u8, (byte)(12 + data.Length), 0, 0, 0, .. "WEBPVP8L"u8, (byte)data.Length, 0, 0, 0, .. data];
    }

    public static byte[] Bmp(string picture, int gap = 0)
    {
        string[] rows = picture.Split('/');
        int[] header = [0, 0, 54 + gap, 40, rows[0].Length, rows.Length, 1 | (32 << 16), 0, 0, 0, 0, 0, 0, .. new int[gap / 4]];
        IEnumerable<byte[]> pixels = Enumerable.Reverse(rows).SelectMany(row => row).Select(ColorOf);
        return [.. "BM"u8, .. header.SelectMany(BitConverter.GetBytes), .. pixels.SelectMany(pixel => new[] { pixel[2], pixel[1], pixel[0], pixel[3] })];
    }

    /// <summary>Returns a GIF that is one pixel high. Each patch has its place, its time in hundredths, and its disposal.</summary>
    public static byte[] Gif(int width, params (int X, string Row, int Time, int Disposal)[] patches)
    {
        const byte Clear = 128;
        const byte End = 129;
        List<byte> file = [.. "GIF89a"u8, (byte)width, (byte)(width >> 8), 1, 0, 0x82, 1, 0, .. s_colors.SelectMany(color => color[..3])];
        foreach ((int x, string row, int time, int disposal) in patches)
        {
            // With 7 bits a pixel, each code is one byte.
            byte[] codes = [Clear, .. row.Select(letter => (byte)Letters.IndexOf(letter, StringComparison.Ordinal)), End];
            file.AddRange([0x21, 0xF9, 4, (byte)((disposal << 2) | 1), (byte)time, 0, 7, 0]);
            file.AddRange([0x2C, (byte)x, 0, 0, 0, (byte)row.Length, 0, 1, 0, 0, 7, (byte)codes.Length, .. codes, 0]);
        }

        return [.. file, 0x3B];
    }

    private static byte[] ColorOf(char letter) => s_colors[Letters.IndexOf(letter, StringComparison.Ordinal)];

    private static byte[] BigEndian(int number)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bytes, number);
        return bytes;
    }
}

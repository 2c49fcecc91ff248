using System.Buffers.Binary;

namespace ChipSdk.Signs.Images;

/// <summary>Finds files that end too early, in the formats where the decoder fills in what is missing as a browser does.</summary>
internal static class ImageEnds
{
    // Each scan costs a pass over the whole picture. Real files have about ten.
    private const int MaxJpegScans = 100;

    /// <summary>
    /// Returns a JPEG with a run of ones after each scan. No Huffman code is all ones, so a scan that lacks a part runs into an error
    /// there, and a whole one stops before it.
    /// </summary>
    public static byte[] GuardJpegScans(byte[] file, out int scans)
    {
        const byte StartOfScan = 0xDA;
        const byte EndOfImage = 0xD9;
        ReadOnlySpan<byte> ones = [0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0];
        byte[] guarded = new byte[file.Length + (MaxJpegScans * ones.Length)];
        int copied = 0;
        scans = 0;
        for (int offset = NextJpegMarker(file, 2); file[offset + 1] != EndOfImage;)
        {
            bool isScan = file[offset + 1] == StartOfScan;
            offset = NextJpegMarker(file, offset + 2 + ((At(file, offset + 2) << 8) | At(file, offset + 3)));
            if (isScan)
            {
                // Any number of 0xFF may stand before a marker. They are no part of the scan.
                int end = file.AsSpan(0, offset).TrimEnd((byte)0xFF).Length;
                int shift = scans < MaxJpegScans ? scans++ * ones.Length : throw new InvalidDataException("The JPEG has too many scans.");
                file.AsSpan(copied..end).CopyTo(guarded.AsSpan(copied + shift));
                ones.CopyTo(guarded.AsSpan(end + shift));
                copied = end;
            }
        }

        file.AsSpan(copied).CopyTo(guarded.AsSpan(copied + (scans * ones.Length)));
        return guarded;
    }

    public static void CheckPng(byte[] file)
    {
        if (file.AsSpan().LastIndexOf("IEND"u8) < 0)
        {
            throw CutShort();
        }
    }

    public static void CheckGif(byte[] file)
    {
        const byte Extension = 0x21;
        const byte Picture = 0x2C;
        const byte Trailer = 0x3B;
        for (int offset = 13 + PaletteSize(At(file, 10)); At(file, offset) != Trailer; offset++)
        {
            // Some programs leave a stray 0 between blocks.
            offset += file[offset] switch
            {
                0 => 0,
                Extension => 2,
                Picture => 11 + PaletteSize(At(file, offset + 9)),
                _ => throw new InvalidDataException("The image is damaged: it has a block of an unknown kind."),
            };

            // The block's data is in pieces that each begin with their length, up to an empty one.
            while (At(file, offset) > 0)
            {
                offset += file[offset] + 1;
            }
        }

        static int PaletteSize(byte flags) => (flags & 0x80) == 0 ? 0 : 3 * (2 << (flags & 7));
    }

    /// <summary>A compressed BMP states the length of its pixels. The decoder checks any other.</summary>
    public static void CheckBmp(byte[] file)
    {
        const int WindowsHeaderSize = 40;
        bool hasRunLengths = Number(14) >= WindowsHeaderSize && Number(30) is 1 or 2;
        if (hasRunLengths && Number(10) + Number(34) > file.Length)
        {
            throw CutShort();
        }

        long Number(int offset) => offset + 4 <= file.Length ? BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan(offset)) : 0;
    }

    /// <summary>Passes over a scan's data, in which 0xFF is followed by 0 or by a restart marker.</summary>
    private static int NextJpegMarker(byte[] file, int offset)
    {
        while (At(file, offset) != 0xFF || At(file, offset + 1) is 0 or 1 or 0xFF or (>= 0xD0 and <= 0xD8))
        {
            offset++;
        }

        return offset;
    }

    private static byte At(byte[] file, int offset) => offset < file.Length ? file[offset] : throw CutShort();

    private static InvalidDataException CutShort() =>
        new("The image is cut short: the end of the file is missing. Copy or download it again.");
}

using System.Buffers.Binary;
using Sdcb.SimdCodecs.Abstractions;

namespace ChipSdk.Signs.Images;

/// <summary>Finds files that end too early, in the formats where the decoder fills in what is missing as a browser does.</summary>
internal static class ImageEnds
{
    public static void Check(ImageFormat format, byte[] file)
    {
        if (format == ImageFormat.Gif)
        {
            CheckGif(file);
        }
        else if (format == ImageFormat.Png ? file.AsSpan().LastIndexOf("IEND"u8) < 0 : format == ImageFormat.Bmp && IsBmpCut(file))
        {
            throw CutShort();
        }
    }

    public static byte At(byte[] file, int offset) => offset < file.Length ? file[offset] : throw CutShort();

    private static void CheckGif(byte[] file)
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
    private static bool IsBmpCut(byte[] file)
    {
        const int WindowsHeaderSize = 40;
        bool hasRunLengths = Number(14) >= WindowsHeaderSize && Number(30) is 1 or 2;
        return hasRunLengths && Number(10) + Number(34) > file.Length;

        long Number(int offset) => offset + 4 <= file.Length ? BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan(offset)) : 0;
    }

    private static InvalidDataException CutShort() =>
        new("The image is cut short: the end of the file is missing. Copy or download it again.");
}

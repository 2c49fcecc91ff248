using System.Buffers.Binary;
using System.IO.Compression;

namespace ChipSdk.Simulation;

/// <summary>Writes an image as a PNG with a palette.</summary>
internal static class PngEncoder
{
    private const byte BitDepth = 8;
    private const byte IndexedColor = 3;
    private const byte NoFilter = 0;
    private const uint CrcPolynomial = 0xEDB88320;

    public static byte[] Encode(IndexedImage image)
    {
        using var file = new MemoryStream();
        file.Write([0x89, .. "PNG\r\n\u001A\n"u8]);
        WriteChunk(file, [.. "IHDR"u8, .. BigEndian((uint)image.Width), .. BigEndian((uint)image.Height), BitDepth, IndexedColor, 0, 0, 0]);
        WriteChunk(file, [.. "PLTE"u8, .. image.Palette.ToBytes()]);
        WriteChunk(file, [.. "IDAT"u8, .. Compress(image)]);
        WriteChunk(file, [.. "IEND"u8]);
        return file.ToArray();
    }

    private static byte[] Compress(IndexedImage image)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.SmallestSize))
        {
            for (int y = 0; y < image.Height; y++)
            {
                zlib.WriteByte(NoFilter);
                zlib.Write(image.Row(y));
            }
        }

        return compressed.ToArray();
    }

    private static void WriteChunk(Stream file, byte[] typeAndData)
    {
        file.Write(BigEndian((uint)typeAndData.Length - 4));
        file.Write(typeAndData);
        file.Write(BigEndian(Crc(typeAndData)));
    }

    private static uint Crc(byte[] bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ CrcPolynomial;
            }
        }

        return ~crc;
    }

    private static byte[] BigEndian(uint value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}

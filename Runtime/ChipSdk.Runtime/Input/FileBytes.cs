namespace ChipSdk;

/// <summary>Reads a user's file into memory, up to a limit.</summary>
internal static class FileBytes
{
    private const int MaxFontBytes = 64 << 20;

    /// <summary>Returns the rest of a stream; null if that is more than <paramref name="maxBytes"/>.</summary>
    public static byte[]? Read(Stream stream, int maxBytes)
    {
        long knownSize = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        if (knownSize > maxBytes)
        {
            return null;
        }

        // A pipe or an unzipping stream does not know its size, so that is checked as it arrives.
        using var copy = new MemoryStream((int)knownSize);
        Span<byte> buffer = stackalloc byte[4096];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            if (copy.Length + count > maxBytes)
            {
                return null;
            }

            copy.Write(buffer[..count]);
        }

        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }

    public static byte[] ReadFont(Stream stream, string name) => Read(stream, MaxFontBytes)
        ?? throw new InvalidDataException($"{name}: the file is larger than {MaxFontBytes >> 20} MiB, which is the most that a font can be.");
}

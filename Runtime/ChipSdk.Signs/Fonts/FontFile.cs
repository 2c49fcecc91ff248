using System.Text;
using ChipSdk.Signs.Fonts;

namespace ChipSdk.Signs;

/// <summary>
/// Loads TrueType and OpenType fonts, Adafruit GFX headers and BDF files as bitmap fonts. The format is told from the content.
/// </summary>
public static class FontFile
{
    /// <summary>
    /// Loads a font. A TrueType pixel font comes at the size that it was drawn for, and one with bitmaps at its smallest.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, of another kind, or a TrueType font that needs a size. The message says which.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Font Load(string path) => Read(path, size: null);

    /// <summary>Loads a font from the rest of a stream, and leaves the stream open.</summary>
    /// <inheritdoc cref="Load(string)"/>
    public static Font Load(Stream stream) => Read(stream, "The font", size: null);

    /// <summary>Loads a TrueType or OpenType font at a size from 4 to 128, in pixels as a drawing program gives it.</summary>
    /// <inheritdoc cref="Load(string)"/>
    public static Font Load(string path, int size) => Read(path, CheckSize(size));

    /// <summary>Loads a TrueType or OpenType font at a size from 4 to 128, from the rest of a stream, and leaves the stream open.</summary>
    /// <inheritdoc cref="Load(string)"/>
    public static Font Load(Stream stream, int size) => Read(stream, "The font", CheckSize(size));

    private static int CheckSize(int size)
    {
        Argument.CheckRange(size, TrueTypeReader.SmallestSize, 128);
        return size;
    }

    private static Font Read(string path, int? size)
    {
        using FileStream stream = File.OpenRead(path);
        return Read(stream, path, size);
    }

    private static Font Read(Stream stream, string name, int? size)
    {
        ArgumentNullException.ThrowIfNull(stream);
        byte[] file = FileBytes.ReadFont(stream, name);
        try
        {
            if (FontTables.IsTrueType(file))
            {
                return TrueTypeReader.Read(file, size);
            }

            string text = new StreamReader(new MemoryStream(file), Encoding.Latin1).ReadToEnd();
            bool isHeader = GfxReader.IsHeader(text);
            if (!isHeader && !text.Contains("STARTFONT", StringComparison.Ordinal))
            {
                throw new InvalidDataException(
                    file.Length == 0 ? "the file is empty." : "this is not a TrueType, OpenType, BDF or Adafruit GFX font.");
            }

            if (size is not null)
            {
                throw new InvalidDataException(
                    "only a TrueType or OpenType font can be given a size, and this is neither. Load it without one.");
            }

            if (isHeader)
            {
                return GfxReader.Read(text);
            }
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{name}: {error.Message}", error);
        }

        return BdfReader.Read(BdfLines.Open(new MemoryStream(file), name));
    }
}

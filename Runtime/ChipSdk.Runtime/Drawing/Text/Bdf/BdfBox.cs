namespace ChipSdk;

/// <summary>The box around a glyph or a whole font. As BDF has it, y goes up from the baseline.</summary>
internal readonly record struct BdfBox(int Width, int Height, int Left, int Bottom)
{
    public int Top => Bottom + Height;

    public static BdfBox Read(BdfLines lines) => new(
        lines.TakeNumber("width", 0, BdfHeader.MaxPixels),
        lines.TakeNumber("height", 0, BdfHeader.MaxPixels),
        lines.TakeNumber("x offset", -BdfHeader.MaxPixels, BdfHeader.MaxPixels),
        lines.TakeNumber("y offset", -BdfHeader.MaxPixels, BdfHeader.MaxPixels));
}

namespace ChipSdk;

/// <summary>Places some of a chip's ROWs and COMs in the matrix. Upright, the ROWs run along x and the COMs along y.</summary>
/// <param name="x">The left edge of the block, after it is mirrored and turned.</param>
/// <param name="y">The top edge of the block, after it is mirrored and turned.</param>
public sealed class BlockAttribute(int x, int y) : WiringAttribute
{
    /// <summary>The left edge.</summary>
    public int X { get; } = x;

    /// <summary>The top edge.</summary>
    public int Y { get; } = y;

    /// <summary>The ROW (or SEG) pins in order, such as <c>"0-7"</c>, <c>"15-8"</c> or <c>"7 0-6"</c>. The default is all.</summary>
    public string? Rows { get; set; }

    /// <summary>The COM pins in order. The default is all.</summary>
    public string? Coms { get; set; }

    /// <summary>
    /// In place of <see cref="Rows"/> and <see cref="Coms"/>, one row of pixels from left to right. Each is a ROW and a COM, as in
    /// <c>3/0</c>; or the ROWs of its red, green and blue LEDs and their COM, as in <c>3-5/0</c>; or <c>_</c> for no LED.
    /// </summary>
    public string? Leds { get; set; }

    /// <summary>How the block is turned, after <see cref="Mirror"/>.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>Whether the block is flipped left to right, before <see cref="Rotation"/>.</summary>
    public bool Mirror { get; set; }

    /// <summary>The part of their pixels' colour that the LEDs show. Blocks of different channels may lie on the same pixels.</summary>
    public LedChannel Channel { get; set; }

    /// <summary><see cref="Ink.Red"/> or <see cref="Ink.Green"/>, as another way to give <see cref="Channel"/>.</summary>
    public Ink Color { get; set; } = Ink.On;
}

namespace ChipSdk;

/// <summary>Adds one way in which a chip maps RAM to its pins. The first is the default.</summary>
/// <param name="rows">The number of ROW (or SEG) pins.</param>
/// <param name="coms">The number of COM pins, by which a tile chooses the mode.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class RamModeAttribute(int rows, int coms) : Attribute
{
    /// <summary>The number of ROW pins.</summary>
    public int Rows { get; } = rows;

    /// <summary>The number of COM pins.</summary>
    public int Coms { get; } = coms;

    /// <summary>The number of the first ROW pin, where the mode turns the ones before it into COMs.</summary>
    public int FirstRow { get; set; }

    /// <summary>The RAM bits from one ROW to the next (or COM, for <see cref="RamOrder.ByCom"/>), where unused bits lie between them.</summary>
    public int Stride { get; set; }

    /// <summary>
    /// The command that selects the mode, with only the fields that do so: <c>"Name(field: Value)"</c>. Put a semicolon between two.
    /// </summary>
    public string? Setup { get; set; }

    /// <summary>The bits of a pixel's level, from 1 to 8. The default is 1.</summary>
    public int PixelBits { get; set; }

    /// <summary>Whether this mode runs ROW by ROW, or COM by COM. The default is <see cref="RamAttribute.Order"/>.</summary>
    public RamOrder Order { get; set; }

    /// <summary>The address at which the first ROW starts.</summary>
    public int FirstAddress { get; set; }
}

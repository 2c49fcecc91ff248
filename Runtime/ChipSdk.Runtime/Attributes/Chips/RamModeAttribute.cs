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

    /// <summary>The command that selects the mode, with only the fields that do so: <c>"Name(field: Value)"</c>.</summary>
    public string? Setup { get; set; }
}

namespace ChipSdk;

/// <summary>Adds something other than display RAM that an I2C or SPI chip lets the host read.</summary>
/// <param name="name">Its name. The generated method is <c>Read</c> and this.</param>
/// <param name="code">The bytes that are written before the read. An inherited register may leave it out.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class RegisterAttribute(string name, string? code = null) : Attribute
{
    /// <summary>The register's name.</summary>
    public string Name { get; } = name;

    /// <summary>The bytes that are written before the read.</summary>
    public string? Code { get; } = code;

    /// <summary>What the register holds, which decides the type that reading it returns.</summary>
    public RegisterKind Kind { get; set; }

    /// <summary>How many bytes one read takes. Keys must say; otherwise the default is 1.</summary>
    public int Bytes { get; set; }

    /// <summary>For keys, the number of scan lines. Each takes an equal share of the bits.</summary>
    public int Lines { get; set; }

    /// <summary>For keys, the number of keys on each scan line.</summary>
    public int KeysPerLine { get; set; }

    /// <summary>What reading it does, for its documentation.</summary>
    public string? Summary { get; set; }

    /// <summary>For keys, the datasheet's number for the first scan line. The default is 0.</summary>
    public int FirstLine { get; set; }

    /// <summary>For keys, the datasheet's number for the first key of a line. The default is 1.</summary>
    public int FirstKey { get; set; }

    /// <summary>For keys, the bit of each key within its line. By default they count up from bit 0.</summary>
    public int[]? KeyBits { get; set; }

    /// <summary>For keys, whether presses are kept until they are read, which is the default. If not, a read gives the keys that are down.</summary>
    public bool ClearsOnRead { get; set; }

    /// <summary>For keys, the ROW whose pin is the interrupt output while that is on.</summary>
    public int InterruptRow { get; set; }

    /// <summary>For keys, the key input whose pin is the interrupt output while that is on.</summary>
    public int InterruptKey { get; set; }
}

namespace ChipSdk.Descriptions;

/// <summary>Something other than display RAM that an I2C chip lets the host read.</summary>
public sealed class RegisterDescription
{
    /// <summary>The name; the generated method is <c>Read</c> and this.</summary>
    public required string Name { get; init; }

    /// <summary>What the host writes before it reads.</summary>
    public required CodePattern Code { get; init; }

    /// <summary>How many bytes one read takes.</summary>
    public required int Bytes { get; init; }

    /// <summary>What the bytes mean.</summary>
    public RegisterKind Kind { get; init; }

    /// <summary>For keys, the number of scan lines. Each takes an equal share of the bytes, first key in bit 0.</summary>
    public int Lines { get; init; }

    /// <summary>For keys, the number of keys on each scan line.</summary>
    public int KeysPerLine { get; init; }

    /// <summary>What the register holds.</summary>
    public string Summary { get; init; } = "";
}

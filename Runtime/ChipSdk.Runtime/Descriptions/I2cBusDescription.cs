namespace ChipSdk.Descriptions;

/// <summary>The framing of a chip on I2C. Each command is a transfer of its own.</summary>
public sealed class I2cBusDescription : BusDescription
{
    /// <summary>The lowest 7-bit address that the chip can be strapped to.</summary>
    public required int FirstAddress { get; init; }

    /// <summary>The highest 7-bit address that the chip can be strapped to.</summary>
    public required int LastAddress { get; init; }

    /// <summary>The bytes before the data of a RAM write. The RAM address fills their lowest <see cref="AddressBits"/> bits.</summary>
    public required CodePattern WritePointer { get; init; }

    /// <summary>The bytes written before a RAM read, in the same form; null if the chip cannot be read.</summary>
    public CodePattern? ReadPointer { get; init; }

    /// <summary>The length of the RAM address in a pointer.</summary>
    public required int AddressBits { get; init; }

    /// <summary>Where two 4-bit words sit in a byte.</summary>
    public WordOrder WordOrder { get; init; }

    /// <summary>The fastest SCL in hertz; 0 if it is not known.</summary>
    public int MaxClock { get; init; }

    /// <inheritdoc/>
    public override bool CanRead => ReadPointer is not null;
}

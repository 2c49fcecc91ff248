namespace ChipSdk;

/// <summary>Makes a partial class a chip on I2C.</summary>
/// <param name="addresses">Its 7-bit address, or a range such as <c>"0x3C-0x3F"</c>. A chip that extends another may leave it out.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class I2cChipAttribute(string? addresses = null) : Attribute
{
    /// <summary>The addresses that the chip can have.</summary>
    public string? Addresses { get; } = addresses;

    /// <inheritdoc cref="SpiChipAttribute.CommandBytes"/>
    public int[]? CommandBytes { get; set; }

    /// <inheritdoc cref="SpiChipAttribute.WritePointer"/>
    public string? WritePointer { get; set; }

    /// <inheritdoc cref="SpiChipAttribute.ReadPointer"/>
    public string? ReadPointer { get; set; }

    /// <summary>The fastest SCL, such as <c>"50kHz"</c>.</summary>
    public string? MaxClock { get; set; }

    /// <summary>How long the bus is quiet after power-on, such as <c>"2ms"</c>.</summary>
    public string? PowerOnDelay { get; set; }

    /// <inheritdoc cref="SpiChipAttribute.DummyBytes"/>
    public int DummyBytes { get; set; }
}

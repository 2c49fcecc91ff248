namespace ChipSdk.Tool.Doctor;

/// <summary>A kind of port, and where a Raspberry Pi has it on the header.</summary>
/// <param name="Name">What users call it. In lower case it is also its group, and its word in raspi-config.</param>
/// <param name="Prefix">How its devices' names begin.</param>
/// <param name="Suffix">What follows the bus's number in a device's name.</param>
/// <param name="HeaderBus">The bus on the header.</param>
internal sealed record PortKind(string Name, string Prefix, string Suffix, int HeaderBus)
{
    public static PortKind Spi { get; } = new("SPI", "spidev", ".*", HeaderBus: 0);

    public static PortKind I2c { get; } = new("I2C", "i2c-", "", HeaderBus: 1);

    public string Group => Name.ToLowerInvariant();

    public string PatternOf(int bus) => $"{Prefix}{bus}{Suffix}";
}

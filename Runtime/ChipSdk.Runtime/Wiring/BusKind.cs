namespace ChipSdk;

/// <summary>What carries a panel's clock and data.</summary>
internal enum BusKind
{
    Gpio,
    Spi,
    I2c,
}

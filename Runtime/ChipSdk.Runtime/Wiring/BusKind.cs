namespace ChipSdk;

/// <summary>What carries a panel's clock and data.</summary>
public enum BusKind
{
    /// <summary>Any GPIO pins.</summary>
    Gpio,

    /// <summary>An SPI port.</summary>
    Spi,

    /// <summary>One I2C bus, or several.</summary>
    I2c,
}

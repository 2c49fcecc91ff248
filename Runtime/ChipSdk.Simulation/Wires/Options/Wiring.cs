namespace ChipSdk.Simulation;

/// <summary>How virtual serial chips are wired to the host.</summary>
public enum Wiring
{
    /// <summary>WR, DATA and each chip's CS are GPIO pins.</summary>
    Gpio,

    /// <summary>WR and DATA are GPIO pins, and a 74HC164 selects the chips.</summary>
    ShiftRegister,

    /// <summary>An SPI port, with each chip on one of the port's own selects.</summary>
    Spi,

    /// <summary>An SPI port, with a GPIO pin for each chip's CS.</summary>
    SpiWithGpioSelects,

    /// <summary>An SPI port, with a 74HC164 that selects the chips.</summary>
    SpiWithShiftRegister,
}

namespace ChipSdk.Simulation;

/// <summary>A wire between the host and the chips.</summary>
public enum BusLine
{
    /// <summary>The write clock; on an SPI port, SCLK.</summary>
    Wr,

    /// <summary>The data line; on an SPI port, MOSI.</summary>
    Data,

    /// <summary>The read clock.</summary>
    Rd,

    /// <summary>The input of the shift register that selects the chips.</summary>
    ShiftInput,

    /// <summary>The clock of that shift register.</summary>
    ShiftClock,

    /// <summary>The I2C clock.</summary>
    Scl,

    /// <summary>The I2C data line.</summary>
    Sda,

    /// <summary>The CS line of one chip.</summary>
    Select,

    /// <summary>DO, on which some chips answer; on an SPI port, MISO.</summary>
    DataOut,
}

namespace ChipSdk;

/// <summary>Where two 4-bit RAM words sit in an I2C byte.</summary>
public enum WordOrder
{
    /// <summary>The word with the lower address is in bits 7 to 4.</summary>
    HighFirst,

    /// <summary>The word with the lower address is in bits 3 to 0.</summary>
    LowFirst,
}

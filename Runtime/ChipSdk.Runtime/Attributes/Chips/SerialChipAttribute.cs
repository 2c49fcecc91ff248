namespace ChipSdk;

/// <summary>Makes a partial class a chip on the serial bus of CS, WR, RD and DATA. Times are text with a unit, such as <c>"2.5us"</c>.</summary>
/// <param name="addressBits">The length of a RAM address, from 1 to 8 bits.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SerialChipAttribute(int addressBits) : Attribute
{
    /// <summary>Changes the bus of the chip that this one extends, and keeps the length of its addresses.</summary>
    public SerialChipAttribute()
        : this(0)
    {
    }

    /// <summary>The length of a RAM address.</summary>
    public int AddressBits { get; } = addressBits;

    /// <summary>The bits that open a frame of commands.</summary>
    public string? CommandId { get; set; }

    /// <summary>The bits that open a write to RAM.</summary>
    public string? WriteId { get; set; }

    /// <summary>The bits that open a read of RAM. Leave it out if the chip cannot be read.</summary>
    public string? ReadId { get; set; }

    /// <summary>The length of a command, with any ignored bit at its end. The default is 9.</summary>
    public int CommandBits { get; set; }

    /// <summary>The shortest time that WR is low, and high. The default is 5 µs.</summary>
    public string? WritePulse { get; set; }

    /// <summary>The longest time that WR may be low or high within a frame. By default there is no limit.</summary>
    public string? MaxWritePulse { get; set; }

    /// <summary>How long the clock may rest before a frame is sent once more, where the chip's own limit is unknown.</summary>
    public string? ResendAfter { get; set; }

    /// <summary>The shortest time that RD is low, and high. The default is twice <see cref="WritePulse"/>.</summary>
    public string? ReadPulse { get; set; }

    /// <summary>How long DATA is steady before WR rises. The default is <see cref="WritePulse"/>.</summary>
    public string? DataSetup { get; set; }

    /// <summary>How long DATA is steady after WR rises. The default is <see cref="WritePulse"/>.</summary>
    public string? DataHold { get; set; }

    /// <summary>How long CS is low before the first clock edge. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectSetup { get; set; }

    /// <summary>How long CS stays low after the last clock edge. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectHold { get; set; }

    /// <summary>How long CS is high between frames. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectHigh { get; set; }

    /// <summary>How long the bus is quiet after power-on.</summary>
    public string? PowerOnDelay { get; set; }
}

namespace ChipSdk;

/// <summary>Makes a partial class a chip on the serial bus of CS, WR, RD and DATA. Its clock is WR, and RD in a read.</summary>
/// <param name="addressBits">The length of a RAM address, from 1 to 8 bits.</param>
public sealed class SerialChipAttribute(int addressBits) : SelectChipAttribute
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
}

namespace ChipSdk;

/// <summary>
/// Makes a partial class a chip that takes whole bytes while its select line is low, over GPIO pins or an SPI port.
/// Times are text with a unit, such as <c>"2.5us"</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SpiChipAttribute : Attribute
{
    /// <summary>The lengths that a command can have, each from 1 to 8 bytes.</summary>
    public int[]? CommandBytes { get; set; }

    /// <summary>The bytes before the data of a write to RAM, ending in an <c>a</c> for each address bit: <c>"01aa-aaaa"</c>.</summary>
    public string? WritePointer { get; set; }

    /// <summary>The bytes that are sent before a read of RAM. Leave it out if RAM cannot be read.</summary>
    public string? ReadPointer { get; set; }

    /// <summary>How many bytes the chip sends before the data of a read, from 0 to 4.</summary>
    public int DummyBytes { get; set; }

    /// <summary>Which end of every byte goes over the wire first. The default is the top bit. Codes are written top bit first either way.</summary>
    public BitOrder BitOrder { get; set; }

    /// <summary>Whether the chip answers on a pin of its own, and not on the data line.</summary>
    public bool SeparateDataOut { get; set; }

    /// <summary>The shortest time that the clock is low, and high. The default is 5 µs.</summary>
    public string? WritePulse { get; set; }

    /// <summary>The longest time that the clock may be low or high within a frame. By default there is no limit.</summary>
    public string? MaxWritePulse { get; set; }

    /// <summary>How long the clock may rest before a frame is sent once more, where the chip's own limit is unknown.</summary>
    public string? ResendAfter { get; set; }

    /// <summary>The shortest time that the clock is low, and high, while the chip answers. The default is twice <see cref="WritePulse"/>.</summary>
    public string? ReadPulse { get; set; }

    /// <summary>How long data is steady before the clock rises. The default is <see cref="WritePulse"/>.</summary>
    public string? DataSetup { get; set; }

    /// <summary>How long data is steady after the clock rises. The default is <see cref="WritePulse"/>.</summary>
    public string? DataHold { get; set; }

    /// <summary>How long the select is low before the first clock edge. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectSetup { get; set; }

    /// <summary>How long the select stays low after the last clock edge. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectHold { get; set; }

    /// <summary>How long the select is high between frames. The default is <see cref="WritePulse"/>.</summary>
    public string? SelectHigh { get; set; }

    /// <summary>The shortest time from the last rising clock edge of a byte to the first of the next.</summary>
    public string? ByteGap { get; set; }

    /// <summary>The shortest time from the last rising clock edge of a read's pointer to the next falling one.</summary>
    public string? ReadPause { get; set; }

    /// <summary>How long the bus is quiet after power-on.</summary>
    public string? PowerOnDelay { get; set; }
}

namespace ChipSdk;

/// <summary>Makes a partial class a chip that takes whole bytes while its select line is low, over GPIO pins or an SPI port.</summary>
public sealed class SpiChipAttribute : SelectChipAttribute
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

    /// <summary>The shortest time from the last rising clock edge of a byte to the first of the next.</summary>
    public string? ByteGap { get; set; }

    /// <summary>The shortest time from the last rising clock edge of a read's pointer to the next falling one.</summary>
    public string? ReadPause { get; set; }
}

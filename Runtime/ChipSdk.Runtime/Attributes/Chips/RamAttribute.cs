namespace ChipSdk;

/// <summary>Says how a chip's display RAM is organised, in all of its modes.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class RamAttribute : Attribute
{
    /// <summary>The bits at one address: 4 or 8. An I2C or SPI chip must say; on the serial bus the default is 4.</summary>
    public int WordBits { get; set; }

    /// <summary>The order of a word's bits on the wire. By default a 4-bit word starts with D0, and an 8-bit word ends with it.</summary>
    public BitOrder BitOrder { get; set; }

    /// <summary>Where two 4-bit words sit in a byte on I2C or SPI.</summary>
    public WordOrder WordOrder { get; set; }

    /// <summary>Whether RAM runs ROW by ROW, or COM by COM.</summary>
    public RamOrder Order { get; set; }

    /// <summary>Whether the datasheet promises that address 0 follows the last one.</summary>
    public bool Wraps { get; set; }

    /// <summary>Whether each word holds its first pixel in its top bits, as when COM 0 is bit 7.</summary>
    public bool Mirrored { get; set; }

    /// <summary>Whether the chip's pointer jumps over the addresses that a mode's stride leaves unused.</summary>
    public bool SkipsGaps { get; set; }

    /// <summary>Whether display RAM and the memories take writes only while the oscillator runs.</summary>
    public bool NeedsOscillator { get; set; }

    /// <summary>The commands, with all their fields, that must be sent before display RAM is written or read.</summary>
    public string[]? Before { get; set; }
}

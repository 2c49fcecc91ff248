namespace ChipSdk;

/// <summary>What <see cref="TileAttribute{T}"/> and <see cref="UsesAttribute{TChip}"/> share: they put chips on the bus, and set them up.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public abstract class ChipUseAttribute : Attribute
{
    private protected ChipUseAttribute()
    {
    }

    /// <summary>The number of COMs, which picks the chip's RAM mode. The default is the chip's first mode.</summary>
    public int Coms { get; set; }

    /// <summary>
    /// The number of bits in an LED's level, which picks a binary mode (1) or a grey one. The
    /// default is the first mode with those <see cref="Coms"/>.
    /// </summary>
    public int PixelBits { get; set; }

    /// <summary>The kind of output on the COM pins. The default is the chip's own.</summary>
    public ComDrive Drive { get; set; }

    /// <summary>Other start-up settings, as calls of the chip's commands with <c>;</c> between them: <c>"Name(field: Value)"</c>.</summary>
    public string? Setup { get; set; }

    /// <summary>
    /// The place on the bus of the first chip that this attribute adds. Attributes that do not say
    /// take the places that are left, in the order in which they are written.
    /// </summary>
    public int FirstChip { get; set; }
}

namespace ChipSdk;

/// <summary>What the attributes that wire LEDs to a chip's pins share.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public abstract class WiringAttribute : Attribute
{
    private protected WiringAttribute()
    {
    }

    /// <summary>
    /// The chip's place on this panel's bus. The default is the nearest <see cref="UsesAttribute{TChip}"/> above, or the only chip.
    /// </summary>
    public int Chip { get; set; }
}

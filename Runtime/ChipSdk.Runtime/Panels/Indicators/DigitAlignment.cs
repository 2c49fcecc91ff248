namespace ChipSdk;

/// <summary>Where a <see cref="SegmentDisplay"/> puts what does not fill it.</summary>
public enum DigitAlignment
{
    /// <summary>Numbers at the right, text at the left.</summary>
    Automatic,

    /// <summary>Everything at the left.</summary>
    Left,

    /// <summary>Everything at the right.</summary>
    Right,
}

using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>A row of 7- or 14-segment digits. What it shows reaches the display at the panel's next flush.</summary>
public sealed class SegmentDisplay
{
    internal SegmentDisplay(DigitsDescription description, RamImage ram)
    {
        ArgumentNullException.ThrowIfNull(ram);
        Count = description.Count;
    }

    /// <summary>The number of digits.</summary>
    public int Count { get; }
}

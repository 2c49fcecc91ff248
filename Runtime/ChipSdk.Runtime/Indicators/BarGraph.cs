using ChipSdk.Descriptions;

namespace ChipSdk;

/// <summary>A row of LEDs that shows a level. What it shows reaches the display at the panel's next flush.</summary>
public sealed class BarGraph
{
    internal BarGraph(BarDescription description, RamImage ram)
    {
        ArgumentNullException.ThrowIfNull(ram);
        Count = description.Bits.Length;
    }

    /// <summary>The number of LEDs.</summary>
    public int Count { get; }
}

using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>
/// How a chip is spoken to: a framing on wires. The framing is ID bits unless the bus is a <see cref="ByteBusDescription"/>,
/// and the wires are I2C unless it is an <see cref="ISelectWires"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class BusDescription
{
    /// <summary>Whether the host can read display RAM back.</summary>
    internal abstract bool CanRead { get; }

    /// <summary>How long the bus must stay quiet after power-on, in nanoseconds.</summary>
    public int PowerOnDelay { get; init; }
}

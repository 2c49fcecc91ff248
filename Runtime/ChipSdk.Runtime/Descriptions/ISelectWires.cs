using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>A bus whose wires are a select, a clock and a data line, whatever its frames say.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISelectWires
{
    SerialTiming Timing { get; }

    /// <summary>The order in which the bits of each byte of a frame go over the wire, in both directions.</summary>
    BitOrder BitOrder { get; }

    /// <summary>The lines on which the chip answers.</summary>
    ReadPath ReadPath { get; }
}

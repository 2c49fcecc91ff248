using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The bits of one command, without the bus's framing.</summary>
/// <param name="Bits">The code, with its last bit on the wire in bit 0.</param>
/// <param name="Length">How many bits go out, up to 64. Zero means that this is no command.</param>
/// <param name="Wait">How long the chip must be left alone after it, in nanoseconds.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct CommandCode(ulong Bits, int Length, int Wait = 0)
{
    /// <summary>Returns the bits in wire order, such as <c>000000010</c>.</summary>
    public override string ToString() => Length == 0 ? "" : Convert.ToString((long)Bits, 2).PadLeft(Length, '0');
}

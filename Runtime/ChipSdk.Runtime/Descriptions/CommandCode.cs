using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The bits of one command, without the bus's framing.</summary>
/// <param name="Bits">The code, with its last bit on the wire in bit 0. Of a longer code, these are the last 32 bits.</param>
/// <param name="Length">How many bits go out, up to 64. Zero means that this is no command.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct CommandCode(uint Bits, int Length)
{
    private readonly uint _highBits;

    /// <summary>Makes a code that may be longer than 32 bits.</summary>
    public CommandCode(ulong Bits, int Length)
        : this((uint)Bits, Length) => _highBits = (uint)(Bits >> 32);

    /// <summary>The whole code, however long it is.</summary>
    public ulong LongBits => ((ulong)_highBits << 32) | Bits;

    /// <summary>Returns the bits in wire order, such as <c>000000010</c>.</summary>
    public override string ToString() => Length == 0 ? "" : Convert.ToString((long)LongBits, 2).PadLeft(Length, '0');
}

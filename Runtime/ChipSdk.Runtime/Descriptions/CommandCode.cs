namespace ChipSdk.Descriptions;

/// <summary>The bits of one command, without the bus's framing.</summary>
/// <param name="Bits">The code, with its last bit on the wire in bit 0.</param>
/// <param name="Length">How many bits go out. Zero means that this is no command.</param>
public readonly record struct CommandCode(uint Bits, int Length)
{
    /// <summary>Returns the bits in wire order, such as <c>000000010</c>.</summary>
    public override string ToString() => Length == 0 ? "" : Convert.ToString(Bits, 2).PadLeft(Length, '0');
}

namespace ChipSdk;

/// <summary>A RAM word that does not hold what was last flushed.</summary>
/// <param name="Chip">The chip's number in the panel.</param>
/// <param name="Address">The word's address, as in the datasheet.</param>
/// <param name="Expected">What was flushed.</param>
/// <param name="Actual">What was read.</param>
public readonly record struct RamMismatch(int Chip, int Address, byte Expected, byte Actual)
{
    /// <summary>Returns a line such as <c>chip 1, address 0x10: expected 0x1, read 0xF</c>.</summary>
    public override string ToString() => $"chip {Chip}, address 0x{Address:X2}: expected 0x{Expected:X}, read 0x{Actual:X}";
}

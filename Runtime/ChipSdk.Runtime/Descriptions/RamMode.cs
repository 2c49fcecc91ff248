using System.Collections.Immutable;
using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>
/// One way in which a chip maps RAM to ROW and COM pins. RAM bits are numbered
/// <c>address × word size + D</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RamMode
{
    public required int Rows { get; init; }

    public required int Coms { get; init; }

    /// <summary>The number of the first ROW pin; not 0 where the mode turns the first ones into COMs.</summary>
    public int FirstRow { get; init; }

    /// <summary>The number of RAM words in use, with any gaps between them: the last address plus one.</summary>
    public required int Words { get; init; }

    /// <summary>How many RAM bits lie between one ROW and the next.</summary>
    public required int RowStep { get; init; }

    /// <summary>How many RAM bits lie between one COM and the next.</summary>
    public required int ComStep { get; init; }

    /// <summary>The number of bits in an LED's level, from 1 to 8.</summary>
    public int PixelBits { get; init; } = 1;

    /// <summary>The RAM bit at which the first ROW starts.</summary>
    public int FirstBit { get; init; }

    /// <summary>What a bit's number is XORed with; not 0 where a word holds its first LED in its top bits.</summary>
    public int BitFlip { get; init; }

    /// <summary>Where the chip's pointer skips addresses, how many words lie between one gap and the next.</summary>
    public int RunWords { get; init; }

    /// <summary>How many addresses the chip's pointer skips after each run; 0 if there are no gaps.</summary>
    public int GapWords { get; init; }

    /// <summary>The codes of each command that it takes to put the chip in this mode.</summary>
    public ImmutableArray<CodePattern> Setup { get; init; } = [];

    /// <summary>
    /// Returns the number of the RAM bit that lights the LED between two pins. For an LED with levels, it is the lowest of its bits.
    /// </summary>
    internal int BitOf(int row, int com) => (FirstBit + ((row - FirstRow) * RowStep) + (com * ComStep)) ^ BitFlip;

    internal bool HasAddress(int address) => Addresses.Contains(address);

    internal AddressSpace Addresses => field ??= new(Words, RunWords, GapWords);
}

namespace ChipSdk.CompilerServices;

/// <summary>
/// The addresses of a RAM: those below <see cref="End"/>, less a gap of <see cref="GapWords"/> after every <see cref="RunWords"/>.
/// A word's position is its place among the words that exist, in the order in which the chip's pointer meets them.
/// </summary>
internal sealed class AddressSpace
{
    public AddressSpace(int end, int runWords = 0, int gapWords = 0)
    {
        (End, RunWords, GapWords) = (end, runWords, gapWords);
        Count = PositionOf(end - 1) + 1;
    }

    public int End { get; }

    public int RunWords { get; }

    public int GapWords { get; }

    /// <summary>The number of words that exist.</summary>
    public int Count { get; }

    public bool Contains(int address) => address >= 0 && address < End && (GapWords == 0 || address % (RunWords + GapWords) < RunWords);

    /// <summary>The address after this one, or <see cref="End"/> after the last.</summary>
    public int After(int address) => Math.Min(AddressAt(PositionOf(address) + 1), End);

    /// <summary>How many words there are from an address on, round the end if the chip wraps; 0 if it has no such address.</summary>
    public int RoomFrom(int address, bool wraps = false) => Contains(address) ? Count - (wraps ? 0 : PositionOf(address)) : 0;

    public int PositionOf(int address) => GapWords == 0 ? address : address - (address / (RunWords + GapWords) * GapWords);

    public int AddressAt(int position) => GapWords == 0 ? position : position + (position / RunWords * GapWords);

    /// <summary>The address at a position that may lie past the last word, counting on from the first.</summary>
    public int AddressAround(int position) => AddressAt(position % Count);
}

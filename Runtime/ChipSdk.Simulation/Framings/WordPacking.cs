namespace ChipSdk.Simulation;

/// <summary>How a RAM's words lie in the bytes of a transfer.</summary>
internal readonly record struct WordPacking(int WordBits, BitOrder BitOrder, WordOrder WordOrder)
{
    public static WordPacking WholeBytes => new(8, BitOrder.MsbFirst, default);

    public int WordsPerByte => 8 / WordBits;

    public byte WordIn(byte value, int index) => InWireOrder((value >> ShiftOf(index)) & ((1 << WordBits) - 1));

    /// <summary>Returns the byte that begins with <paramref name="first"/>. It holds <paramref name="second"/> too if there is room.</summary>
    public byte ByteOf(byte first, byte second) =>
        (byte)((InWireOrder(first) << ShiftOf(0)) | (WordsPerByte == 2 ? InWireOrder(second) << ShiftOf(1) : 0));

    private int ShiftOf(int index) => WordBits * (WordOrder == WordOrder.HighFirst ? WordsPerByte - 1 - index : index);

    /// <summary>A byte's highest bit counts as its first, so a word whose D0 goes first lies in it backwards.</summary>
    private byte InWireOrder(int word) => (byte)(BitOrder == BitOrder.MsbFirst ? word : WireOrder.Reversed((byte)word) >> (8 - WordBits));
}

namespace ChipSdk.Generator.Model;

/// <summary>One RAM map. <c>Words</c> is one more than its last address, and the steps are the RAM bits from one pin to the next.</summary>
internal sealed record ModeModel(int Rows, int Coms, int FirstRow, int Words, int RowStep, int ComStep, EquatableArray<CommandCall> Setup)
{
    /// <summary>The stride, where the definition gives one.</summary>
    public int? Stride { get; init; }

    /// <summary>The order, where the mode has one of its own.</summary>
    public bool? ByCom { get; init; }

    public int PixelBits { get; init; } = 1;

    /// <summary>The RAM bit at which the first ROW starts.</summary>
    public int FirstBit { get; init; }

    /// <summary>What turns a bit's place around within its word, in RAM that is mirrored.</summary>
    public int BitFlip { get; init; }

    /// <summary>The number of addresses before each gap; 0 if there are no gaps.</summary>
    public int RunWords { get; init; }

    /// <summary>The number of addresses that the chip's pointer skips after each run.</summary>
    public int GapWords { get; init; }

    /// <summary>Returns the lowest RAM bit of a pixel.</summary>
    public int BitOf(int row, int com) => (FirstBit + ((row - FirstRow) * RowStep) + (com * ComStep)) ^ BitFlip;
}

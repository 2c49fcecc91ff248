namespace ChipSdk.Descriptions;

/// <summary>
/// One way in which a chip maps RAM to ROW and COM pins. RAM bits are numbered
/// <c>address × word size + D</c>.
/// </summary>
public sealed class RamMode
{
    /// <summary>The number of ROW (or SEG) pins.</summary>
    public required int Rows { get; init; }

    /// <summary>The number of COM pins.</summary>
    public required int Coms { get; init; }

    /// <summary>The number of the first ROW pin; not 0 where the mode turns the first ones into COMs.</summary>
    public int FirstRow { get; init; }

    /// <summary>The number of RAM words in use.</summary>
    public required int Words { get; init; }

    /// <summary>How many RAM bits lie between one ROW and the next.</summary>
    public required int RowStep { get; init; }

    /// <summary>How many RAM bits lie between one COM and the next.</summary>
    public required int ComStep { get; init; }

    /// <summary>The codes that put the chip in this mode; null if it needs none.</summary>
    public CodePattern? SelectedBy { get; init; }

    /// <summary>Returns the number of the RAM bit that lights the LED between two pins.</summary>
    public int BitOf(int row, int com) => ((row - FirstRow) * RowStep) + (com * ComStep);
}

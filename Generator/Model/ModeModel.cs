namespace ChipSdk.Generator.Model;

/// <summary>One RAM map. No two modes of a chip have the same number of COMs.</summary>
/// <param name="Rows">The number of ROW pins.</param>
/// <param name="Coms">The number of COM pins.</param>
/// <param name="FirstRow">The number of the first ROW pin.</param>
/// <param name="Words">The number of RAM words in use.</param>
/// <param name="RowStep">RAM bits from one ROW to the next.</param>
/// <param name="ComStep">RAM bits from one COM to the next.</param>
/// <param name="Setup">The command that selects the mode, with only the fields that do so.</param>
internal sealed record ModeModel(int Rows, int Coms, int FirstRow, int Words, int RowStep, int ComStep, CommandCall? Setup)
{
    /// <summary>The stride, where the definition gives one.</summary>
    public int? Stride { get; init; }

    public int BitOf(int row, int com) => ((row - FirstRow) * RowStep) + (com * ComStep);
}

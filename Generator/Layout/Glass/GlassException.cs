namespace ChipSdk.Generator.Layout.Glass;

/// <summary>Ends the laying out of a glass at its first mistake, which is in a cell or in an argument of the attribute.</summary>
internal sealed class GlassException : Exception
{
    public GlassException(GlassCell cell, Explanation explanation) => (Cell, Explanation) = (cell, explanation);

    public GlassException(string argument, Explanation explanation) => (Argument, Explanation) = (argument, explanation);

    public GlassCell? Cell { get; }

    public string? Argument { get; }

    public Explanation Explanation { get; }
}

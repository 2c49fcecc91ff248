namespace ChipSdk;

/// <summary>Wires one indicator, which becomes a <see cref="bool"/> property.</summary>
/// <param name="name">The name of the property.</param>
/// <param name="row">The ROW (or SEG) pin.</param>
/// <param name="com">The COM pin.</param>
public sealed class LedAttribute(string name, int row, int com) : WiringAttribute
{
    /// <summary>The name of the property.</summary>
    public string Name { get; } = name;

    /// <summary>The ROW pin.</summary>
    public int Row { get; } = row;

    /// <summary>The COM pin.</summary>
    public int Com { get; } = com;

    /// <summary>What the symbol looks like, such as <c>°C</c>, for the simulator's pictures. The default is its name.</summary>
    public string? Text { get; set; }
}

namespace ChipSdk.Generator.Model.Panels;

/// <summary>What one panel's attributes say, before any check of their sense.</summary>
internal sealed record PanelDeclaration
{
    /// <summary>What tiles call it.</summary>
    public required string Id { get; init; }

    public required string Name { get; init; }

    /// <summary>The index of <c>[Panel]</c> among the class's attributes.</summary>
    public required int Attribute { get; init; }

    public required int Width { get; init; }

    public required int Height { get; init; }

    public Clocking? Clocking { get; init; }

    public required EquatableArray<TileDeclaration> Tiles { get; init; }

    public required EquatableArray<WiringDeclaration> Wirings { get; init; }

    /// <summary>Whether it is in the project being compiled, and so reports its own mistakes.</summary>
    public required bool IsInProject { get; init; }

    public required bool IsReadable { get; init; }

    public EquatableArray<PanelProblem> Problems { get; init; }
}

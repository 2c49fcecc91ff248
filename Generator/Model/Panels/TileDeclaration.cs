namespace ChipSdk.Generator.Model.Panels;

/// <summary>A <c>[Tile]</c> or a <c>[Uses]</c>: chips that join the bus. Null stands for an argument that is not given.</summary>
internal sealed record TileDeclaration
{
    public required int Attribute { get; init; }

    /// <summary>The id of the chip or panel.</summary>
    public required string Target { get; init; }

    /// <summary>The name of the chip or panel, for messages.</summary>
    public required string TargetName { get; init; }

    /// <summary>Its name from <c>global::</c> on; null if generated code cannot name it.</summary>
    public required string? TargetClass { get; init; }

    public required bool IsPanel { get; init; }

    /// <summary>False for <c>[Uses]</c>, which leaves the placing to other attributes.</summary>
    public required bool IsPlaced { get; init; }

    public int X { get; init; }

    public int Y { get; init; }

    public Orientation Orientation { get; init; }

    public int Across { get; init; }

    public int Down { get; init; }

    public int GapX { get; init; }

    public int GapY { get; init; }

    public TileOrder Order { get; init; }

    public bool Reverse { get; init; }

    public string? Prefix { get; init; }

    public bool Join { get; init; }

    public bool TurnDigits { get; init; }

    public int? Coms { get; init; }

    public int? PixelBits { get; init; }

    public Role? Drive { get; init; }

    public string? Setup { get; init; }

    public int? FirstChip { get; init; }

    public long Copies => (long)Across * Down;
}

/// <summary>A flip from left to right, and then quarter turns clockwise.</summary>
internal readonly record struct Orientation(bool Mirror, int QuarterTurns)
{
    public bool SwapsSides => QuarterTurns % 2 == 1;
}

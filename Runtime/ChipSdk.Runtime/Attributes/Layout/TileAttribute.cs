namespace ChipSdk;

/// <summary>Places a whole chip or another panel, or a wall of equal ones.</summary>
/// <typeparam name="T">A chip or a panel.</typeparam>
/// <param name="x">The left edge of the tile, after it is mirrored and turned.</param>
/// <param name="y">The top edge of the tile, after it is mirrored and turned.</param>
public sealed class TileAttribute<T>(int x, int y) : ChipUseAttribute
{
    /// <summary>Adds a panel that has no matrix, and so no position.</summary>
    public TileAttribute()
        : this(0, 0)
    {
    }

    /// <summary>The left edge.</summary>
    public int X { get; } = x;

    /// <summary>The top edge.</summary>
    public int Y { get; } = y;

    /// <summary>How each tile is turned, after <see cref="Mirror"/>.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>Whether each tile is flipped left to right, before <see cref="Rotation"/>.</summary>
    public bool Mirror { get; set; }

    /// <summary>How many equal tiles stand side by side.</summary>
    public int Across { get; set; } = 1;

    /// <summary>How many rows of them there are.</summary>
    public int Down { get; set; } = 1;

    /// <summary>The pixels left empty between tiles that stand side by side.</summary>
    public int GapX { get; set; }

    /// <summary>The pixels left empty between rows of tiles.</summary>
    public int GapY { get; set; }

    /// <summary>The path of the bus through the tiles.</summary>
    public TileOrder Order { get; set; }

    /// <summary>Whether the bus takes that path backwards.</summary>
    public bool Reverse { get; set; }

    /// <summary>A prefix for the names of the tile's digits, bars and LEDs. In a wall, each tile's number follows it.</summary>
    public string? Name { get; set; }

    /// <summary>
    /// Whether the tile's rows of digits and its bars continue those of the same name: of the
    /// tiles to its left, and of the attributes above it.
    /// </summary>
    public bool Join { get; set; }

    /// <summary>Whether a tile with a matrix that is upside down turns its digits and bars too. One with no matrix always does.</summary>
    public bool TurnDigits { get; set; }
}

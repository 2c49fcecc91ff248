namespace ChipSdk;

/// <summary>The path that the bus takes through a wall of equal tiles, from the top left.</summary>
#if NETSTANDARD
internal
#else
public
#endif
enum TileOrder
{
    /// <summary>Row by row, each from left to right.</summary>
    Rows,

    /// <summary>Column by column, each from top to bottom.</summary>
    Columns,

    /// <summary>Row by row, with every second row from right to left.</summary>
    Snake,

    /// <summary>As <see cref="Snake"/>, and the tiles of every second row are upside down, so that the cables stay short.</summary>
    TurnedSnake,
}

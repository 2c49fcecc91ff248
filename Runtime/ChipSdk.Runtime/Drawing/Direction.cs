namespace ChipSdk;

/// <summary>The way that something moves across a frame.</summary>
public enum Direction
{
    /// <summary>Towards column 0.</summary>
    Left,

    /// <summary>Away from column 0.</summary>
    Right,

    /// <summary>Towards row 0.</summary>
    Up,

    /// <summary>Away from row 0.</summary>
    Down,
}

namespace ChipSdk;

/// <summary>How lines of text are placed from side to side.</summary>
public enum TextAlignment
{
    /// <summary>Their left ends line up.</summary>
    Left,

    /// <summary>Their middles line up.</summary>
    Center,

    /// <summary>Their right ends line up.</summary>
    Right,
}

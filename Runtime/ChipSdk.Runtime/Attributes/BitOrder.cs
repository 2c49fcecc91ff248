namespace ChipSdk;

/// <summary>The order in which the bits of a RAM word go over the wire.</summary>
public enum BitOrder
{
    /// <summary>D0 goes first.</summary>
    LsbFirst,

    /// <summary>D0 goes last.</summary>
    MsbFirst,
}

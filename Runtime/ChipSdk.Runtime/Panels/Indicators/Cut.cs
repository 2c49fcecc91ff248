namespace ChipSdk;

/// <summary>What a text loses for want of digits.</summary>
internal enum Cut
{
    None,
    Words,

    /// <summary>Some numerals show and others are lost, so what shows may read as another number.</summary>
    Number,
}

namespace ChipSdk;

/// <summary>How a character takes part in Unicode's bidirectional algorithm.</summary>
internal enum BidiClass : byte
{
    Neutral,
    Left,
    Right,
    ArabicLetter,
    Number,
    ArabicNumber,

    /// <summary>A plus or a minus, which joins two numbers.</summary>
    Sign,

    /// <summary>A point, comma, colon or slash, which joins two numbers of one kind.</summary>
    Separator,

    /// <summary>A currency, percent or degree sign, which belongs to the number beside it.</summary>
    Unit,
}

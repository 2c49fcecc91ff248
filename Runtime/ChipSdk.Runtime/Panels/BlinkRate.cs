namespace ChipSdk;

/// <summary>How fast a whole display blinks. Not every chip has every rate.</summary>
public enum BlinkRate
{
    /// <summary>A steady display.</summary>
    Off,

    /// <summary>Twice a second.</summary>
    TwoHz,

    /// <summary>Once a second.</summary>
    OneHz,

    /// <summary>Once in two seconds.</summary>
    HalfHz,
}

namespace ChipSdk;

/// <summary>What a <see cref="Marquee"/> does at the end of its text.</summary>
public enum MarqueeMode
{
    /// <summary>The text enters, crosses and leaves, again and again.</summary>
    Loop,

    /// <summary>The text enters, crosses and leaves, and the marquee ends.</summary>
    Once,

    /// <summary>The text goes back and forth, turning when its ends meet the frame's edges.</summary>
    Bounce,
}

namespace ChipSdk;

/// <summary>The pitch of a beep. A chip that has only one uses that.</summary>
public enum BuzzerPitch
{
    /// <summary>4 kHz.</summary>
    FourKHz,

    /// <summary>2 kHz.</summary>
    TwoKHz,
}

namespace ChipSdk;

/// <summary>What the program has asked of a panel's chips, whether or not they have heard it yet.</summary>
internal sealed class PanelSettings(int chips)
{
    /// <summary>The highest brightness and the highest contrast.</summary>
    public const int TopLevel = 16;

    private readonly int[] _brightnessOffsets = new int[chips];

    public int Brightness { get; set; } = TopLevel;

    /// <summary>The share of its brightness that a fade leaves each chip, up to 1.</summary>
    public double Fade { get; set; } = 1;

    public int Contrast { get; set; } = TopLevel;

    public BlinkRate Blink { get; set; }

    public bool IsDisplayOn { get; set; } = true;

    public bool IsAsleep { get; set; }

    /// <summary>The role of the pitch, or none for silence. Until the first beep it is null, and the tone is left to chip objects.</summary>
    public Role? Pitch { get; set; }

    /// <summary>The roles of a chip that is awake.</summary>
    public Role Running => BlinkRole | Role.OscillatorOn | (IsDisplayOn ? Role.DisplayOn : Role.DisplayOff);

    public Role Dark => BlinkRole | Role.OscillatorOn | Role.DisplayOff;

    public Role Stopped => BlinkRole | Role.OscillatorOff | Role.DisplayOff;

    private Role BlinkRole => Blink switch
    {
        BlinkRate.TwoHz => Role.Blink2Hz,
        BlinkRate.OneHz => Role.Blink1Hz,
        BlinkRate.HalfHz => Role.BlinkHalfHz,
        _ => Role.BlinkOff,
    };

    public int BrightnessOf(int chip) => Math.Clamp(Brightness + _brightnessOffsets[chip], 1, TopLevel);

    public int FadedBrightnessOf(int chip) => Math.Max(1, (int)Math.Round(BrightnessOf(chip) * Fade));

    public void SetBrightnessOf(int chip, int level) => _brightnessOffsets[chip] = level - Brightness;
}

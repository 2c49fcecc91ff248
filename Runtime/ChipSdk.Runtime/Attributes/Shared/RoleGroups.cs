namespace ChipSdk;

/// <summary>The sets of roles that exclude each other. A chip is in one role of each set.</summary>
internal static class RoleGroups
{
    public const Role Oscillator = Role.OscillatorOff | Role.OscillatorOn;
    public const Role Display = Role.DisplayOff | Role.DisplayOn;
    public const Role Blink = Role.BlinkOff | Role.Blink2Hz | Role.Blink1Hz | Role.BlinkHalfHz;
    public const Role Drive = Role.NMos | Role.PMos;
    public const Role Cascade = Role.Standalone | Role.Master | Role.Slave;
    public const Role ClockSource = Role.InternalClock | Role.ExternalClock | Role.CrystalClock;
    public const Role Tone = Role.ToneOff | Role.ToneOn;
    public const Role Pitch = Role.Tone2kHz | Role.Tone4kHz;
    public const Role KeyInterrupt = Role.KeyInterruptOff | Role.KeyInterruptOn;
    public const Role KeyInterruptPolarity = Role.KeyInterruptLow | Role.KeyInterruptHigh;

    /// <summary>The roles that a number plays.</summary>
    public const Role Levels = Role.Brightness | Role.Contrast;

    /// <summary>The roles that a running panel changes. The rest are settled at build time.</summary>
    public const Role Live = Oscillator | Display | Blink | Levels;

    /// <summary>The groups of the display itself. In the others, a list of calls may go through several roles, and the last counts.</summary>
    public static Role[] OfDisplay { get; } = [Oscillator, Display, Blink, Drive, Cascade, ClockSource];

    public static Role[] All { get; } = [.. OfDisplay, Tone, Pitch, KeyInterrupt, KeyInterruptPolarity];

    /// <summary>Returns the roles that a chip is in after a command that plays <paramref name="played"/>.</summary>
    public static Role Apply(Role state, Role played)
    {
        foreach (Role group in All)
        {
            if ((played & group) != 0)
            {
                state = (state & ~group) | (played & group);
            }
        }

        return state;
    }
}

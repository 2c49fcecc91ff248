using System.ComponentModel;

namespace ChipSdk.CompilerServices;

/// <summary>The sets of roles that exclude each other. A chip is in one role of each set.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class RoleGroups
{
    /// <summary>The oscillator is off or on.</summary>
    public const Role Oscillator = Role.OscillatorOff | Role.OscillatorOn;

    /// <summary>The display is off or on.</summary>
    public const Role Display = Role.DisplayOff | Role.DisplayOn;

    /// <summary>The blink rate.</summary>
    public const Role Blink = Role.BlinkOff | Role.Blink2Hz | Role.Blink1Hz | Role.BlinkHalfHz;

    /// <summary>The kind of output on the commons.</summary>
    public const Role Drive = Role.NMos | Role.PMos;

    /// <summary>The chip's place in a cascade.</summary>
    public const Role Cascade = Role.Standalone | Role.Master | Role.Slave;

    /// <summary>Where the clock comes from.</summary>
    public const Role ClockSource = Role.InternalClock | Role.ExternalClock | Role.CrystalClock;

    /// <summary>The buzzer is silent or sounding.</summary>
    public const Role Tone = Role.ToneOff | Role.ToneOn;

    /// <summary>The buzzer's pitch.</summary>
    public const Role Pitch = Role.Tone2kHz | Role.Tone4kHz;

    /// <summary>Whether a pin signals key presses.</summary>
    public const Role KeyInterrupt = Role.KeyInterruptOff | Role.KeyInterruptOn;

    /// <summary>The level at which that pin is active.</summary>
    public const Role KeyInterruptPolarity = Role.KeyInterruptLow | Role.KeyInterruptHigh;

    // An array, since a constant span of enums allocates at each use until its caller is optimized.
    private static readonly Role[] s_all = [Oscillator, Display, Blink, Drive, Cascade, ClockSource, Tone, Pitch, KeyInterrupt, KeyInterruptPolarity];

    /// <summary>Returns the roles that a chip is in after a command that plays <paramref name="played"/>.</summary>
    public static Role Apply(Role state, Role played)
    {
        foreach (Role group in s_all)
        {
            if ((played & group) != 0)
            {
                state = (state & ~group) | (played & group);
            }
        }

        return state;
    }
}

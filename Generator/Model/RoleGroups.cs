namespace ChipSdk.Generator.Model;

/// <summary>The sets of roles that exclude each other.</summary>
internal static class RoleGroups
{
    public const Role Oscillator = Role.OscillatorOff | Role.OscillatorOn;
    public const Role Display = Role.DisplayOff | Role.DisplayOn;
    public const Role Blink = Role.BlinkOff | Role.Blink2Hz | Role.Blink1Hz | Role.BlinkHalfHz;
    public const Role Drive = Role.NMos | Role.PMos;
    public const Role Cascade = Role.Standalone | Role.Master | Role.Slave;
    public const Role ClockSource = Role.InternalClock | Role.ExternalClock | Role.CrystalClock;

    /// <summary>The roles that a running panel changes. The rest are settled at build time.</summary>
    public const Role Live = Oscillator | Display | Blink | Role.Brightness;

    public static EquatableArray<Role> All { get; } = [Oscillator, Display, Blink, Drive, Cascade, ClockSource];
}

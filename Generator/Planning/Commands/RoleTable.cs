namespace ChipSdk.Generator.Planning.Commands;

/// <summary>Tells which states a panel can bring a chip to, with commands that set one thing and undo no other.</summary>
internal sealed class RoleTable(IReadOnlyList<RoleCommandModel> commands)
{
    private const Role Lit = Role.OscillatorOn | Role.DisplayOn;
    private const Role Dark = Role.OscillatorOn | Role.DisplayOff;
    private const Role Asleep = Role.OscillatorOff | Role.DisplayOff;

    public bool CanDim => CanSet(Role.Brightness, Lit | Role.BlinkOff);

    public bool HasContrast => CanSet(Role.Contrast, Lit | Role.BlinkOff);

    public bool CanBlank => CanSet(RoleGroups.Display, Dark | Role.BlinkOff);

    public bool CanSleep => CanSet(RoleGroups.Oscillator, Asleep | Role.BlinkOff);

    /// <summary>Returns the role, as a definition spells it, without which the display could not be lit.</summary>
    public string? MissingRole()
    {
        if (!CanSet(RoleGroups.Display, Lit | Role.BlinkOff))
        {
            return "displayOn";
        }

        bool hasOscillatorCommand = commands.Any(command => (command.Roles & RoleGroups.Oscillator) != 0);
        return hasOscillatorCommand && !CanSet(RoleGroups.Oscillator, Lit | Role.BlinkOff) ? "oscillatorOn" : null;
    }

    /// <summary>The rates that can be set, and that the display can be lit at. A chip that cannot stop blinking has none.</summary>
    public Role BlinkRates()
    {
        Role rates = Role.None;
        foreach (Role rate in new[] { Role.BlinkOff, Role.Blink2Hz, Role.Blink1Hz, Role.BlinkHalfHz })
        {
            if (CanSet(RoleGroups.Blink, Lit | rate) && CanSet(RoleGroups.Display, Lit | rate))
            {
                rates |= rate;
            }
        }

        return (rates & Role.BlinkOff) == 0 ? Role.None : rates;
    }

    private bool CanSet(Role setting, Role state) => commands.Any(command => RoleMatch.Serves(command.Roles, setting, state));
}

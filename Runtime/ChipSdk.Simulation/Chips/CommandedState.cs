namespace ChipSdk.Simulation;

/// <summary>
/// What a chip's commands have set; null or no role where that is not known. The default value knows nothing, and counts as on.
/// Duty and contrast are shares of their highest, up to 1.
/// </summary>
internal readonly record struct CommandedState(Role Roles, RamMode? Mode, double? Duty, double? Contrast)
{
    public bool OscillatorOn => !Has(Role.OscillatorOff);

    public bool DisplayOn => !Has(Role.DisplayOff);

    public TimeSpan BlinkPeriod => (Roles & RoleGroups.Blink) switch
    {
        Role.Blink2Hz => TimeSpan.FromSeconds(0.5),
        Role.Blink1Hz => TimeSpan.FromSeconds(1),
        Role.BlinkHalfHz => TimeSpan.FromSeconds(2),
        _ => TimeSpan.Zero,
    };

    /// <summary>Returns what one command sets by its roles.</summary>
    public static CommandedState SetBy(CommandDescription command, CommandCode code)
    {
        var state = new CommandedState(RoleGroups.Apply(Role.None, command.RolesOf(code)), null, null, null);
        foreach (FieldDescription field in command.Fields)
        {
            if (field.Role == Role.Brightness)
            {
                state = state with { Duty = ShareOfRange(field, code) };
            }
            else if (field.Role == Role.Contrast)
            {
                state = state with { Contrast = ShareOfRange(field, code) };
            }
        }

        return state;
    }

    public static bool CanPlay(ChipDescription chip, Role role) =>
        chip.Commands.Any(command => command.Roles.HasFlag(role)
            || command.Fields.SelectMany(field => field.Choices).Any(choice => choice.Roles.HasFlag(role)));

    public bool Has(Role anyOf) => (Roles & anyOf) != 0;

    /// <summary>Fills in what is unknown here from <paramref name="earlier"/>.</summary>
    public CommandedState Over(CommandedState earlier) =>
        new(RoleGroups.Apply(earlier.Roles, Roles), Mode ?? earlier.Mode, Duty ?? earlier.Duty, Contrast ?? earlier.Contrast);

    /// <summary>Forgets whatever <paramref name="later"/> sets.</summary>
    public CommandedState Without(CommandedState later) => new(
        RoleGroups.Apply(Roles, later.Roles) & ~later.Roles,
        Mode,
        later.Duty is null ? Duty : null,
        later.Contrast is null ? Contrast : null);

    private static double ShareOfRange(FieldDescription field, CommandCode code)
    {
        double number = field.NumberIn(code) ?? 0;
        int lowest = Math.Min(field.From, field.To);
        int highest = Math.Max(field.From, field.To);

        // Steps, and a range such as 0 to 64, are shares of their highest number. In any other range the lowest is one step up from dark.
        bool isShare = (!field.Steps.IsEmpty && lowest >= 0) || (lowest == 0 && highest >= 16 && int.IsPow2(highest));
        return isShare ? number / highest : (number - lowest + 1) / ((double)highest - lowest + 1);
    }
}

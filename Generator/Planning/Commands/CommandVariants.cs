namespace ChipSdk.Generator.Planning.Commands;

/// <summary>Finds the ways of calling a chip's commands that play certain roles.</summary>
internal static class CommandVariants
{
    // Far more than a real command has. It keeps a definition with dozens of role-playing flags from stalling the build.
    private const int MostForOneCommand = 1024;

    public static CommandCall Open(CommandModel command) => new(command, [.. command.Fields.Select(_ => (uint?)null)]);

    public static bool Carries(FieldModel field, Role roles) =>
        (field.LevelRole & roles) != 0 || field.Choices.Any(choice => (choice.Roles & roles) != 0);

    /// <summary>Every call that plays one of <paramref name="roles"/>. Fields that have no say in them stay open.</summary>
    public static IEnumerable<CommandCall> Playing(ChipModel chip, Role roles) =>
        chip.Commands.SelectMany(command => Vary(Open(command), roles)).Where(call => call.Plays(roles));

    /// <summary>The call with each choice of the fields that carry <paramref name="roles"/>.</summary>
    public static IEnumerable<CommandCall> Vary(CommandCall call, Role roles)
    {
        List<CommandCall> variants = [call];
        for (int index = 0; index < call.Values.Count; index++)
        {
            FieldModel field = call.Command.Fields[index];
            if (field.LevelRole == Role.None && Carries(field, roles))
            {
                int at = index;
                IEnumerable<ChoiceModel> choices = field.Choices.GroupBy(choice => choice.Roles).Select(alike => alike.First());
                variants = [.. variants.SelectMany(variant => choices.Select(choice => With(variant, at, choice.Bits))).Take(MostForOneCommand)];
            }
        }

        return variants;
    }

    public static CommandCall With(CommandCall call, int field, uint bits) =>
        call with { Values = [.. call.Values.Select((value, index) => index == field ? bits : value)] };

    /// <summary>Fills the fields that <paramref name="call"/> leaves open from another call of the same command.</summary>
    public static CommandCall Over(CommandCall call, CommandCall below) =>
        call with { Values = [.. call.Values.Select((value, index) => value ?? below.Values[index])] };

    public static CommandCall Over(CommandCall call, IEnumerable<CommandCall> others) =>
        others.Where(other => other.Command.Name == call.Command.Name).Aggregate(call, Over);

    /// <summary>Whether two calls of one command give a field different values.</summary>
    public static bool Disagree(CommandCall first, CommandCall second) =>
        first.Command.Name == second.Command.Name && Over(first, second).Bits != Over(second, first).Bits;

    /// <summary>Whether two sets of roles make different choices in one group, such as the clock's source.</summary>
    public static bool Contradict(Role first, Role second) =>
        RoleGroups.OfDisplay.Any(group => (first & group) != 0 && (second & group) != 0 && (first & second & group) == 0);

    /// <summary>Makes one call of all those of each command, in the order of their first mention. Earlier values win.</summary>
    public static List<CommandCall> Merge(IEnumerable<CommandCall> calls) =>
        [.. calls.GroupBy(call => call.Command.Name).Select(same => same.Aggregate(Over))];
}

namespace ChipSdk.Generator.Model;

/// <summary>A command with the bits of its fields, or null where it leaves one open, as in <c>BiasCom(bias: Third)</c>.</summary>
internal sealed record CommandCall(CommandModel Command, EquatableArray<uint?> Values)
{
    /// <summary>The code, with open fields as 0.</summary>
    public ulong Bits
    {
        get
        {
            ulong bits = Command.Bits;
            for (int index = 0; index < Values.Count; index++)
            {
                bits |= Command.Fields[index].Place(Values[index] ?? 0);
            }

            return bits;
        }
    }

    /// <summary>Which bits the call settles: the fixed ones, and the fields that are given.</summary>
    public ulong Mask => Command.Fields
        .Select((given, index) => Values[index] is uint bits ? given.MaskFor(bits) : 0)
        .Aggregate(Command.Mask, (mask, settled) => mask | settled);

    public FieldModel? FirstOpenField => Command.Fields.Where((_, index) => Values[index] is null).FirstOrDefault();

    /// <summary>The roles of the command and of the values that are given.</summary>
    public Role Roles
    {
        get
        {
            Role roles = Command.Roles;
            for (int index = 0; index < Values.Count; index++)
            {
                if (Values[index] is uint bits)
                {
                    FieldModel given = Command.Fields[index];
                    roles |= given.LevelRole;
                    roles |= given.Choices.FirstOrDefault(choice => choice.Bits == bits)?.Roles ?? Role.None;
                }
            }

            return roles;
        }
    }

    public bool Plays(Role anyOf) => (Roles & anyOf) != 0;

    public override string ToString()
    {
        if (Values.Count == 0)
        {
            return Command.Name;
        }

        IEnumerable<string> values = Values.Select((value, index) => value is uint bits ? Command.Fields[index].Describe(bits) : "_");
        return $"{Command.Name}({string.Join(", ", values)})";
    }
}

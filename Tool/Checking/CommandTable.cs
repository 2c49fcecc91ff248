using System.Text.Json;

namespace ChipSdk.Tool.Checking;

/// <summary>A chip's commands as rows, each with the values of its fields below it.</summary>
internal static class CommandTable
{
    public static IEnumerable<string[]> Of(ChipDescription chip)
    {
        yield return ["Command", "Code", "Role", "Summary"];
        foreach (CommandDescription command in chip.Commands)
        {
            Role levels = command.Fields.Aggregate(Role.None, (roles, field) => roles | field.Role);
            yield return [command.Name, command.Spelling, RolesOf(command.Roles | levels), command.Summary];
            foreach (string[] row in command.Fields.SelectMany(field => RowsOf(command, field)))
            {
                yield return row;
            }

            foreach (CodePattern need in command.Needs)
            {
                yield return ["  needs", ChipFacts.Spell(need), "", ""];
            }

            if (command.Wait > 0)
            {
                yield return [ChipFacts.Time("  then wait", command.Wait), "", "", ""];
            }
        }
    }

    public static IEnumerable<string[]> RegistersOf(ChipDescription chip) =>
    [
        ["Register", "Code", "Bytes", "Summary"],
        .. chip.Registers.Select(register => new[] { register.Name, ChipFacts.Spell(register.Code), $"{register.Bytes}", register.Summary }),
    ];

    public static IEnumerable<string[]> MemoriesOf(ChipDescription chip) =>
    [
        ["Memory", "Write", "Read", "Words", "Fill", "Before", "Summary"],
        .. chip.Memories.Select(memory => new[]
        {
            memory.Name,
            ChipFacts.Spell(memory.WritePointer, memory.AddressBits),
            memory.ReadPointer is CodePattern read ? ChipFacts.Spell(read, memory.AddressBits) : "none",
            memory.Words is int words ? $"{words}" : "as RAM",
            memory.Enables is null ? $"{memory.Fill:X2}" : "the panel's LEDs",
            ChipFacts.Calls(chip, memory.Before),
            memory.Summary,
        }),
    ];

    public static string AsInDefinition(Enum value) =>
        string.Join(", ", value.ToString().Split(", ").Select(JsonNamingPolicy.CamelCase.ConvertName));

    private static IEnumerable<string[]> RowsOf(CommandDescription command, FieldDescription field)
    {
        IEnumerable<FieldChoice> values = field switch
        {
            { Choices.IsEmpty: false } => field.Choices,
            { Steps.IsEmpty: false } => field.Steps.Select((step, bits) => new FieldChoice($"{step}", (uint)bits)),
            _ => [new($"{field.From}", 0), new($"{field.To}", (uint)Math.Abs(field.To - field.From))],
        };
        return values.Select(value => new[] { $"  {field.Name}: {value.Name}", Place(command, field, value), RolesOf(value.Roles), "" });
    }

    /// <summary>Returns a value's bits under their places in the command's code, with dots for the rest.</summary>
    private static string Place(CommandDescription command, FieldDescription field, FieldChoice value)
    {
        char[] code = command.Spelling.ToCharArray();
        (int bitInCode, int bitInField) = (command.Pattern.Length, (int)ulong.PopCount(field.Mask));
        foreach (int index in Enumerable.Range(0, code.Length).Where(index => char.IsLetterOrDigit(code[index])))
        {
            bitInCode--;
            code[index] = '.';
            if (((field.Mask >> bitInCode) & 1) == 1)
            {
                bitInField--;
                code[index] = ((value.Ignored >> bitInField) & 1) == 1 ? 'X' : (char)('0' + ((value.Bits >> bitInField) & 1));
            }
        }

        return new string(code);
    }

    private static string RolesOf(Role roles) => roles == Role.None ? "" : AsInDefinition(roles);
}

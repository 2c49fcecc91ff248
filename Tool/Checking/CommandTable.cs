using System.Text.Json;
using ChipSdk.Descriptions;

namespace ChipSdk.Tool.Checking;

/// <summary>A chip's commands as rows, each with the values of its fields below it.</summary>
internal static class CommandTable
{
    public static IEnumerable<string[]> Of(ChipDescription chip)
    {
        yield return ["Command", "Code", "Role", "Summary"];
        foreach (CommandDescription command in chip.Commands)
        {
            Role dimming = command.Fields.Any(field => field.IsBrightness) ? Role.Brightness : Role.None;
            yield return [command.Name, command.Spelling, RolesOf(command.Roles | dimming), command.Summary];
            foreach (string[] row in command.Fields.SelectMany(field => RowsOf(command, field)))
            {
                yield return row;
            }
        }
    }

    public static IEnumerable<string[]> RegistersOf(ChipDescription chip) =>
    [
        ["Register", "Code", "Bytes", "Summary"],
        .. chip.Registers.Select(register => new[] { register.Name, ChipFacts.Spell(register.Code), $"{register.Bytes}", register.Summary }),
    ];

    public static string AsInDefinition(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private static IEnumerable<string[]> RowsOf(CommandDescription command, FieldDescription field)
    {
        if (field.Choices.IsEmpty)
        {
            return [Row($"{field.From}", 0, Role.None), Row($"{field.To}", (uint)((long)field.To - field.From), Role.None)];
        }

        return field.Choices.Select(choice => Row(choice.Name, choice.Bits, choice.Roles));

        string[] Row(string value, uint bits, Role roles) => [$"  {field.Name}: {value}", Place(command, field, bits), RolesOf(roles), ""];
    }

    /// <summary>Returns a field's bits under their places in the command's code, with dots for the rest.</summary>
    private static string Place(CommandDescription command, FieldDescription field, uint bits)
    {
        char[] code = command.Spelling.ToCharArray();
        int bitInField = command.Pattern.Length - field.Shift;
        for (int index = 0; index < code.Length; index++)
        {
            if (char.IsLetterOrDigit(code[index]))
            {
                bitInField--;
                code[index] = bitInField >= 0 && bitInField < field.Width ? (char)('0' + ((bits >> bitInField) & 1)) : '.';
            }
        }

        return new string(code);
    }

    private static string RolesOf(Role roles) =>
        string.Join(", ", Enum.GetValues<Role>().Where(role => role != Role.None && roles.HasFlag(role)).Select(role => AsInDefinition(role)));
}

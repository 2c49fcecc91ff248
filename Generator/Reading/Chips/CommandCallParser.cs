using System.Globalization;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Parses a command in text: <c>Name</c>, <c>Name(1, _)</c> or <c>Name(field: Value)</c>.</summary>
internal static class CommandCallParser
{
    /// <summary>Leaves a field open, as leaving it out does.</summary>
    public const string Open = "_";

    /// <summary>Returns the call, or null with a whole sentence or two in <paramref name="error"/>.</summary>
    public static CommandCall? Parse(string text, IReadOnlyList<CommandModel> commands, out Explanation? error)
    {
        text = text.Trim();
        int bracket = text.IndexOf('(');
        string name = bracket < 0 ? text : text.Substring(0, bracket).TrimEnd();
        if (commands.FirstOrDefault(command => command.Name == name) is not CommandModel command)
        {
            error = NearestName.Suggest($"The chip has no command {Spelling.Quote(name)}.", name, commands.Select(command => command.Name));
            return null;
        }

        if (bracket >= 0 && text.IndexOf(')') != text.Length - 1)
        {
            error = $"{Spelling.Quote(text)} must be one command that ends with its closing bracket, as in {Signature(command)}.";
            return null;
        }

        string list = bracket < 0 ? "" : text.Substring(bracket + 1, text.Length - bracket - 2).Trim();
        uint?[] values = new uint?[command.Fields.Count];
        error = Fill(values, command, list.Length == 0 ? [] : list.Split(','));
        return error is null ? new CommandCall(command, [.. values]) : null;
    }

    /// <summary>Puts each argument in its field, and returns what is wrong, if anything.</summary>
    private static Explanation? Fill(uint?[] values, CommandModel command, string[] arguments)
    {
        if (arguments.Length > values.Length)
        {
            return $"{command.Name} is given too many values. Write {Signature(command)}.";
        }

        string[] names = [.. command.Fields.Select(field => field.Name)];
        var given = new HashSet<int>();
        for (int position = 0; position < arguments.Length; position++)
        {
            string[] parts = [.. arguments[position].Split([':'], 2).Select(part => part.Trim())];
            int index = parts.Length == 1 ? position : Array.IndexOf(names, parts[0]);
            if (index < 0)
            {
                return NearestName.Suggest($"{command.Name} has no field {Spelling.Quote(parts[0])}.", parts[0], names);
            }

            if (!given.Add(index))
            {
                return $"The field {names[index]} of {command.Name} is given twice. Write {Signature(command)}.";
            }

            string value = parts[parts.Length - 1];
            FieldModel field = command.Fields[index];
            values[index] = BitsOf(value, field);
            if (values[index] is null && value != Open)
            {
                string fault = $"The field {field.Name} of {command.Name} cannot be {Spelling.Quote(value)}.";
                return NearestName.Suggest(fault, value, field.Choices.Select(choice => choice.Name), AllowedNumbers(field));
            }
        }

        return null;
    }

    private static uint? BitsOf(string value, FieldModel field)
    {
        if (field.Kind != FieldKind.Number)
        {
            string type = field.IsComDrive ? "ComDrive" : field.TypeName;
            return field.Choices.FirstOrDefault(choice => value == choice.Name || value == $"{type}.{choice.Name}")?.Bits;
        }

        bool isDecimal = int.TryParse(value, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int parsed);
        return (isDecimal ? parsed : Quantities.Hexadecimal(value)) is int number ? field.BitsOf(number) : null;
    }

    private static string? AllowedNumbers(FieldModel field) => field switch
    {
        { Steps.Count: > 0 } => $"Choose from {string.Join(", ", field.Steps.Select(step => CSharpText.Number(step)))}.",
        { Kind: FieldKind.Number } => $"Give a number from {CSharpText.Number(field.From)} to {CSharpText.Number(field.To)}.",
        _ => null,
    };

    private static string Signature(CommandModel command) =>
        command.Fields.Count == 0 ? command.Name : $"{command.Name}({string.Join(", ", command.Fields.Select(field => field.Name))})";
}

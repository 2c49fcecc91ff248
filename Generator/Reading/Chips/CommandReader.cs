using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips;

internal static class CommandReader
{
    public const int MaxCommands = 512;

    private const int MaxFields = 32;

    /// <summary>Commands are compared in pairs, value by value, so many more than any chip has would stall the build.</summary>
    private const int MaxNamedValues = 2048;

    /// <summary>Returns the commands in the order of their codes, so that the order of the keys makes no difference.</summary>
    public static EquatableArray<CommandModel> Read(DefinitionValue? value, EquatableArray<int> lengths)
    {
        int problemsBefore = value?.Problems.Count ?? 0;
        var needs = new Dictionary<string, DefinitionValue?>();
        IEnumerable<CommandModel?> read = (value?.Entries("command", MaxCommands) ?? [])
            .Select(entry => ReadCommand(entry.Key, entry.Value, lengths, needs));
        CommandModel[] commands = [.. read.OfType<CommandModel>()];

        // A command may need one that is written after it.
        var calls = new CallReader(value?.Problems.Count > problemsBefore ? null : commands);
        commands = [.. commands.Select(command => command with { Needs = calls.ReadList(needs[command.Name]) })];

        int namedValues = commands.SelectMany(command => command.Fields)
            .Where(field => field.Kind == FieldKind.Choice)
            .Sum(field => field.Choices.Count);
        if (namedValues > MaxNamedValues)
        {
            value!.Report(
                DefinitionRules.TooLarge,
                $"The fields have {namedValues} named values in all, but may have at most {MaxNamedValues}. "
                    + "Give the large ones a range instead.");
        }

        return
        [
            .. commands.OrderBy(command => command.Bits << (BitPattern.MaxLength - command.Length))
                .ThenBy(command => command.Name, StringComparer.Ordinal),
        ];
    }

    private static CommandModel? ReadCommand(
        DefinitionValue key, DefinitionValue value, EquatableArray<int> lengths, Dictionary<string, DefinitionValue?> needs)
    {
        string? name = key.Name();
        DefinitionObject? command = value.Object("code", "role", "summary", "fields", "wait", "needs");
        if (command?.Require("code", "\"0101-0101-X\"")?.Code([.. lengths]) is not BitPattern code || name is null)
        {
            return null;
        }

        Role roles = command.Roles();
        string summary = command.Summary();
        if (ReadFields(command, command["code"]!, code) is not List<FieldModel> fields)
        {
            return null;
        }

        if ((roles & RoleGroups.Levels) != 0)
        {
            GiveLevelToItsField(command["role"]!, roles & RoleGroups.Levels, fields);
        }

        needs[name] = command["needs"];
        return new CommandModel(name, code.ToString(), code.Bits, code.Mask, code.Length, roles & ~RoleGroups.Levels, [.. fields], summary)
        {
            Wait = command["wait"]?.Time() ?? 0,
        };
    }

    /// <summary>Reads the <c>fields</c> of a command or of a memory's word, and returns them from the left.</summary>
    public static List<FieldModel>? ReadFields(DefinitionObject command, DefinitionValue source, BitPattern code)
    {
        var fields = new List<FieldModel>();
        int problemsBefore = command.ProblemCount;
        var sources = new List<DefinitionValue>();
        foreach ((DefinitionValue key, DefinitionValue value) in command["fields"]?.Entries("field", MaxFields) ?? [])
        {
            if (FieldReader.Read(key, value, code) is not FieldModel field)
            {
                continue;
            }

            if (fields.Find(other => other.Letters.Intersect(field.Letters).Any()) is FieldModel other)
            {
                key.Report(
                    DefinitionRules.BadField,
                    $"The fields \"{other.Letters}\" and \"{field.Letters}\" share bits. Give each letter to one field.");
            }

            fields.Add(field);
            sources.Add(value);
        }

        if (command.ProblemCount > problemsBefore)
        {
            return null;
        }

        char stray = code.Letters.FirstOrDefault(letter => !fields.Exists(field => field.Letters.Contains(letter)));
        if (stray != default)
        {
            string message = $"The letter {stray} in \"{code}\" belongs to no field. "
                + "Describe it with `fields`, or write X for a bit that does not matter.";
            source.Report(DefinitionRules.BadField, message);
            return null;
        }

        return [.. fields.Select((field, index) => CheckLeader(field, fields, sources[index])).OrderByDescending(field => field.Mask)];
    }

    private static FieldModel CheckLeader(FieldModel field, List<FieldModel> fields, DefinitionValue source)
    {
        bool IsFlag(string name) => fields.Exists(other => other.Name == name && other.Kind == FieldKind.Flag);
        if (field.Follows is not string leader || (leader != field.Name && IsFlag(leader) && IsFlag(field.Name)))
        {
            return field;
        }

        // A definition that changes the fields which it inherits need not know that one followed another.
        Node follows = ((ObjectNode)source.Node).Find("follows")!.Value;
        if (follows.Place != Node.Elsewhere)
        {
            string message = $"{field.Name} cannot follow {Spelling.Quote(leader)}. Both must be flags of this command.";
            (source with { Node = follows }).Report(DefinitionRules.BadField, message);
        }

        return field with { Follows = null };
    }

    private static void GiveLevelToItsField(DefinitionValue role, Role level, List<FieldModel> fields)
    {
        int count = fields.Count(field => field.Kind == FieldKind.Number);
        if (count != 1 || level == RoleGroups.Levels)
        {
            string fix = count == 0 ? "Add a field with `from` and `to`." : "Move each role to the field that sets it.";
            role.Report(
                DefinitionRules.BadRole,
                $"A command needs one ranged field to play {RoleNames.Describe(level)}, and this one has {count}. {fix}");
            return;
        }

        int index = fields.FindIndex(field => field.Kind == FieldKind.Number);
        fields[index] = fields[index] with { LevelRole = level };
    }
}

using ChipSdk.Generator.Reading.Chips;
using static ChipSdk.Generator.Model.GeneratedNames;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>No name from the definition clashes with another, or with a member that is always generated.</summary>
internal static class NamesAreFree
{
    public static void Check(ChipUnderCheck check)
    {
        string chipName = check.Chip.Name;
        if (OfEveryChip.Contains(chipName))
        {
            check.Report(DefinitionRules.NameTaken, $"Every chip has a member called {chipName}. Give the chip another name.", "name");
        }

        foreach (string name in OfEveryChip.Intersect(check.UsedNames))
        {
            check.ReportUserMember(name, "a member that every chip has");
        }

        HashSet<string> members = [chipName, .. OfEveryObject, .. OfEveryChip, .. check.UsedNames];
        foreach (RegisterModel register in check.Chip.Registers.Where(register => !members.Add(register.MethodName)))
        {
            string message = $"The register {register.Name} would be read by {register.MethodName}, and that name is taken in {chipName}. "
                + "Rename the register.";
            check.ReportClash(register.MethodName, $"the method for the register {register.Name}", message, "registers", register.Name);
        }

        var enums = new Dictionary<string, FieldModel>();
        HashSet<string> getters = [.. AccessorsOf(check.Commands.Select(command => command.Name))];
        foreach (CommandModel command in check.Commands)
        {
            if (OfEveryObject.Contains(command.Name) || OfEveryCommand.Contains(command.Name) || getters.Contains(command.Name))
            {
                check.ReportKey(
                    DefinitionRules.NameTaken,
                    $"The name {command.Name} is taken in the generated Command struct. Rename the command.",
                    "commands",
                    command.Name);
            }

            CheckFields(check, "commands", command.Name, command.Fields, members, enums);
        }

        foreach (MemoryModel memory in check.Chip.Memories)
        {
            CheckMemory(check, memory, members);
            CheckFields(check, "memories", memory.Name, memory.Word?.Fields ?? [], members, enums);
        }
    }

    private static void CheckMemory(ChipUnderCheck check, MemoryModel memory, HashSet<string> members)
    {
        string?[] names = ["Write" + memory.Name, memory.Read is null ? null : "Read" + memory.Name, memory.Word?.Name];
        if (names.OfType<string>().FirstOrDefault(name => !members.Add(name)) is string taken)
        {
            string message = $"The memory {memory.Name} needs the name {taken}, which is taken in {check.Chip.Name}. Rename the memory.";
            check.ReportClash(taken, $"the memory {memory.Name}", message, "memories", memory.Name);
        }

        HashSet<string> ofWord = [memory.Word?.Name ?? "", "Bits", .. OfEveryObject, .. OfEveryCommand];
        foreach (FieldModel field in (memory.Word?.Fields ?? []).Where(field => !ofWord.Add(CSharpText.Capitalised(field.Name)) || field.Name.Contains('_')))
        {
            string message = $"The field {field.Name} cannot be a property of {memory.Word!.Name}. Give it a name of its own, with no underscore.";
            check.Report(DefinitionRules.NameTaken, message, "memories", memory.Name, "fields", field.Letters, "name");
        }
    }

    private static void CheckFields(
        ChipUnderCheck check, string table, string owner, EquatableArray<FieldModel> fields, HashSet<string> members, Dictionary<string, FieldModel> enums)
    {
        var parameters = new HashSet<string>();
        foreach (FieldModel field in fields)
        {
            object[] path = [table, owner, "fields", field.Letters];
            if (!parameters.Add(field.Name))
            {
                check.Report(DefinitionRules.NameTaken, $"{owner} has two fields called {field.Name}. Rename one.", [.. path, "name"]);
                continue;
            }

            foreach (ChoiceModel choice in field.Choices.Where(choice => choice.Name is "value__" or CommandCallParser.Open))
            {
                check.ReportKey(
                    DefinitionRules.NameTaken, $"The name {choice.Name} is reserved. Rename the value.", [.. path, "values", choice.Name]);
            }

            if (field.TypeName.Length == 0)
            {
                continue;
            }

            // Fields with the same values share one enum.
            bool isFree = enums.TryGetValue(field.TypeName, out FieldModel? first)
                ? NamesOf(first).SetEquals(NamesOf(field))
                : members.Add(field.TypeName);
            if (isFree)
            {
                enums[field.TypeName] = field;
            }
            else
            {
                string message = $"The field {field.Name} needs an enum called {field.TypeName}, "
                    + $"and that name is taken in {check.Chip.Name}. Give it another with `type`.";
                check.ReportClash(field.TypeName, $"the enum for the field {field.Name}", message, path);
            }
        }
    }

    private static HashSet<string> NamesOf(FieldModel field) => [.. field.Choices.Select(choice => choice.Name)];
}

using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Reads one of a command's <c>fields</c>.</summary>
internal static class FieldReader
{
    private const int MaxWidth = 31;
    private const int MaxChoices = 256;
    private const int MaxNumber = 1_000_000_000;

    public static FieldModel? Read(DefinitionValue key, DefinitionValue value, BitPattern code)
    {
        FieldModel? field = Locate(key, code);
        DefinitionObject? section = value.Object("name", "summary", "role", "from", "to", "steps", "values", "type", "follows", "enables");
        if (section?.Require("name", "\"level\"")?.Name() is not string name || field is null)
        {
            return null;
        }

        field = field with { Name = name, Summary = section.Summary(), Follows = section["follows"]?.Text() };
        bool isFlag = field.Width == 1 && section["from"] is null && section["to"] is null && section["steps"] is null;
        bool isRange = !isFlag && section["values"] is null && section["steps"] is null;
        if (!isRange && section["enables"]?.Node.Place != Node.Elsewhere)
        {
            section.Refuse("belongs to a number without `steps`, which has a bit for each pin", "enables");
        }

        if (section["values"] is DefinitionValue values)
        {
            section.Refuse("belongs on one of the `values` of this field", InheritsKeyRole(section) ? [] : ["role"]);
            return ReadChoice(section, values, field);
        }

        section.Refuse("names the enum of a field with `values`, and this field has none", "type");
        Role roles = section.Roles();
        if (isFlag)
        {
            RefuseRoles(section, roles, "A flag", "Give the field `from` and `to`.");
            return field with { Kind = FieldKind.Flag, Choices = [new("false", 0, RoleNames.Opposite(roles), ""), new("true", 1, roles, "")] };
        }

        roles = InheritsKeyRole(section) ? Role.None : roles;
        if (roles is not (Role.None or Role.Brightness or Role.Contrast))
        {
            string message = $"A ranged field can play only {RoleNames.Describe(Role.Brightness)} or {RoleNames.Describe(Role.Contrast)}. "
                + "Give it `values`, and give the role to one of them.";
            section["role"]!.Report(DefinitionRules.BadRole, message);
        }

        field = field with { LevelRole = roles, Enables = isRange ? section["enables"]?.OneOf([ChipPins.Rows, ChipPins.Coms]) : null };
        return section["steps"] is DefinitionValue steps ? ReadSteps(section, steps, field) : ReadRange(section, field);
    }

    /// <summary>A shipped flag may gain such a role, and a definition that had made another type of that field must still open.</summary>
    private static bool InheritsKeyRole(DefinitionObject section) =>
        section["role"]?.Node.Place == Node.Elsewhere && (section.Roles() & ~(RoleGroups.KeyInterrupt | RoleGroups.KeyInterruptPolarity)) == 0;

    /// <summary>Reports the roles that only a number, or only a whole command, can play.</summary>
    private static void RefuseRoles(DefinitionObject? owner, Role roles, string subject, string fixForLevel)
    {
        Role refused = roles & (RoleGroups.Levels | Role.Reset);
        if (refused != Role.None)
        {
            string fix = refused == Role.Reset ? "Give that role to a command of its own." : fixForLevel;
            owner!["role"]!.Report(DefinitionRules.BadRole, $"{subject} cannot play {RoleNames.Describe(refused)}. {fix}");
        }
    }

    /// <summary>Finds the bits that the key's letters stand for.</summary>
    private static FieldModel? Locate(DefinitionValue key, BitPattern code)
    {
        string letters = key.Text()!.ToLowerInvariant();
        if (letters.Length == 0 || letters.Except(code.Letters).Any())
        {
            key.Report(
                DefinitionRules.BadField,
                $"The code \"{code}\" has no bits marked {Spelling.Quote(letters)}. "
                    + "A field's key is the letter, or letters, that it has in the code.");
            return null;
        }

        var field = new FieldModel { Name = "", Kind = FieldKind.Number, Mask = code.MaskOf(letters), Letters = new([.. code.Letters.Intersect(letters)]) };
        if (field.Width > MaxWidth)
        {
            key.Report(
                DefinitionRules.BadField,
                $"{field.Width} bits of \"{code}\" are marked {Spelling.Quote(letters)}, but a field has at most {MaxWidth}. "
                    + "Split it in two.");
            return null;
        }

        return field;
    }

    private static FieldModel ReadRange(DefinitionObject section, FieldModel field)
    {
        int from = section["from"]?.Number(-MaxNumber, MaxNumber) ?? 0;
        long reach = (long)BitPattern.Ones(field.Width);
        int to = section["to"]?.Number(-MaxNumber, MaxNumber) ?? (int)Math.Min(MaxNumber, from + reach);
        if (Math.Abs(to - from) > reach)
        {
            string range = $"from {CSharpText.Number(from)} to {CSharpText.Number(to < from ? from - reach : from + reach)}";
            section["to"]!.Report(
                DefinitionRules.BadField,
                $"`to` is {CSharpText.Number(to)}, but the {field.Width} bits of {field.Name} count {range}. "
                    + "Correct the range, or the letters in the code.");
        }

        return field with { From = from, To = to };
    }

    private static FieldModel ReadSteps(DefinitionObject section, DefinitionValue value, FieldModel field)
    {
        section.Refuse("is not needed beside `steps`", "from", "to");
        int[] steps = value.Numbers(MaxChoices, -MaxNumber, MaxNumber);
        int[] rising = [.. steps.Distinct().OrderBy(step => step)];
        if ((ulong)steps.Length > BitPattern.Ones(field.Width) + 1)
        {
            value.Report(
                DefinitionRules.BadField,
                $"There are {steps.Length} steps, but the {field.Width} bits of {field.Name} have only {1 << field.Width} codes. "
                    + "Correct the list, or the letters in the code.");
        }
        else if (!steps.SequenceEqual(rising) && !steps.SequenceEqual(Enumerable.Reverse(rising)))
        {
            value.Report(
                DefinitionRules.BadField,
                $"The steps of {field.Name} must all rise, or all fall. List them in the order of their codes, or name them with `values`.");
        }

        return field with { Steps = [.. steps], From = steps.FirstOrDefault(), To = steps.LastOrDefault() };
    }

    private static FieldModel ReadChoice(DefinitionObject section, DefinitionValue values, FieldModel field)
    {
        section.Refuse("belongs to a ranged field, and this one has `values`", "from", "to", "steps");
        if (values.Node is ObjectNode { Members.Count: 0 })
        {
            values.Expected<object>("one or more names, each with its bits");
        }

        var choices = new List<ChoiceModel>();
        foreach ((DefinitionValue key, DefinitionValue value) in values.Entries("value", MaxChoices))
        {
            if (ReadValue(key, value, field) is not ChoiceModel choice)
            {
                continue;
            }

            if (choices.Find(other => ((other.Bits ^ choice.Bits) & ~(other.Ignored | choice.Ignored)) == 0) is ChoiceModel other)
            {
                string why = other.Ignored == choice.Ignored ? "" : ", since an X matches either bit";
                value.Report(DefinitionRules.SameCode, $"{choice.Name} has the same bits as {other.Name}{why}. Correct one, or remove it.");
            }

            choices.Add(choice);
        }

        field = field with { Kind = FieldKind.Choice, Choices = [.. choices.OrderBy(choice => choice.Bits)] };
        if (!field.IsComDrive)
        {
            return field with { TypeName = section["type"]?.Name() ?? CSharpText.Capitalised(field.Name) };
        }

        section.Refuse("is not needed, since a field of NMos and PMos is a ComDrive", "type");
        IEnumerable<ChoiceModel> drives = field.Choices.Select(
            choice => choice with { Roles = choice.Roles | (choice.Name == nameof(Role.NMos) ? Role.NMos : Role.PMos) });
        return field with { Choices = [.. drives] };
    }

    private static ChoiceModel? ReadValue(DefinitionValue key, DefinitionValue value, FieldModel field)
    {
        string? name = key.Name();
        DefinitionObject? section = value.Node is ObjectNode ? value.Object("code", "role", "summary") : null;
        DefinitionValue? code = section is null ? value : section.Require("code", "\"01\"");
        Role roles = section?.Roles() ?? Role.None;
        RefuseRoles(section, roles, "A named value", "Give the field `from` and `to` instead of `values`.");
        if (code?.Code(field.Width) is not BitPattern bits || name is null)
        {
            return null;
        }

        if (bits.Letters.Length > 0)
        {
            Codes.Refuse(code, $"The code \"{bits}\" of a value must have only zeros, ones and X for a bit that does not matter.");
            return null;
        }

        if (bits.Length != field.Width)
        {
            code.Report(
                DefinitionRules.BadField,
                $"{name} has {bits.Length} bits, but the field {field.Name} has {field.Width}. "
                    + "Give one digit for each of its letters in the code.");
            return null;
        }

        return new ChoiceModel(name, (uint)bits.Bits, roles, section?.Summary() ?? "") { Ignored = (uint)bits.MaskOf("X") };
    }
}

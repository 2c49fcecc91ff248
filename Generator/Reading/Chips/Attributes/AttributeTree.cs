using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips.Attributes;

/// <summary>Builds from a chip's attributes the tree that its JSON would give, so that both forms are read and checked by the same code.</summary>
internal sealed class AttributeTree
{
    private const int ClassPlace = 0;

    /// <summary>As in <c>commands.Name.fields.a.values.Name.summary</c>.</summary>
    private const int LongestPath = 7;

    /// <summary>The arguments of a bus's attribute whose keys are in an object of their own.</summary>
    private static readonly (string Argument, string Group, string Key)[] s_groupedBusKeys =
    [
        ("CommandId", "ids", "command"), ("WriteId", "ids", "write"), ("ReadId", "ids", "read"),
        ("WritePointer", "pointers", "write"), ("ReadPointer", "pointers", "read"),
        .. BusReader.TimingKeys.Select(key => (CSharpText.Capitalised(key), "timing", key)),
    ];

    private readonly ObjectBuilder _root;
    private readonly ILookup<string, WrittenAttribute> _attributes;
    private readonly ProblemList _problems;

    private AttributeTree(IEnumerable<WrittenAttribute> attributes, ProblemList problems)
    {
        _root = new ObjectBuilder(ClassPlace, problems);
        _attributes = attributes.ToLookup(attribute => attribute.Name);
        _problems = problems;
    }

    /// <summary>The attributes of a chip, without their suffix. Any of them makes a class a chip, so none is ever ignored.</summary>
    public static EquatableArray<string> AttributeNames { get; } =
        ["Chip", "SerialChip", "I2cChip", "SpiChip", "Ram", "RamMode", "Command", "Field", "FieldValue", "Register", "ChipMemory"];

    private WrittenAttribute? Chip => _attributes["Chip"].FirstOrDefault();

    public static ObjectNode Build(string name, IEnumerable<WrittenAttribute> attributes, ProblemList problems)
    {
        var tree = new AttributeTree(attributes, problems);
        tree.AddHeader(name);
        tree.AddBus();
        tree.AddRam();
        tree.AddTables();
        tree.AddFields();
        tree.AddRemovals();
        return tree._root.Build();
    }

    private void AddHeader(string name)
    {
        _root.Set("format", new NumberNode(ClassPlace, CSharpText.Number(ChipReader.Format)));
        _root.Set("name", new TextNode(ClassPlace, name));
        if (Chip is not null)
        {
            _root.Copy(Chip, except: "Remove");
        }
    }

    private void AddBus()
    {
        WrittenAttribute[] buses =
        [
            .. AttributeNames.Where(name => name != "Chip" && name.EndsWith("Chip", StringComparison.Ordinal))
                .SelectMany(name => _attributes[name].Take(1)),
        ];
        if (buses is [WrittenAttribute first, WrittenAttribute second, ..])
        {
            _problems.Add(DefinitionRules.RepeatedKey, second.Place, $"A chip is on one bus. Remove {first.Title} or {second.Title}.");
        }
        else if (buses is [WrittenAttribute given])
        {
            ObjectBuilder bus = _root.Child("bus", given);
            bus.Set("kind", new TextNode(given.Place, DefinitionValue.KeyOf(given.Name.Replace("Chip", ""))));
            bus.Copy(given, except: [.. s_groupedBusKeys.Select(key => key.Argument)]);
            foreach ((string argument, string group, string key) in s_groupedBusKeys.Where(key => given.Parameters.Contains(key.Argument)))
            {
                bus.Child(group, given).CopyAs(key, given, argument);
            }
        }

        _root.Title("bus", "[SerialChip], [I2cChip] or [SpiChip]");
    }

    private void AddRam()
    {
        WrittenAttribute? given = _attributes["Ram"].FirstOrDefault();
        ObjectBuilder ram = _root.Child("ram", given?.Place ?? ClassPlace);
        _root.Title("ram", given?.Title ?? "the chip");
        if (given is not null)
        {
            ram.Copy(given);
        }

        ram.Title("wordBits", "[Ram(WordBits = …)]");
        ram.Title("modes", "[RamMode]");
        EquatableArray<Node> modes = [.. _attributes["RamMode"].Select(ReadMode)];
        if (modes.Count > 0)
        {
            ram.Set("modes", new ListNode(modes[0].Place, modes));
        }
    }

    private ObjectNode ReadMode(WrittenAttribute attribute)
    {
        var mode = new ObjectBuilder(attribute.Place, _problems);
        mode.Copy(attribute);
        return mode.Build();
    }

    private void AddTables()
    {
        ObjectBuilder commands = _root.Child("commands", ClassPlace);
        foreach (WrittenAttribute command in _attributes["Command"])
        {
            AddEntry(commands, command, "name")?.Copy(command, except: "name");
        }

        foreach (WrittenAttribute register in _attributes["Register"])
        {
            AddEntry(_root.Child("registers", register), register, "name")?.Copy(register, except: "name");
        }

        foreach (WrittenAttribute memory in _attributes["ChipMemory"])
        {
            AddEntry(_root.Child("memories", memory), memory, "name")?.Copy(memory, except: "name");
        }
    }

    private void AddFields()
    {
        foreach (WrittenAttribute field in _attributes["Field"])
        {
            AddEntry(FieldsFor(field), field, "letters")?.Copy(field, except: ["command", "letters"]);
        }

        foreach (WrittenAttribute value in _attributes["FieldValue"])
        {
            ObjectBuilder? values = FindEntry(FieldsFor(value), value, "letters", "[Field]")?.Child("values", value);
            AddEntry(values, value, "name")?.Copy(value, except: ["command", "letters", "name"]);
        }
    }

    /// <summary>Returns the fields of the command that an attribute names, or of the memory if there is no such command.</summary>
    private ObjectBuilder? FieldsFor(WrittenAttribute attribute)
    {
        ObjectBuilder commands = _root.Find("commands")!;
        string name = (attribute.Find("command")?.Value as TextNode)?.Value ?? "";
        ObjectBuilder? memory = commands.Find(name) is null ? _root.Find("memories")?.Find(name) : null;
        return (memory ?? FindEntry(commands, attribute, "command", "[Command]"))?.Child("fields", attribute);
    }

    private void AddRemovals()
    {
        if (Chip?.Find("Remove") is not Member removals)
        {
            return;
        }

        if (Chip.Find("Extends") is null)
        {
            _problems.Add(DefinitionRules.UnknownKey, removals.Place, "Remove drops inherited keys, and this chip inherits none. Give Extends too.");
            return;
        }

        foreach (DefinitionValue path in new DefinitionValue(removals.Value, "Remove", _problems).Items(CommandReader.MaxCommands))
        {
            if (path.Node is TextNode text && text.Value.Split('.') is { Length: <= LongestPath } keys)
            {
                _root.Remove(text, keys);
            }
            else
            {
                path.Expected<object>("a path of keys, such as \"commands.Name\"");
            }
        }
    }

    /// <summary>Adds to a table the entry that one of the attribute's arguments names.</summary>
    private ObjectBuilder? AddEntry(ObjectBuilder? table, WrittenAttribute attribute, string argument)
    {
        if (table is null || KeyIn(attribute, argument) is not TextNode key)
        {
            return null;
        }

        if (table.Find(key.Value) is not null)
        {
            _problems.Add(DefinitionRules.RepeatedKey, key.Place, $"{Spelling.Quote(key.Value)} has {attribute.Title} twice. Remove or rename one.");
            return null;
        }

        return table.Child(key.Value, key.Place);
    }

    /// <summary>Returns the entry that an argument refers to, which another attribute has added unless it is inherited.</summary>
    private ObjectBuilder? FindEntry(ObjectBuilder? table, WrittenAttribute attribute, string argument, string owner)
    {
        if (table is null || KeyIn(attribute, argument) is not TextNode key)
        {
            return null;
        }

        if (table.Find(key.Value) is null && Chip?.Find("Extends") is null)
        {
            string fault = $"There is no {owner} for {Spelling.Quote(key.Value)}.";
            _problems.Add(DefinitionRules.UnknownKey, key.Place, NearestName.Suggest(fault, key.Value, table.ChildKeys, "Add one."));
            return null;
        }

        return table.Child(key.Value, key.Place);
    }

    /// <summary>If the argument is left out, the compiler says so.</summary>
    private TextNode? KeyIn(WrittenAttribute attribute, string argument) =>
        attribute.Find(argument)?.Value is Node node && new DefinitionValue(node, argument, _problems).Text() is not null ? (TextNode)node : null;
}

using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Emitting;
using ChipSdk.Generator.Model;
using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips.Attributes;

/// <summary>Builds from a chip's attributes the tree that its JSON would give, so that both forms are read and checked by the same code.</summary>
internal sealed class AttributeTree
{
    private const int ClassPlace = 0;

    /// <summary>As in <c>commands.Name.fields.a.values.Name.summary</c>.</summary>
    private const int LongestPath = 7;

    private readonly Branch _root;
    private readonly ILookup<string, WrittenAttribute> _attributes;
    private readonly ProblemList _problems;

    private AttributeTree(IEnumerable<WrittenAttribute> attributes, ProblemList problems)
    {
        _root = new Branch(ClassPlace, problems);
        _attributes = attributes.ToLookup(attribute => attribute.Name);
        _problems = problems;
    }

    /// <summary>The attributes of a chip, without their suffix. Any of them makes a class a chip, so none is ever ignored.</summary>
    public static EquatableArray<string> AttributeNames { get; } =
        ["Chip", "SerialChip", "I2cChip", "Ram", "RamMode", "Command", "Field", "FieldValue", "Register"];

    private WrittenAttribute? Chip => _attributes["Chip"].FirstOrDefault();

    public static ObjectNode Build(string name, IEnumerable<WrittenAttribute> attributes, ProblemList problems)
    {
        var tree = new AttributeTree(attributes, problems);
        tree.AddHeader(name);
        tree.AddBus();
        tree.AddRam();
        tree.AddCommands();
        tree.AddRegisters();
        tree.AddRemovals();
        return tree._root.Build();
    }

    private void AddHeader(string name)
    {
        _root.Set("format", new NumberNode(ClassPlace, CSharpText.Number(ChipReader.Format)));
        _root.Set("name", new TextNode(ClassPlace, name));
        if (Chip is not null)
        {
            _root.Copy(Chip, "Extends", "Summary", "Notes", "PowerOn", "StartUp", "NeedsOscillator");
        }
    }

    private void AddBus()
    {
        WrittenAttribute? serial = _attributes["SerialChip"].FirstOrDefault();
        WrittenAttribute? i2c = _attributes["I2cChip"].FirstOrDefault();
        if (serial is not null && i2c is not null)
        {
            _problems.Add(DefinitionRules.RepeatedKey, i2c.Place, "A chip is on one bus. Remove [SerialChip] or [I2cChip].");
        }
        else if (serial is not null)
        {
            Branch bus = _root.Child("bus", serial);
            bus.Set("kind", new TextNode(serial.Place, BusReader.Serial));
            bus.Copy(serial, "addressBits", "CommandBits");
            bus.Child("ids", serial).CopyAs("command", serial, "CommandId");
            bus.Child("ids", serial).CopyAs("write", serial, "WriteId");
            bus.Child("ids", serial).CopyAs("read", serial, "ReadId");
            bus.Child("timing", serial).Copy(serial, [.. TimingModel.Keys.Select(CSharpText.Capitalised), "PowerOnDelay"]);
        }
        else if (i2c is not null)
        {
            Branch bus = _root.Child("bus", i2c);
            bus.Set("kind", new TextNode(i2c.Place, BusReader.I2c));
            bus.Copy(i2c, "addresses", "CommandBytes");
            bus.Child("pointers", i2c).CopyAs("write", i2c, "WritePointer");
            bus.Child("pointers", i2c).CopyAs("read", i2c, "ReadPointer");
            bus.Child("timing", i2c).Copy(i2c, "MaxClock", "PowerOnDelay");
        }

        _root.Title("bus", "[SerialChip] or [I2cChip]");
    }

    private void AddRam()
    {
        WrittenAttribute? given = _attributes["Ram"].FirstOrDefault();
        Branch ram = _root.Child("ram", given?.Place ?? ClassPlace);
        _root.Title("ram", given?.Title ?? "the chip");
        if (given is not null)
        {
            ram.Copy(given, "WordBits", "BitOrder", "WordOrder", "Order", "Wraps");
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
        var mode = new Branch(attribute.Place, _problems);
        mode.Copy(attribute, "rows", "coms", "FirstRow", "Stride", "Setup");
        return mode.Build();
    }

    private void AddCommands()
    {
        Branch commands = _root.Child("commands", ClassPlace);
        foreach (WrittenAttribute command in _attributes["Command"])
        {
            AddEntry(commands, command, "name")?.Copy(command, "code", "Role", "Summary");
        }

        foreach (WrittenAttribute field in _attributes["Field"])
        {
            Branch? fields = FindEntry(commands, field, "command", "[Command]")?.Child("fields", field);
            AddEntry(fields, field, "letters")?.Copy(field, "name", "From", "To", "Role", "Type", "Summary");
        }

        foreach (WrittenAttribute value in _attributes["FieldValue"])
        {
            Branch? fields = FindEntry(commands, value, "command", "[Command]")?.Child("fields", value);
            Branch? values = FindEntry(fields, value, "letters", "[Field]")?.Child("values", value);
            AddEntry(values, value, "name")?.Copy(value, "code", "Role", "Summary");
        }
    }

    private void AddRegisters()
    {
        foreach (WrittenAttribute register in _attributes["Register"])
        {
            AddEntry(_root.Child("registers", register), register, "name")?.Copy(register, "code", "Kind", "Bytes", "Lines", "KeysPerLine", "Summary");
        }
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

        foreach (Value path in new Value(removals.Value, "Remove", _problems).Items(CommandReader.MaxCommands))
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
    private Branch? AddEntry(Branch? table, WrittenAttribute attribute, string argument)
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
    private Branch? FindEntry(Branch? table, WrittenAttribute attribute, string argument, string owner)
    {
        if (table is null || KeyIn(attribute, argument) is not TextNode key)
        {
            return null;
        }

        if (table.Find(key.Value) is null && Chip?.Find("Extends") is null)
        {
            string fix = Spelling.Nearest(key.Value, table.ChildKeys) is string nearest ? $"Did you mean {Spelling.Quote(nearest)}?" : "Add one.";
            _problems.Add(DefinitionRules.UnknownKey, key.Place, $"There is no {owner} for {Spelling.Quote(key.Value)}. {fix}");
            return null;
        }

        return table.Child(key.Value, key.Place);
    }

    /// <summary>If the argument is left out, the compiler says so.</summary>
    private TextNode? KeyIn(WrittenAttribute attribute, string argument) =>
        attribute.Find(argument)?.Value is Node node && new Value(node, argument, _problems).Text() is not null ? (TextNode)node : null;
}

using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Turns a definition's tree, with anything that it extends merged in, into a model.</summary>
internal static class ChipReader
{
    public const int Format = 1;

    private const int MaxNotes = 64;

    /// <summary>Returns the chip, or null if anything is added to <paramref name="problems"/>.</summary>
    public static ChipModel? Read(ObjectNode tree, ProblemList problems)
    {
        int problemsBefore = problems.Count;
        ChipModel? chip = IsKnownFormat(tree, problems) ? ReadModel(new DefinitionValue(tree, "the definition", problems)) : null;
        return problems.Count > problemsBefore ? null : chip;
    }

    /// <summary>A later format may mean anything by its keys, so nothing else is reported about it.</summary>
    public static bool IsKnownFormat(ObjectNode tree, ProblemList problems)
    {
        if (tree.Find("format")?.Value is not Node node)
        {
            return true;
        }

        var value = new DefinitionValue(node, "\"format\"", problems);
        int? format = node is NumberNode ? value.Number(Format, int.MaxValue) : value.Expected<int?>($"the number {Format}");
        if (format > Format)
        {
            value.Report(
                DefinitionRules.FutureFormat,
                $"The definition is in format {format}, and this version of ChipSdk reads format {Format}. Update the ChipSdk package.");
        }

        return format == Format;
    }

    private static ChipModel? ReadModel(DefinitionValue value)
    {
        DefinitionObject root = value.Object(
            "$schema", "format", "name", "namespace", "extends", "summary", "notes", "display",
            "bus", "ram", "commands", "registers", "memories", "powerOn", "startUp", "needsOscillator", "slavesFirst", "cascadeNeedsStandby")!;
        root["$schema"]?.Text();
        root.Require("format", $"{Format}");
        root["namespace"]?.CheckNamespace();
        root["extends"]?.Text();
        string? name = root.Require("name", "\"MyChip\"")?.Name();
        BusModel? bus = root.Require("bus", "{ \"kind\": \"serial\", … }") is DefinitionValue given ? BusReader.Read(given) : null;
        bool hasPointers = bus?.Framing.HasPointers ?? true;
        if (!hasPointers)
        {
            root.Refuse("can be reached only over I2C or SPI, and this chip is serial", "registers", "memories");
        }

        int problemsBefore = root.ProblemCount;
        DefinitionValue? table = root.Require("commands", "{ \"Name\": { \"code\": \"…\" } }");
        EquatableArray<CommandModel> commands = CommandReader.Read(table, bus?.Framing.CommandLengths ?? []);

        // A dropped digit narrows a field, and a call that then overflows it is no second mistake.
        bool hasWrongLength = bus is not null && commands.Any(command => !bus.Framing.CommandLengths.Contains(command.Length));
        var calls = new CallReader(root["commands"] is null || root.ProblemCount > problemsBefore || hasWrongLength ? null : commands);

        // The rest is read even without a bus or a name, so that one build shows every mistake.
        var chip = new ChipModel
        {
            Name = name!,
            Summary = root.Summary(),
            Notes = [.. (root["notes"]?.Items(MaxNotes) ?? []).Select(note => note.Text() ?? "")],
            Display = root["display"]?.OneOf([DisplayTechnology.Led, DisplayTechnology.Lcd, DisplayTechnology.Vfd]) ?? DisplayTechnology.Led,
            Bus = bus!,
            Commands = commands,
            Registers = hasPointers ? RegisterReader.Read(root["registers"]) : [],
            Memories = hasPointers ? MemoryReader.Read(root["memories"], calls) : [],
            PowerOn = calls.ReadList(root["powerOn"]),
            StartUp = calls.ReadList(root["startUp"]),
            NeedsOscillator = root["needsOscillator"]?.Flag() ?? false,
            SlavesFirst = root["slavesFirst"]?.Flag() ?? false,
            CascadeNeedsStandby = root["cascadeNeedsStandby"]?.Flag() ?? false,
        };
        chip = RamReader.Read(root.Require("ram", "{ \"modes\": [{ \"rows\": 20, \"coms\": 4 }] }"), chip, calls);
        return name is null || bus is null ? null : chip;
    }
}

using ChipSdk.Generator.Reading.Chips.Extending;
using ChipSdk.Generator.Reading.Chips.Sources;
using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>Takes from a refused definition every name that can be used, and passes over the rest.</summary>
internal static class OutlineReader
{
    /// <summary>Returns null if there is no class to stand in for.</summary>
    public static ChipOutline? Read(LinkedChip linked)
    {
        ChipDraft draft = linked.Draft;
        if (draft.Type is null || draft.Salvage is null)
        {
            return null;
        }

        ObjectNode? compiled = linked.Foundation is null ? null : CompiledChipReader.Parse(linked.Foundation);
        ObjectNode?[] layers = [compiled, .. linked.Ancestors.Select(ancestor => ancestor.Salvage), draft.Salvage];
        ObjectNode tree = layers.OfType<ObjectNode>().Aggregate((inherited, changes) => TreeMerger.Merge(inherited, changes, new ProblemList()));
        return new ChipOutline(
            draft.Type,
            draft.Access,
            draft.UsedNames,
            ReadTable(tree, "commands"),
            ReadTable(tree, "registers"),
            ReadTable(tree, "memories"));
    }

    private static EquatableArray<OutlineEntry> ReadTable(ObjectNode tree, string key) =>
        [.. MembersOf(tree, key).Where(entry => Names.IsValid(entry.Key)).Select(entry => ReadEntry(entry.Key, entry.Value as ObjectNode))];

    private static OutlineEntry ReadEntry(string name, ObjectNode? entry)
    {
        string code = (entry?.TextOf("code") ?? entry?.TextOf("word") ?? "").ToLowerInvariant();
        RegisterKind kind = Enum.TryParse(entry?.TextOf("kind"), ignoreCase: true, out RegisterKind given) ? given : RegisterKind.Bytes;
        IEnumerable<OutlineField> fields = MembersOf(entry, "fields").Select(field => ReadField(field, code)).OfType<OutlineField>();
        bool hasLetters = !code.StartsWith("0x", StringComparison.Ordinal) && code.Any(letter => letter is >= 'a' and <= 'z' and not 'x');
        return new OutlineEntry(name, kind, hasLetters, [.. fields.GroupBy(field => field.Name).Select(same => same.First())]);
    }

    private static OutlineField? ReadField(Member member, string code)
    {
        if (member.Value is not ObjectNode field || field.TextOf("name") is not string name || !Names.IsValid(name))
        {
            return null;
        }

        string[] values = [.. MembersOf(field, "values").Select(value => value.Key).Where(Names.IsValid)];
        bool isFlag = code.Count(member.Key.Contains) == 1 && !field.Members.Any(key => key.Key is "from" or "to" or "steps");
        string type = field.TextOf("type") is string given && Names.IsValid(given) ? given : CSharpText.Capitalised(name);
        FieldKind kindWithoutValues = isFlag ? FieldKind.Flag : FieldKind.Number;
        return new OutlineField(name, values.Length > 0 ? FieldKind.Choice : kindWithoutValues, type, [.. values]);
    }

    private static IEnumerable<Member> MembersOf(ObjectNode? owner, string key) =>
        (owner?.Find(key)?.Value as ObjectNode)?.Members.Take(CommandReader.MaxCommands) ?? [];
}

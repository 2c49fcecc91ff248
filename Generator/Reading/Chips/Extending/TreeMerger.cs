using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips.Extending;

/// <summary>Lays a definition over the one that it extends. Objects merge key by key, null removes a key, and anything else replaces.</summary>
internal static class TreeMerger
{
    public static ObjectNode Merge(ObjectNode inherited, ObjectNode changes, ProblemList problems)
    {
        IEnumerable<Member> kept = inherited.Members.Where(member => member.Key switch
        {
            "format" or "name" or "summary" => false,
            "bus" => !ChangesKind(member.Value, changes.Find("bus")?.Value),
            _ => true,
        });
        return MergeObject(inherited with { Members = [.. kept] }, changes, problems);
    }

    /// <summary>The two kinds of bus share no framing, so a bus of another kind starts afresh.</summary>
    private static bool ChangesKind(Node inherited, Node? changes) =>
        (changes as ObjectNode)?.TextOf("kind") is string kind && kind != (inherited as ObjectNode)?.TextOf("kind");

    private static ObjectNode MergeObject(ObjectNode inherited, ObjectNode changes, ProblemList problems)
    {
        // Inherited members come first, so that a clash between two is reported at the one written here.
        var changed = new HashSet<string>(changes.Members.Select(member => member.Key));
        List<Member> members = [.. inherited.Members.Where(member => !changed.Contains(member.Key))];
        foreach (Member change in changes.Members)
        {
            Node? old = inherited.Find(change.Key)?.Value;
            if (change.Value is not NullNode)
            {
                members.Add(
                    old is ObjectNode before && change.Value is ObjectNode after
                        ? change with { Value = MergeObject(before, after, problems) }
                        : change);
            }
            else if (old is null)
            {
                string fault = $"There is no inherited {Spelling.Quote(change.Key)} to remove.";
                IEnumerable<string> keys = problems.IsFull ? [] : inherited.Members.Select(member => member.Key);
                problems.Add(DefinitionRules.UnknownKey, change.Place, NearestName.Suggest(fault, change.Key, keys));
            }
        }

        return changes with { Members = [.. members] };
    }
}

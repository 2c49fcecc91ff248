using ChipSdk.Generator.Reading.Json;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Checking.Chips;

/// <summary>A chip whose values have each been read, and the means to point at them.</summary>
internal sealed class ChipUnderCheck(ChipModel chip, ObjectNode tree, EquatableArray<string> usedNames, ProblemList problems)
{
    public ChipModel Chip => chip;

    /// <summary>The names that the user's own part of the class has taken.</summary>
    public EquatableArray<string> UsedNames => usedNames;

    /// <summary>The commands as the author ordered them, so that a clash is reported at the later one.</summary>
    public IReadOnlyList<CommandModel> Commands { get; } =
        [.. ((ObjectNode)tree.Find("commands")!.Value).Members.Select(member => chip.Commands.First(command => command.Name == member.Key))];

    /// <summary>
    /// Reports a problem at the value that <paramref name="path"/>, of keys and list indexes, leads to, or as near as is written here.
    /// </summary>
    public void Report(DiagnosticDescriptor rule, string message, params object[] path) => problems.Add(rule, Follow(path, toKey: false), message);

    /// <summary>Reports a problem at the last key of <paramref name="path"/>.</summary>
    public void ReportKey(DiagnosticDescriptor rule, string message, params object[] path) => problems.Add(rule, Follow(path, toKey: true), message);

    /// <summary>
    /// Reports that a generated member's name is taken: at the user's member if that has it, or
    /// else at the last key of <paramref name="path"/>.
    /// </summary>
    public void ReportClash(string name, string owner, string message, params object[] path)
    {
        if (usedNames.Contains(name))
        {
            ReportUserMember(name, owner);
        }
        else
        {
            ReportKey(DefinitionRules.NameTaken, message, path);
        }
    }

    public void ReportUserMember(string name, string owner) =>
        problems.Add(DefinitionRules.NameTaken, 0, $"The name {name} is taken in {chip.Name} by {owner}. Rename the one that you added.", name);

    private int Follow(object[] path, bool toKey)
    {
        Node node = tree;
        int place = Node.Elsewhere;
        foreach (object step in path)
        {
            if (step is int index && node is ListNode list)
            {
                node = list.Items[index];
                place = node.Place;
            }
            else if (step is string key && node is ObjectNode map && map.Find(key) is Member member)
            {
                node = member.Value;
                place = toKey ? member.Place : node.Place;
            }
            else
            {
                break;
            }
        }

        return place;
    }
}

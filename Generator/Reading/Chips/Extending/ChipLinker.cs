using ChipSdk.Generator.Reading.Chips.Sources;

namespace ChipSdk.Generator.Reading.Chips.Extending;

/// <summary>Relates the project's definitions to each other: who extends whom, and who has taken a name.</summary>
internal sealed class ChipLinker
{
    private const int MaxAncestors = 32;

    private readonly ChipDraft[] _drafts;
    private readonly ILookup<string, ChipDraft> _byName;

    private ChipLinker(ChipDraft[] drafts)
    {
        _drafts = drafts;
        _byName = drafts.Where(draft => draft.Type is not null).ToLookup(draft => draft.Type!.Name);
    }

    public static IEnumerable<LinkedChip> Link(IEnumerable<ChipDraft> drafts)
    {
        ChipDraft[] distinct = [.. drafts.GroupBy(draft => draft.Origin).Select(group => group.First())];
        var linker = new ChipLinker([.. distinct.Select(draft => CheckNameIsFree(draft, distinct))]);
        return [.. linker._drafts.Select(linker.Link)];
    }

    public static string BaseHasErrors(ChipDraft draft) =>
        $"{Spelling.Quote(draft.Extends ?? "")} cannot be extended, because it has errors or was built by a later ChipSdk. "
            + "Correct it first, or update the package.";

    /// <summary>Of two files with one name, the first keeps it, so that code which uses the chip still compiles.</summary>
    private static ChipDraft CheckNameIsFree(ChipDraft draft, ChipDraft[] all)
    {
        if (draft is not { IsFile: true, Type: not null })
        {
            return draft;
        }

        string fullName = draft.Type.FullName;
        string asNamespace = fullName + ".";
        ChipDraft? rival = all.TakeWhile(other => !ReferenceEquals(other, draft)).FirstOrDefault(other => other.Type?.FullName == fullName)
            ?? all.FirstOrDefault(other => other.Type?.FullName.StartsWith(asNamespace, StringComparison.Ordinal) == true && other.IsFile);
        if (rival is null)
        {
            return draft;
        }

        string message = $"The name {draft.DottedName} is taken by {rival.Origin}. Give one of them another \"name\" or \"namespace\".";
        return draft.With(new Problem(DefinitionRules.NameTaken, draft.PlaceOf("name"), message)) with { Type = null };
    }

    private LinkedChip Link(ChipDraft draft)
    {
        var chain = new List<ChipDraft> { draft };
        string? foundation = null;
        while (chain[0].Extends is string name && foundation is null)
        {
            Explanation? error = FindBase(chain[0], name, out ChipDraft? parent, out foundation);
            if (error is not null)
            {
                return Broken(draft, chain.Count == 1 ? error : BaseHasErrors(draft));
            }

            if (parent is null)
            {
                break;
            }

            if (chain.Exists(link => ReferenceEquals(link, parent)))
            {
                string circle = string.Join(" extends ", chain.AsEnumerable().Reverse().Append(parent).Select(link => link.Type?.Name ?? "this"));
                return Broken(draft, $"A definition cannot extend itself: {circle}. Write one of them out in full.");
            }

            if (chain.Count > MaxAncestors)
            {
                return Broken(draft, $"The definition builds on more than {MaxAncestors} others. Write one of them out in full.");
            }

            chain.Insert(0, parent);
        }

        return new LinkedChip(draft, [.. chain.Take(chain.Count - 1)], foundation);
    }

    /// <summary>Looks in the project first, then in its references. Returns what is wrong, if anything.</summary>
    private Explanation? FindBase(ChipDraft child, string name, out ChipDraft? parent, out string? foundation)
    {
        (parent, foundation) = (null, null);
        bool IsMeant(string dottedName) => dottedName == name || Names.LastPart(dottedName) == name;
        ReferencedChip[] referenced = [.. child.ReferencedBases.Where(chip => IsMeant(chip.DottedName))];

        // A stored definition keeps its base when a release ships a chip of the same name.
        referenced = referenced.All(chip => chip.IsShipped) ? referenced : [.. referenced.Where(chip => !chip.IsShipped)];

        // A chip that has a referenced chip's name, and extends that name, does not mean itself.
        ChipDraft[] local =
        [
            .. _byName[Names.LastPart(name)]
                .Where(chip => IsMeant(chip.DottedName))
                .Where(chip => referenced.Length == 0 || !ReferenceEquals(chip, child)),
        ];
        ChipDraft[] neighbours = [.. local.Where(chip => chip.Type!.Namespace == child.Type?.Namespace && !ReferenceEquals(chip, child))];
        local = neighbours.Length > 0 ? neighbours : local;

        string[] meanings = local.Length > 0 ? [.. local.Select(chip => chip.DottedName)] : [.. referenced.Select(chip => chip.DottedName)];
        if (meanings.Length > 1)
        {
            return $"{Spelling.Quote(name)} could mean {string.Join(" or ", meanings)}. Write the one that you mean in full.";
        }

        if (meanings.Length == 0)
        {
            IEnumerable<string> others = _drafts.Where(chip => chip.Type is not null && !ReferenceEquals(chip, child))
                .Select(chip => chip.Type!.Name)
                .Concat(child.ReferencedBases.Select(chip => Names.LastPart(chip.DottedName)));
            const string Advice = "Give the name of its class, and see that its own definition can be read.";
            string fault = $"There is no chip {Spelling.Quote(name)} in this project or its references.";
            return NearestName.Suggest(fault, Names.LastPart(name), others, Advice);
        }

        (parent, foundation) = local.Length > 0 ? (local[0], null) : ((ChipDraft?)null, referenced[0].Definition);
        return null;
    }

    /// <summary>A definition that could not be parsed has its error already.</summary>
    private static LinkedChip Broken(ChipDraft draft, Explanation message)
    {
        var problem = new Problem(DefinitionRules.BadBase, draft.PlaceOf("extends"), message);
        return new LinkedChip(draft.Tree is null ? draft : draft.With(problem) with { Tree = null }, [], null);
    }
}

using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Emitting.Chips;
using ChipSdk.Generator.Model;
using ChipSdk.Generator.Reading.Chips.Sources;
using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips.Extending;

/// <summary>Merges, reads and checks one chip.</summary>
internal static class ChipCompiler
{
    public static CheckedChip Compile(LinkedChip linked, CancellationToken cancellation)
    {
        ChipDraft draft = linked.Draft;
        var problems = new ProblemList();
        ChipModel? chip = null;
        if (draft.Tree is not null && ChipReader.IsKnownFormat(draft.Tree, problems))
        {
            ObjectNode? inherited = Inherit(linked, cancellation);
            if (inherited is null && draft.Extends is not null)
            {
                problems.Add(DefinitionRules.BadBase, draft.PlaceOf("extends"), BaseHasErrors(draft));
            }
            else
            {
                chip = Read(draft, inherited, problems);
            }
        }

        ChipClassModel? result = chip is null || draft.Type is null ? null : new ChipClassModel(draft.Type, draft.Access, chip, DefinitionWriter.Write(chip));
        return new CheckedChip(draft.Origin, draft.Type, draft.IsFile, result, [.. draft.Problems, .. problems.ToArray()]);
    }

    public static string BaseHasErrors(ChipDraft draft) =>
        $"{Spelling.Quote(draft.Extends ?? "")} cannot be extended, because it has errors or was built by a later ChipSdk. Correct it first, or update the package.";

    /// <summary>Returns what the chip inherits. A base in the project goes through its compiled text, so that it behaves as one from a library.</summary>
    private static ObjectNode? Inherit(LinkedChip linked, CancellationToken cancellation)
    {
        if (linked.Foundation is not null && CompiledChipReader.Read(linked.Foundation) is null)
        {
            return null;
        }

        ObjectNode? inherited = linked.Foundation is null ? null : CompiledChipReader.Parse(linked.Foundation);
        foreach (ChipDraft ancestor in linked.Ancestors)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Read(ancestor, inherited, new ProblemList()) is not ChipModel chip)
            {
                return null;
            }

            inherited = CompiledChipReader.Parse(DefinitionWriter.Write(chip));
        }

        return inherited;
    }

    private static ChipModel? Read(ChipDraft draft, ObjectNode? inherited, ProblemList problems)
    {
        if (draft.Tree is not ObjectNode tree)
        {
            return null;
        }

        ChipModel? chip = ChipReader.Read(inherited is null ? tree : TreeMerger.Merge(inherited, tree, problems), draft.UsedNames, problems);
        return problems.Count == 0 && draft.Problems.Count == 0 ? chip : null;
    }
}

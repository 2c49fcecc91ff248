using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Glass;

/// <summary>Finds the table that a <c>[Glass]</c> names. Null means that a mistake was reported.</summary>
internal static class GlassFinder
{
    private const string Argument = "Table";

    /// <summary>Takes the file beside the source if there is one, or else the only one whose path ends as the name does.</summary>
    public static GlassTable? InProject(string name, string sourcePath, IReadOnlyList<GlassFile> files, int attribute, PanelProblems problems)
    {
        string beside = Normalize(sourcePath + "/../" + name);
        string ending = Normalize(name);
        GlassFile[] Matches(Func<string, bool> isIt) => [.. files.Where(file => isIt(Normalize(file.Path)))];
        GlassFile[] found = new[] { StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase }
            .SelectMany(comparison => new[] { Matches(path => path.Equals(beside, comparison)), Matches(path => path.EndsWith(ending, comparison)) })
            .FirstOrDefault(matches => matches.Length > 0) ?? [];
        if (found is not [GlassFile file])
        {
            problems.Add(InstrumentRules.TableMissing, attribute, Argument, Explain(name, found, files));
            return null;
        }

        if (file.Flaw is not null)
        {
            problems.Add(InstrumentRules.BadTable, new PanelPlace(attribute, Argument, file.FlawPlace), file.Flaw);
        }

        return file.Table;
    }

    /// <summary>Reads the copy of the table that the generator put on a library's class.</summary>
    public static GlassTable? InLibrary(string name, INamedTypeSymbol panel, int attribute, PanelProblems problems)
    {
        foreach (AttributeData compiled in SdkAttributes.All(panel, "CompiledGlassAttribute"))
        {
            if (compiled.ConstructorArguments is [{ Value: string table }, { Value: int commons and > 0 }, { Kind: TypedConstantKind.Array, IsNull: false } texts]
                && table == name)
            {
                IEnumerable<GlassCell> cells =
                    texts.Values.Select((text, index) => new GlassCell(text.Value as string ?? "", index / commons, index % commons));
                return new GlassTable(texts.Values.Length / commons, commons, [.. cells.Where(cell => cell.Text.Length > 0)]);
            }
        }

        problems.Add(
            InstrumentRules.TableMissing,
            attribute,
            Argument,
            $"Its library holds no copy of {Spelling.Quote(name)}. Build the library with the ChipSdk package.");
        return null;
    }

    private static Explanation Explain(string name, GlassFile[] found, IReadOnlyList<GlassFile> files)
    {
        if (found.Length > 1)
        {
            return $"{Spelling.Quote(name)} could be any of {found.Length} files. Write its folder before its name.";
        }

        if (!name.EndsWith(GlassFile.Ending, StringComparison.OrdinalIgnoreCase))
        {
            return $"The name of a glass table ends in {GlassFile.Ending}, and {Spelling.Quote(name)} does not. "
                + "Rename the file, and write its whole name.";
        }

        IEnumerable<string> names = files.Select(file => Normalize(file.Path).Split('/').Last());
        string? advice =
            files.Count > 0 ? null : "Put the file in the project's folder, or list it under AdditionalFiles in the project file.";
        return NearestName.Suggest($"The project has no table {Spelling.Quote(name)}.", name, names, advice);
    }

    /// <summary>Gives a path one kind of slash, also at its start, and no <c>.</c> or <c>..</c>.</summary>
    private static string Normalize(string path)
    {
        var parts = new List<string>();
        foreach (string part in path.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
            {
                parts.Add(part);
            }
            else if (parts.Count > 0)
            {
                parts.RemoveAt(parts.Count - 1);
            }
        }

        return "/" + string.Join("/", parts);
    }
}

using ChipSdk.Generator.Reading.Json;

namespace ChipSdk.Generator.Reading.Chips.Sources;

/// <summary>What a definition says, before it is merged and checked. It holds no positions.</summary>
internal sealed record ChipDraft
{
    /// <summary>The file's path, or the class's full name. No two drafts share one.</summary>
    public required string Origin { get; init; }

    /// <summary>Null if the source could not be parsed.</summary>
    public ObjectNode? Tree { get; init; }

    /// <summary>As much of the definition as could be made out, for a stand-in; null if the class cannot be added to.</summary>
    public ObjectNode? Salvage { get; init; }

    /// <summary>The class to generate; null if the definition has no usable name.</summary>
    public TypeDeclaration? Type { get; init; }

    /// <summary>The class's accessibility.</summary>
    public string Access { get; init; } = "public";

    public bool IsFile { get; init; }

    /// <summary>The names that the user's own part of the class has taken.</summary>
    public EquatableArray<string> UsedNames { get; init; }

    /// <summary>The compiled chips of other assemblies that <see cref="Extends"/> may mean.</summary>
    public EquatableArray<ReferencedChip> ReferencedBases { get; init; }

    public EquatableArray<Problem> Problems { get; init; }

    public string? Extends => Salvage?.TextOf("extends");

    /// <summary>The class's name with its namespace, as a definition would write it.</summary>
    public string DottedName => Type is null ? "" : Type.FullName.Replace("global::", "").Replace("@", "");

    /// <summary>Returns the place of a top-level value, or else the start of the source.</summary>
    public int PlaceOf(string key) => Tree?.Find(key)?.Value.Place ?? 0;

    public ChipDraft With(Problem problem) => this with { Problems = [.. Problems, problem] };
}

/// <summary>A compiled chip in another assembly.</summary>
internal sealed record ReferencedChip(string DottedName, string Definition, bool IsShipped);

namespace ChipSdk.Generator.Model.Panels;

/// <summary>All that generating one panel depends on. While it compares equal, nothing after reading runs again.</summary>
/// <param name="MetadataName">The name by which the class is found again, to report a mistake in it.</param>
/// <param name="Type">Where the generated class goes.</param>
/// <param name="Panels">The panel, and after it every panel inside it, each once.</param>
/// <param name="Chips">Every kind of chip in them.</param>
/// <param name="Members">The class's own members that a generated one might clash with.</param>
internal sealed record PanelRequest(
    string MetadataName,
    TypeDeclaration Type,
    EquatableArray<PanelDeclaration> Panels,
    EquatableArray<ChipReference> Chips,
    EquatableArray<MemberSignature> Members);

/// <summary>A chip's class, with its definition.</summary>
/// <param name="FullName">Its name from <c>global::</c> on.</param>
/// <param name="Definition">The text of its <c>[CompiledChip]</c> attribute.</param>
/// <param name="IsAccessible">Whether the panel may name it. A library's public board can hold an internal chip.</param>
internal sealed record ChipReference(string FullName, string Definition, bool IsAccessible);

/// <summary>A member's name, and for a method the number of its parameters, since an overload is no clash.</summary>
internal readonly record struct MemberSignature(string Name, int? Parameters = null)
{
    public bool ClashesWith(MemberSignature other) =>
        Name == other.Name && (Parameters is null || other.Parameters is null || Parameters == other.Parameters);
}

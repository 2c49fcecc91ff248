namespace ChipSdk.Generator.Model.Panels;

/// <summary>All that generating one panel depends on. While it compares equal, nothing after reading runs again.</summary>
/// <param name="MetadataName">The name by which the class is found again, to report a mistake in it.</param>
/// <param name="Type">Where the generated class goes.</param>
/// <param name="Panel">What its attributes say.</param>
/// <param name="InnerPanels">Every panel inside it, each once, and after those inside that one.</param>
/// <param name="Chips">Every kind of chip in them.</param>
/// <param name="Members">The class's own members that a generated one might clash with.</param>
/// <param name="AllowsStandIn">Whether members can be added to the class even if the panel is refused.</param>
internal sealed record PanelRequest(
    string MetadataName,
    TypeDeclaration Type,
    PanelDeclaration Panel,
    EquatableArray<PanelDeclaration> InnerPanels,
    EquatableArray<ChipReference> Chips,
    EquatableArray<MemberSignature> Members,
    bool AllowsStandIn);

/// <summary>A chip's class, with its definition.</summary>
/// <param name="Id">What tiles call it.</param>
/// <param name="Chip">The checked chip; null if a later release compiled it.</param>
/// <param name="Class">
/// Its name from <c>global::</c> on; null if the panel cannot name it. A library's public board can hold an internal chip.
/// </param>
internal sealed record ChipReference(string Id, ChipModel? Chip, string? Class);

/// <summary>A member's name, and for a method its parameters, such as <c>(int, int)</c>, since an overload is no clash.</summary>
internal readonly record struct MemberSignature(string Name, string? Parameters = null)
{
    /// <summary>For a member that the user wrote in the class itself, its index among those of its name.</summary>
    public int? Overload { get; init; }

    public bool ClashesWith(MemberSignature other) =>
        Name == other.Name && (Parameters is null || other.Parameters is null || Parameters == other.Parameters);
}

namespace ChipSdk.Generator.Model.Panels;

/// <summary>What is generated for a panel with a mistake, so that the code that uses it adds no errors of its own.</summary>
internal sealed record StandInModel(
    TypeDeclaration Type, EquatableArray<(IndicatorKind Kind, string Name)> Indicators, EquatableArray<MemberSignature> UsersMembers);

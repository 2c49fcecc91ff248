using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Panels;

/// <summary>One panel's declaration, with the classes that its tiles name. It holds symbols, so it never leaves the reading step.</summary>
internal sealed record DeclaredPanel(
    PanelDeclaration Declaration, IReadOnlyList<INamedTypeSymbol> InnerPanels, IReadOnlyList<INamedTypeSymbol> Chips);

using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>A mistake in a panel's declaration, or a note on it.</summary>
internal sealed record PanelProblem(DiagnosticDescriptor Rule, PanelPlace Place, Explanation Message)
{
    public bool IsError => Rule.DefaultSeverity == DiagnosticSeverity.Error;
}

/// <summary>
/// A spot in a panel's declaration, by name and not by line, so that an edit further up the file changes nothing.
/// </summary>
/// <param name="Attribute">The index among the class's attributes; null for the class itself.</param>
/// <param name="Name">The argument or member, if the mistake is in one.</param>
/// <param name="Cell">The cell, if the mistake is in the attribute's glass table.</param>
internal readonly record struct PanelPlace(int? Attribute, string? Name = null, SourceSpan? Cell = null)
{
    public const string TypeArgument = "<T>";

    /// <summary>Which of the members of that name is meant.</summary>
    public int Overload { get; init; }
}

using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>A mistake in a chip definition, at a place in its tree.</summary>
internal sealed record Problem(DiagnosticDescriptor Rule, int Place, Explanation Message)
{
    /// <summary>The member of the user's own part of the class that is in the way, if that is the mistake.</summary>
    public string? UserMember { get; init; }
}

using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>A mistake in a chip definition, at a place in its tree.</summary>
internal sealed record Problem(DiagnosticDescriptor Rule, int Place, string Message);

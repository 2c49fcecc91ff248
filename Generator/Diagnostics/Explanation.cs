using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Diagnostics;

/// <summary>A diagnostic's message, with what a code fix needs in order to mend the mistake.</summary>
internal sealed record Explanation(string Text)
{
    /// <summary>A name in the marked text that is a slip for <see cref="Meant"/>.</summary>
    public string? Misspelt { get; init; }

    public string? Meant { get; init; }

    /// <summary>The arguments of <c>[Panel]</c>, if another size is sure to mend it.</summary>
    public string? Size { get; init; }

    public static implicit operator Explanation(string text) => new(text);

    public Diagnostic ToDiagnostic(DiagnosticDescriptor rule, Location location)
    {
        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty
            .Add(nameof(Misspelt), Misspelt)
            .Add(nameof(Meant), Meant)
            .Add(nameof(Size), Size);
        return Diagnostic.Create(rule, location, properties, Text);
    }
}

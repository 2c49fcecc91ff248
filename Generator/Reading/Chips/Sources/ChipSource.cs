using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Chips.Sources;

/// <summary>A definition as it was found in a file or on a class, with a span for each place in the draft.</summary>
internal sealed record ChipSource(ChipDraft Draft, EquatableArray<SourceSpan> Spans)
{
    public Diagnostic Locate(Problem problem, Compilation compilation)
    {
        // What is inherited has no place here, and is wrong only because of what this definition changes.
        bool isInherited = problem.Place == Json.Node.Elsewhere;
        SourceSpan span = Spans[isInherited ? Draft.PlaceOf("extends") : problem.Place];
        string text = Draft.IsFile ? Wording.ForJson(problem.Message.Text) : Wording.ForAttributes(problem.Message.Text);
        Location? member = FindUserMember(problem.UserMember, compilation);
        Explanation message =
            isInherited && member is null ? $"In what this definition inherits: {text}" : problem.Message with { Text = text };
        return message.ToDiagnostic(problem.Rule, member ?? span.ToLocation(compilation));
    }

    private Location? FindUserMember(string? name, Compilation compilation) => name is null ? null : compilation.GetSymbolsWithName(name)
        .FirstOrDefault(member => member.ContainingType is INamedTypeSymbol type && TypeDeclaration.FullNameOf(type) == Draft.Type?.FullName)?.Locations[0];
}

using ChipSdk.Generator.Diagnostics;
using ChipSdk.Generator.Model;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Chips.Sources;

/// <summary>A definition as it was found in a file or on a class.</summary>
/// <param name="Draft">What it says.</param>
/// <param name="Spans">Where it says it: one for each place in the draft.</param>
internal sealed record ChipSource(ChipDraft Draft, EquatableArray<SourceSpan> Spans)
{
    public Diagnostic Locate(Problem problem, Compilation compilation)
    {
        // What is inherited has no place here, and is wrong only because of what this definition changes.
        bool isInherited = problem.Place == Json.Node.Elsewhere;
        SourceSpan span = Spans[isInherited ? Draft.PlaceOf("extends") : problem.Place];
        string message = isInherited ? $"In what this definition inherits: {problem.Message}" : problem.Message;
        return Diagnostic.Create(problem.Rule, span.ToLocation(compilation), message);
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Json;

/// <summary>Ends parsing at the first thing that is not JSON. It never leaves <see cref="JsonParser"/>.</summary>
internal sealed class JsonException(DiagnosticDescriptor rule, TextSpan span, string message) : Exception(message)
{
    public DiagnosticDescriptor Rule { get; } = rule;

    public TextSpan Span { get; } = span;
}

using System.Collections.Immutable;
using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.CodeFixes;

/// <summary>Puts the name that a diagnostic offers in the place of the misspelt one, in C# or in a definition.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)])]
[Shared]
public sealed class NearestNameFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("CHIP006", "CHIP007", "CHIP014", "CHIP016", "CHIP117", "CHIP122", "CHIP150", "CHIP153");

    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SourceText text = await context.TextDocument.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            // A quote or a backslash would have to be escaped.
            if (diagnostic.Properties.GetValueOrDefault("Misspelt") is not string misspelt
                || diagnostic.Properties.GetValueOrDefault("Meant") is not string meant
                || meant.Any(letter => letter is '"' or '\\'))
            {
                continue;
            }

            // Where the marked text has the name twice, the fix is not certain.
            MatchCollection slips = Regex.Matches(text.ToString(context.Span), $@"(?<!\w){Regex.Escape(misspelt)}(?!\w)");
            if (slips.Count == 1)
            {
                var change = new TextChange(new TextSpan(context.Span.Start + slips[0].Index, misspelt.Length), meant);
                TextFix.Offer(context, diagnostic, $"Change {misspelt} to {meant}", context.TextDocument, change);
            }
        }
    }
}

using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.CodeFixes;

/// <summary>Gives <c>[Panel]</c> the size that the generator found its tiles to need.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class PanelSizeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("CHIP103", "CHIP126");

    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Diagnostic diagnostic = context.Diagnostics[0];
        if (diagnostic.Properties.GetValueOrDefault("Size") is string size
            && await FindPanelAttributeAsync(context).ConfigureAwait(false) is AttributeSyntax panel
            && context.Document.Project.GetDocument(panel.SyntaxTree) is Document document)
        {
            IEnumerable<string> settings = panel.ArgumentList?.Arguments.Where(argument => argument.NameEquals is not null)
                .Select(argument => $", {argument}") ?? [];
            var change = new TextChange(TextSpan.FromBounds(panel.Name.Span.End, panel.Span.End), $"({size}{string.Concat(settings)})");
            TextFix.Offer(context, diagnostic, $"Make the panel [Panel({size})]", document, change);
        }
    }

    /// <summary>The attribute may be on another part of the class, in another file.</summary>
    private static async Task<SyntaxNode?> FindPanelAttributeAsync(CodeFixContext context)
    {
        TypeDeclarationSyntax? type = await TextFix.FindTypeAsync(context).ConfigureAwait(false);
        SemanticModel? model = await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        ISymbol? symbol = type is null ? null : model?.GetDeclaredSymbol(type, context.CancellationToken);
        AttributeData? panel = symbol?.GetAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass?.ToDisplayString() == "ChipSdk.PanelAttribute");
        return panel?.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken);
    }
}

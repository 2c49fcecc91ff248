using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Generator.Model;

/// <summary>Spells values for generated code, so that a user's text stays text and the build machine's culture plays no part.</summary>
internal static class CSharpText
{
    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);

    /// <summary>Escapes a keyword. Contextual ones such as <c>record</c> are not allowed as type names either.</summary>
    public static string Identifier(string name)
    {
        bool isKeyword = SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
            || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None;
        return isKeyword ? "@" + name : name;
    }

    /// <summary>Makes text fit for one line of a doc comment.</summary>
    public static string Xml(string text)
    {
        var xml = new StringBuilder();
        for (int index = 0; index < text.Length; index++)
        {
            char letter = text[index];
            if (char.IsSurrogatePair(text, index))
            {
                xml.Append(letter).Append(text[++index]);
                continue;
            }

            xml.Append(letter switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                _ when Spelling.IsVisible(letter) => letter.ToString(),
                _ => " ",
            });
        }

        return xml.ToString();
    }
}

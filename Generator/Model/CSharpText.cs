using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.CSharp;

namespace ChipSdk.Generator.Model;

/// <summary>Spells values for generated code, so that a user's text stays text and the build machine's culture plays no part.</summary>
internal static class CSharpText
{
    /// <summary>A surrogate pair, which is a whole character, or else a character that cannot be seen.</summary>
    private static readonly Regex s_invisible = new(@"[\uD800-\uDBFF][\uDC00-\uDFFF]|[\p{Cc}\p{Cf}\p{Cs}\p{Cn}\p{Zl}\p{Zp}]");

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
    public static string Xml(string text) =>
        new XText(s_invisible.Replace(text, found => found.Length == 2 ? found.Value : " ")).ToString();
}

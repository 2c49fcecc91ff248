using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace ChipSdk.Signs.Fonts;

/// <summary>Enough of C to read the tables in a font's header.</summary>
internal static partial class CSource
{
    /// <summary>Takes out the comments, and the lines that an <c>#if</c> leaves out.</summary>
    public static string Clean(string source)
    {
        var kept = new StringBuilder();
        var macros = new Dictionary<string, string>();

        // For each open #if, whether its lines count.
        var conditions = new Stack<bool>();
        int skipping = 0;
        foreach (string line in CommentsAndCharacters().Replace(source, ReplaceCommentOrCharacter).Split('\n', '\r'))
        {
            if (!line.TrimStart().StartsWith('#'))
            {
                kept.Append(skipping == 0 ? line : "").Append('\n');
                continue;
            }

            string[] words = line.Split([' ', '\t', '#', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
            bool? closed = words is ["else" or "elif" or "endif", ..] && conditions.TryPop(out bool top) ? top : null;
            bool? opened = words switch
            {
                ["if", string name] => macros.GetValueOrDefault(name, name) is [>= '1' and <= '9', ..],
                ["ifdef", string name] => macros.ContainsKey(name),
                ["ifndef", string name] => !macros.ContainsKey(name),
                ["if" or "ifdef" or "ifndef", ..] => true,
                ["else" or "elif", ..] => !closed,
                _ => null,
            };
            skipping += (opened == false ? 1 : 0) - (closed == false ? 1 : 0);
            if (opened is bool counts)
            {
                conditions.Push(counts);
            }
            else if (skipping == 0 && words is ["define", string macro, ..])
            {
                macros[macro] = words.ElementAtOrDefault(2) ?? "";
            }
        }

        return kept.ToString();
    }

    /// <summary>Returns what stands between the braces that initialise a variable; null if there is no such variable.</summary>
    public static string? FindValues(string source, string variable)
    {
        foreach (string statement in source.Split(';'))
        {
            string[] sides = statement.Split('=', 2);
            if (sides.Length == 2 && Words().Matches(sides[0]).Any(word => word.Value == variable))
            {
                return sides[1];
            }
        }

        return null;
    }

    /// <summary>Splits an initialiser at its commas, through any depth of braces.</summary>
    public static string[] Items(string values) =>
        values.Split([',', '{', '}'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Returns the name at the end of an item, after any cast.</summary>
    public static string NameIn(string item) => Words().Matches(item).LastOrDefault()?.Value ?? "";

    public static int? NumberIn(string item)
    {
        string digits = item.ToUpperInvariant().TrimEnd('U', 'L');
        (string text, NumberStyles style) = digits switch
        {
            ['0', 'X', .. string rest] => (rest, NumberStyles.AllowHexSpecifier),
            ['0', 'B', .. string rest] => (rest, NumberStyles.AllowBinarySpecifier),
            ['B', .. string rest] => (rest, NumberStyles.AllowBinarySpecifier),
            _ => (digits, NumberStyles.AllowLeadingSign),
        };
        return int.TryParse(text, style, CultureInfo.InvariantCulture, out int number) ? number : null;
    }

    private static string ReplaceCommentOrCharacter(Match match) =>
        match.Value[0] == '\'' ? ((int)match.Value[^2]).ToString(CultureInfo.InvariantCulture) : " ";

    [GeneratedRegex(@"//[^\r\n]*|/\*(?s:.*?)(\*/|\z)|'\\?.'")]
    private static partial Regex CommentsAndCharacters();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();
}

using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Reading.Chips.Sources;

/// <summary>A message has the format's own words between backticks. This spells them as the author of the definition writes them.</summary>
internal static class Wording
{
    /// <summary>What stands between double quotes is the author's text, and stays as it is.</summary>
    private static readonly Regex s_words = new("\"[^\"]*\"|`(?<word>[A-Za-z0-9]+)`");

    public static string ForJson(string message) => Spell(message, word => $"\"{word}\"");

    public static string ForAttributes(string message) => Spell(message, word => word switch
    {
        "fields" => "a [Field] attribute",
        "values" => "[FieldValue] attributes",
        "keys" => "RegisterKind.Keys",
        _ => Enum.TryParse(word, ignoreCase: true, out Role role) ? $"Role.{role}" : CSharpText.Capitalised(word),
    });

    private static string Spell(string message, Func<string, string> spell) =>
        s_words.Replace(message, match => match.Groups["word"].Success ? spell(match.Groups["word"].Value) : match.Value);
}

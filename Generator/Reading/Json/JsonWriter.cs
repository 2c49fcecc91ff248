using System.Globalization;
using System.Text;

namespace ChipSdk.Generator.Reading.Json;

/// <summary>Prints a tree as JSON that holds only visible characters, so that it is safe inside a raw string literal.</summary>
internal static class JsonWriter
{
    private const int LineWidth = 140;

    public static string Write(Node node, string indent = "")
    {
        string inner = indent + "  ";
        return node switch
        {
            TextNode text => Quote(text.Value),
            NumberNode number => number.Digits,
            FlagNode flag => flag.Value ? "true" : "false",
            ListNode list => Enclose("[", [.. list.Items.Select(item => Write(item, inner))], "]", indent),
            ObjectNode map => Enclose("{ ", [.. map.Members.Select(member => $"{Quote(member.Key)}: {Write(member.Value, inner)}")], " }", indent),
            _ => "null",
        };
    }

    private static string Enclose(string opening, string[] parts, string closing, string indent)
    {
        string line = opening + string.Join(", ", parts) + closing;
        if (line.Length <= LineWidth && !line.Contains('\n'))
        {
            return line;
        }

        string lines = string.Join(",\n", parts.Select(part => $"{indent}  {part}"));
        return $"{opening.Trim()}\n{lines}\n{indent}{closing.Trim()}";
    }

    private static string Quote(string text)
    {
        var json = new StringBuilder("\"");
        foreach (char letter in text)
        {
            if (letter is '"' or '\\')
            {
                json.Append('\\').Append(letter);
            }
            else if (Spelling.IsVisible(letter) && letter != JsonScanner.Undecodable)
            {
                json.Append(letter);
            }
            else
            {
                json.Append("\\u").Append(((int)letter).ToString("X4", CultureInfo.InvariantCulture));
            }
        }

        return json.Append('"').ToString();
    }
}

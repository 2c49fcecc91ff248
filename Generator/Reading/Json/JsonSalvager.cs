using System.Text.RegularExpressions;

namespace ChipSdk.Generator.Reading.Json;

/// <summary>Makes out the objects and texts of a file that is not valid JSON, by ignoring everything else. It reports nothing.</summary>
internal static class JsonSalvager
{
    private const int MaxTokens = 50_000;

    private static readonly Regex s_tokens = new("""//.*|(?>/\*[\s\S]*?(?:\*/|\z))|"(?<text>(?>\\.|[^"\\\n])*)"?[ \t]*(?<colon>:)?|[{}]""");

    public static ObjectNode Read(string text)
    {
        IEnumerable<Match> tokens = s_tokens.Matches(text).Cast<Match>().Take(MaxTokens).Where(token => token.Value[0] != '/');
        IEnumerable<Match> inFirstObject = tokens.SkipWhile(token => token.Value != "{").Skip(1);
        return ReadObject(new Queue<Match>(inFirstObject), depth: 1);
    }

    private static ObjectNode ReadObject(Queue<Match> tokens, int depth)
    {
        var members = new Dictionary<string, Node>();
        string key = "";
        while (tokens.Count > 0 && tokens.Dequeue() is { Value: not "}" } token)
        {
            if (token.Groups["colon"].Success)
            {
                key = token.Groups["text"].Value;
                members[key] = new FlagNode(0, true);
            }
            else
            {
                members[key] = token.Value == "{" && depth < JsonParser.MaxDepth
                    ? ReadObject(tokens, depth + 1)
                    : new TextNode(0, token.Groups["text"].Value);
                key = "";
            }
        }

        return new ObjectNode(0, [.. members.Select(member => new Member(0, member.Key, member.Value))]);
    }
}

using Microsoft.CodeAnalysis.Text;

namespace ChipSdk.Generator.Reading.Json;

/// <summary>Parses JSON, with comments and trailing commas, into a tree that knows where each value stands.</summary>
internal sealed class JsonParser
{
    public const int MaxDepth = 32;

    private readonly JsonScanner _scanner;
    private readonly List<TextSpan>? _spans;
    private readonly ProblemList _problems;

    private JsonParser(string text, List<TextSpan>? spans, ProblemList problems)
    {
        _scanner = new JsonScanner(text);
        _spans = spans;
        _problems = problems;
    }

    /// <summary>
    /// Returns the tree, or null if the text is not a JSON object. <paramref name="spans"/> receives the span of each place;
    /// without it, every place is <see cref="Node.Elsewhere"/>.
    /// </summary>
    public static ObjectNode? Parse(string text, List<TextSpan>? spans, ProblemList problems)
    {
        var parser = new JsonParser(text, spans, problems);
        try
        {
            return parser.ReadDocument();
        }
        catch (JsonException error)
        {
            problems.Add(error.Rule, parser.PlaceOf(error.Span), error.Message);
            return null;
        }
    }

    private ObjectNode ReadDocument()
    {
        _scanner.SkipBlanks();
        if (_scanner.AtEnd)
        {
            throw JsonScanner.Error(0, 0, "The file is empty. A definition starts with { \"format\": 1, \"name\": \"MyChip\" }.");
        }

        int start = _scanner.Position;
        if (_scanner.Next == '`')
        {
            throw JsonScanner.Error(start, 1, "The file starts with a Markdown fence. Remove the lines of backticks around the definition.");
        }

        Node root = ReadValue(depth: 1);
        _scanner.SkipBlanks();
        if (root is not ObjectNode definition)
        {
            throw JsonScanner.Error(start, 1, "A definition is one JSON object. Put its keys between { and }.");
        }

        return _scanner.AtEnd ? definition : throw _scanner.Expected("nothing after the definition's closing brace");
    }

    private Node ReadValue(int depth)
    {
        _scanner.SkipBlanks();
        int start = _scanner.Position;
        if (_scanner.Next is '{' or '[' && depth > MaxDepth)
        {
            string message = $"The definition is nested more than {MaxDepth} levels deep. Look for brackets that are never closed.";
            throw new JsonException(DefinitionRules.TooLarge, new TextSpan(start, 1), message);
        }

        if (_scanner.Take('{'))
        {
            return ReadObject(PlaceFrom(start), depth);
        }

        if (_scanner.Take('['))
        {
            return ReadList(PlaceFrom(start), depth);
        }

        if (_scanner.Next == '"')
        {
            string text = _scanner.ReadString();
            return new TextNode(PlaceFrom(start), text);
        }

        string word = _scanner.ReadWord();
        return word switch
        {
            "" => throw _scanner.Expected("a value"),
            "true" or "false" => new FlagNode(PlaceFrom(start), word == "true"),
            "null" => new NullNode(PlaceFrom(start)),
            _ when JsonScanner.IsNumber(word) => new NumberNode(PlaceFrom(start), word),
            _ => throw JsonScanner.Error(
                start, word.Length, $"{Spelling.Quote(word)} is not a JSON value. Put codes, times and names in double quotes."),
        };
    }

    private ObjectNode ReadObject(int place, int depth)
    {
        var members = new List<Member>();
        var keys = new HashSet<string>();
        while (!_scanner.Take('}'))
        {
            int start = _scanner.Position;
            string key = _scanner.Next == '"' ? _scanner.ReadString() : throw _scanner.Expected("a key in double quotes, or }");
            int keyPlace = PlaceFrom(start);
            Node value = _scanner.Take(':') ? ReadValue(depth + 1) : throw _scanner.Expected("a colon after the key");
            if (keys.Add(key))
            {
                members.Add(new Member(keyPlace, key, value));
            }
            else
            {
                _problems.Add(DefinitionRules.RepeatedKey, keyPlace, $"{Spelling.Quote(key)} is given twice. Remove or rename one.");
            }

            ReadSeparator('}');
        }

        return new ObjectNode(place, [.. members]);
    }

    private ListNode ReadList(int place, int depth)
    {
        var items = new List<Node>();
        while (!_scanner.Take(']'))
        {
            items.Add(ReadValue(depth + 1));
            ReadSeparator(']');
        }

        return new ListNode(place, [.. items]);
    }

    private void ReadSeparator(char closing)
    {
        if (!_scanner.Take(',') && _scanner.Next != closing)
        {
            throw _scanner.Expected($"a comma or {closing}");
        }
    }

    private int PlaceFrom(int start) => PlaceOf(TextSpan.FromBounds(start, _scanner.Position));

    private int PlaceOf(TextSpan span)
    {
        _spans?.Add(span);
        return _spans is null ? Node.Elsewhere : _spans.Count - 1;
    }
}

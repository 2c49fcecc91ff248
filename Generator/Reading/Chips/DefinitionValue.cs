using System.Globalization;
using ChipSdk.Generator.Reading.Json;
using Microsoft.CodeAnalysis;

namespace ChipSdk.Generator.Reading.Chips;

/// <summary>A value in a definition. Each method returns it as one type, or reports why it cannot and returns null.</summary>
internal sealed record DefinitionValue(Node Node, string Title, ProblemList Problems)
{
    /// <summary>The value if it is a whole number, with nothing reported if it is not. 8 may also be 8.0, or "0x08".</summary>
    public int? WholeNumber
    {
        get
        {
            if (Node is TextNode text)
            {
                return Quantities.Hexadecimal(text.Value);
            }

            bool isNumber = double.TryParse((Node as NumberNode)?.Digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
            return isNumber && Math.Abs(value) <= int.MaxValue && value == Math.Floor(value) ? (int)value : null;
        }
    }

    /// <summary>Spells an enum member as a definition does.</summary>
    public static string KeyOf<T>(T member)
        where T : notnull
    {
        string name = member.ToString();
        return char.ToLowerInvariant(name[0]) + name.Substring(1);
    }

    public string? Text() => Node is TextNode text ? text.Value : Expected<string>("text in double quotes");

    public bool? Flag() => Node is FlagNode flag ? flag.Value : Expected<bool?>("true or false");

    public int? Number(int from, int to) =>
        WholeNumber >= from && WholeNumber <= to
        ? WholeNumber
        : Expected<int?>($"a whole number from {CSharpText.Number(from)} to {CSharpText.Number(to)}{(to == 0xFF ? " (0xFF)" : "")}");

    public string? OneOf(params string[] choices)
    {
        string? text = Text();
        if (text is null || choices.Contains(text))
        {
            return text;
        }

        Report(DefinitionRules.WrongValue, NearestName.Suggest($"{Title} cannot be {Spelling.Quote(text)}.", text, choices));
        return null;
    }

    public T? OneOf<T>(IEnumerable<T> members)
        where T : struct, Enum
    {
        Dictionary<string, T> byKey = members.ToDictionary(KeyOf);
        return OneOf([.. byKey.Keys]) is string key ? byKey[key] : null;
    }

    public DefinitionObject? Object(params string[] keys) =>
        Node is ObjectNode map ? new DefinitionObject(this, map, keys) : Expected<DefinitionObject>("an object between { and }");

    /// <summary>Returns the items of a list.</summary>
    public IReadOnlyList<DefinitionValue> Items(int most)
    {
        if (Node is not ListNode list)
        {
            return Expected<DefinitionValue[]>("a list between [ and ]") ?? [];
        }

        return HasAtMost(list.Items.Count, most) ? [.. list.Items.Select(item => new DefinitionValue(item, $"an item of {Title}", Problems))] : [];
    }

    /// <summary>Returns a list of one or more whole numbers; an empty one after a report.</summary>
    public int[] Numbers(int most, int from, int to)
    {
        int?[] numbers = Node is ListNode { Items.Count: 0 }
            ? [Expected<int?>("a list of one or more numbers")]
            : [.. Items(most).Select(item => item.Number(from, to))];
        return numbers.Contains(null) ? [] : [.. numbers.OfType<int>()];
    }

    /// <summary>Returns the items of a list, or the value itself where one may stand alone.</summary>
    public IReadOnlyList<DefinitionValue> OneOrMore(int most) => Node is ListNode ? Items(most) : [this];

    /// <summary>Returns the members of an object whose keys the author chooses, each a <paramref name="noun"/>.</summary>
    public IReadOnlyList<(DefinitionValue Key, DefinitionValue Value)> Entries(string noun, int most)
    {
        if (Node is not ObjectNode map)
        {
            return Expected<(DefinitionValue, DefinitionValue)[]>("an object between { and }") ?? [];
        }

        return HasAtMost(map.Members.Count, most) ? [.. map.Members.Select(member => EntryOf(member, noun))] : [];
    }

    public void Report(DiagnosticDescriptor rule, Explanation message) =>
        Problems.Add(rule, Node.Place, message with { Text = CSharpText.Capitalised(message.Text) });

    public T? Expected<T>(string what)
    {
        string found = Node switch
        {
            TextNode text => Spelling.Quote(text.Value),
            NumberNode number => Spelling.Quote(number.Digits).Trim('"'),
            FlagNode flag => flag.Value ? "true" : "false",
            ListNode list => list.Items.Count == 0 ? "empty" : "a list",
            ObjectNode map => map.Members.Count == 0 ? "empty" : "an object",
            _ => "null",
        };
        Report(DefinitionRules.WrongValue, $"{Title} is {found}, but must be {what}.");
        return default;
    }

    private (DefinitionValue Key, DefinitionValue Value) EntryOf(Member member, string noun) => (
        new DefinitionValue(new TextNode(member.Place, member.Key), $"the {noun}", Problems),
        new DefinitionValue(member.Value, $"the {noun} {Spelling.Quote(member.Key)}", Problems));

    private bool HasAtMost(int count, int most)
    {
        if (count > most)
        {
            Report(DefinitionRules.TooLarge, $"{Title} has {count} entries, but may have at most {most}.");
        }

        return count <= most;
    }
}

namespace ChipSdk.Generator.Reading.Json;

/// <summary>A value in a definition, whether it came from JSON or from attributes.</summary>
/// <param name="Place">Its index in the source's table of spans. A tree that has only moved in its file still compares equal.</param>
internal abstract record Node(int Place)
{
    /// <summary>The place of whatever is not written in this source, but inherited.</summary>
    public const int Elsewhere = -1;
}

internal sealed record TextNode(int Place, string Value) : Node(Place);

internal sealed record NumberNode(int Place, string Digits) : Node(Place);

internal sealed record FlagNode(int Place, bool Value) : Node(Place);

internal sealed record NullNode(int Place) : Node(Place);

internal sealed record ListNode(int Place, EquatableArray<Node> Items) : Node(Place);

internal sealed record ObjectNode(int Place, EquatableArray<Member> Members) : Node(Place)
{
    /// <summary>What messages call the keys of an object that was written as attributes.</summary>
    public EquatableArray<(string Key, string Title)> Titles { get; init; }

    public Member? Find(string key) => Members.FirstOrDefault(member => member.Key == key);

    public string? TextOf(string key) => (Find(key)?.Value as TextNode)?.Value;
}

internal sealed record Member(int Place, string Key, Node Value);

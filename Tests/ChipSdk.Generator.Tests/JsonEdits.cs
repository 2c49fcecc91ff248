using System.Text.Json;
using System.Text.Json.Nodes;

namespace ChipSdk.Generator.Tests;

/// <summary>Takes definitions apart with System.Text.Json, which shares nothing with the generator's reader.</summary>
internal static class JsonEdits
{
    private static readonly JsonDocumentOptions s_asEditorsSave = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    public static JsonNode Parse(string text) => JsonNode.Parse(text, documentOptions: s_asEditorsSave)!;

    /// <summary>Lists a node and everything in it, but for nulls.</summary>
    public static IEnumerable<JsonNode> Walk(JsonNode? node) => node switch
    {
        JsonObject map => map.SelectMany(member => Walk(member.Value)).Prepend(node),
        JsonArray list => list.SelectMany(Walk).Prepend(node),
        null => [],
        _ => [node],
    };

    /// <summary>Returns a copy of the tree that <paramref name="target"/> is in, after an edit of its counterpart there.</summary>
    public static JsonNode Change(JsonNode target, Action<JsonNode> edit)
    {
        JsonNode copy = target.Root.DeepClone();
        edit(Walk(copy).ElementAt(Walk(target.Root).TakeWhile(node => node != target).Count()));
        return copy;
    }

    public static void Remove(JsonNode node)
    {
        if (node.Parent is JsonObject map)
        {
            map.Remove(node.GetPropertyName());
        }
        else
        {
            node.Parent!.AsArray().Remove(node);
        }
    }

    /// <summary>Returns a copy with the keys of every object in the opposite order.</summary>
    public static JsonNode? Reverse(JsonNode? node) => node switch
    {
        JsonObject map => new JsonObject(map.Reverse().Select(member => KeyValuePair.Create(member.Key, Reverse(member.Value)))),
        JsonArray list => new JsonArray([.. list.Select(Reverse)]),
        _ => node?.DeepClone(),
    };
}

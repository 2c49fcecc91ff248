namespace ChipSdk.Generator.Model;

/// <summary>The names that a chip's generated class takes whatever its definition says.</summary>
internal static class GeneratedNames
{
    public static EquatableArray<string> OfEveryObject { get; } =
        ["Equals", "GetHashCode", "GetType", "ToString", "MemberwiseClone", "Finalize", "ReferenceEquals"];

    public static EquatableArray<string> OfEveryChip { get; } =
        ["Command", "Description", "get_Description", "Send", "Write", "Read", "ReadModifyWrite", "_link"];

    public static EquatableArray<string> OfEveryCommand { get; } =
        ["Command", "Raw", "Clone", "PrintMembers", "op_Equality", "op_Inequality", "Main", "_code"];

    /// <summary>The names that C# keeps for the accessors of these properties.</summary>
    public static IEnumerable<string> AccessorsOf(IEnumerable<string> properties) =>
        properties.SelectMany(name => new[] { "get_" + name, "set_" + name });
}

using ChipSdk.Generator.Model;
using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Spells the parts of a chip for generated code.</summary>
internal static class ChipText
{
    public const string Sdk = "global::ChipSdk";
    public const string Descriptions = "global::ChipSdk.Descriptions";
    public const string Bytes = "global::System.Span<byte>";
    public const string ReadOnlyBytes = "global::System.ReadOnlySpan<byte>";

    /// <summary>Spells a code in binary, grouped as the datasheet groups it.</summary>
    public static string Binary(uint bits, int length) => "0b" + BitPattern.Of(bits, length).ToString().Replace('-', '_').Replace(' ', '_');

    /// <summary>The compiler warns of a type name in lower case alone, unless it is escaped.</summary>
    public static string TypeName(string name) => name.All(letter => letter is >= 'a' and <= 'z') ? "@" + name : CSharpText.Identifier(name);

    public static string Roles(Role roles) => string.Join(" | ", RoleNames.Split(roles).Select(role => $"{Sdk}.Role.{role}"));

    /// <summary>Returns a user's summary as XML, or <paramref name="fallback"/> if there is none.</summary>
    public static string Doc(string summary, string fallback) => CSharpText.Xml(string.IsNullOrWhiteSpace(summary) ? fallback : summary);
}

using ChipSdk.Generator.Reading.Chips;

namespace ChipSdk.Generator.Emitting;

/// <summary>Spells the SDK's own names, codes and roles for generated code.</summary>
internal static class SdkText
{
    public const string Sdk = "global::ChipSdk";
    public const string Services = "global::ChipSdk.CompilerServices";
    public const string Bytes = "global::System.Span<byte>";
    public const string ReadOnlyBytes = "global::System.ReadOnlySpan<byte>";

    /// <summary>Spells a code in binary, grouped as the datasheet groups it.</summary>
    public static string Binary(ulong bits, int length) => "0b" + BitPattern.Of(bits, length).ToString().Replace('-', '_').Replace(' ', '_');

    public static string Code(BitPattern code) => $"new({Binary(code.Bits, code.Length)}, {code.Length})";

    public static string Code(CommandCall call) => Code(Binary(call.Bits, call.Command.Length), call.Command);

    /// <summary>Spells a code of a command, given an expression for its bits.</summary>
    public static string Code(string bits, CommandModel command) =>
        $"new({bits}, {command.Length}{(command.Wait > 0 ? $", {command.Wait}" : "")})";

    /// <summary>Spells a call as an item of a list, with the datasheet's words beside it.</summary>
    public static string CodeLine(CommandCall call) => $"{Code(call)}, // {call}";

    public static string Pattern(BitPattern code) => Pattern(code.Bits, code.Mask, code.Length);

    public static string Pattern(ulong bits, ulong mask, int length) =>
        $"new(Bits: {Binary(bits, length)}, Mask: {Binary(mask, length)}, Length: {length})";

    public static string Numbers(IEnumerable<int> values) => string.Join(", ", values.Select(value => CSharpText.Number(value)));

    public static string Roles(Role roles) => string.Join(" | ", RoleNames.Split(roles).Select(role => $"{Sdk}.Role.{role}"));

    /// <summary>Lists names as in "A, B or C".</summary>
    public static string Alternatives(string[] names) =>
        names.Length == 1 ? names[0] : $"{string.Join(", ", names.Take(names.Length - 1))} or {names.Last()}";

    /// <summary>Returns a user's summary as XML, or <paramref name="fallback"/> if there is none.</summary>
    public static string Doc(string summary, string fallback) => CSharpText.Xml(string.IsNullOrWhiteSpace(summary) ? fallback : summary);
}

using System.Globalization;

namespace ChipSdk.Hosting;

/// <summary>What a key of the configuration holds.</summary>
/// <param name="MustBe">What is allowed, for an error message.</param>
/// <param name="Tidy">Spells a value as the binder reads it, or returns null for one that the binder would misread.</param>
internal sealed record KeyKind(string MustBe, Func<string, string?> Tidy)
{
    public static KeyKind Text { get; } = new("text", text => text);

    public static KeyKind Flag { get; } = Text with { MustBe = "true or false" };

    public static KeyKind Time { get; } = Text with { MustBe = "a time of day from 00:00 to 23:59" };

    public static KeyKind Number { get; } = new("a whole number", ToDecimal);

    public static KeyKind Numbers { get; } = new("a list of whole numbers", ToDecimal);

    /// <summary>An array of sections, which are each bound by themselves.</summary>
    public static KeyKind Sections { get; } = new("an array of sections", _ => null);

    public static KeyKind UpTo(int most) =>
        new($"from 1 to {most}", text => int.TryParse(ToDecimal(text), out int number) && number >= 1 && number <= most ? $"{number}" : null);

    /// <summary>The binder would take any number for an enum.</summary>
    public static KeyKind Choice(params string[] choices) =>
        new(string.Join(" or ", choices), text => choices.Contains(text, StringComparer.OrdinalIgnoreCase) ? text : null);

    private static string ToDecimal(string text) =>
        text is ['0', 'x' or 'X', .. string digits] && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out uint number)
            ? $"{number}"
            : text;
}

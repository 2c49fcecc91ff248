using System.CommandLine;
using System.CommandLine.Parsing;
using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;

namespace ChipSdk.Tool;

/// <summary>Makes the kinds of option that several commands have, each with an error that says what is allowed.</summary>
internal static partial class OptionKinds
{
    public static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>A value that <paramref name="parse"/> reads. Where that gives null, the error says what is allowed.</summary>
    public static Option<T?> Value<T>(string name, string helpName, string description, Func<string, T?> parse, string allowed)
        where T : struct => new(name)
        {
            HelpName = helpName,
            Description = description,
            CustomParser = result => Read(result, result.Tokens[0].Value, name, parse, allowed),
        };

    /// <summary>A whole number, in decimal or after <c>0x</c>.</summary>
    public static Option<int?> Number(string name, string helpName, int from, int to, string description) =>
        Value(name, helpName, description, text => ParseNumber(text, from, to), Range(from, to));

    /// <summary>Texts with commas between them. The option may also be repeated.</summary>
    public static Option<string[]> Texts(string name, string helpName, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result => [.. ItemsOf(result)],
    };

    /// <summary>The same for numbers.</summary>
    public static Option<int[]> Numbers(string name, string helpName, int from, int to, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result =>
            [.. ItemsOf(result).Select(item => Read(result, item, name, text => ParseNumber(text, from, to), Range(from, to)))],
    };

    /// <summary>One of some values of an enum, by its name in any case.</summary>
    public static Option<T?> Choice<T>(string name, string description, params T[] choices)
        where T : struct, Enum
    {
        Dictionary<string, T?> byWord = choices.ToDictionary(choice => choice.ToString().ToLowerInvariant(), choice => (T?)choice);
        string allowed = $"one of {string.Join(", ", byWord.Keys)}";
        return Value(name, string.Join('|', byWord.Keys), description, text => byWord.GetValueOrDefault(text.ToLowerInvariant()), allowed);
    }

    /// <summary>Returns the numbers of a size such as <c>4</c> or <c>4x2</c>, and none for any other text.</summary>
    public static int[] SidesIn(string size) =>
        [.. OneOrTwoSides().Match(size).Groups["side"].Captures.Select(side => int.Parse(side.Value, CultureInfo.InvariantCulture))];

    public static bool Has(this ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>Throws if any of the options was given, since it would be ignored. The reason follows the option's name.</summary>
    public static void Refuse(this ParseResult parsed, string reason, params IEnumerable<Option> options)
    {
        if (options.FirstOrDefault(parsed.Has) is Option given)
        {
            throw new ToolException($"{given.Name} {reason}.");
        }
    }

    private static IEnumerable<string> ItemsOf(ArgumentResult result) =>
        result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries));

    private static T Read<T>(ArgumentResult result, string text, string name, Func<string, T?> parse, string allowed)
        where T : struct
    {
        T? value = parse(text);
        if (value is null)
        {
            result.AddError($"{name} is '{text}', but must be {allowed}.");
        }

        return value.GetValueOrDefault();
    }

    private static string Range(int from, int to) => $"a whole number from {from} to {to}";

    private static int? ParseNumber(string text, int from, int to)
    {
        var converter = new Int32Converter();
        int? number = converter.IsValid(text) ? (int?)converter.ConvertFromInvariantString(text) : null;
        return number >= from && number <= to ? number : null;
    }

    [GeneratedRegex("^(?<side>[0-9]{1,9})( *[xX× ] *(?<side>[0-9]{1,9}))?$")]
    private static partial Regex OneOrTwoSides();
}

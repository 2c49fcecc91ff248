using System.CommandLine;
using System.CommandLine.Parsing;
using System.ComponentModel;

namespace ChipSdk.Tool;

/// <summary>Makes the kinds of option that several commands have, each with an error that says what is allowed.</summary>
internal static class OptionKinds
{
    public static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>A whole number, in decimal or after <c>0x</c>.</summary>
    public static Option<int?> Number(string name, string helpName, int from, int to, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = result => ParseNumber(result, result.Tokens[0].Value, name, from, to),
    };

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
        CustomParser = result => [.. ItemsOf(result).Select(item => ParseNumber(result, item, name, from, to))],
    };

    /// <summary>One of some values of an enum, by its name in any case.</summary>
    public static Option<T?> Choice<T>(string name, string description, params T[] choices)
        where T : struct, Enum
    {
        string[] words = [.. choices.Select(choice => choice.ToString().ToLowerInvariant())];
        return new Option<T?>(name) { HelpName = string.Join('|', words), Description = description, CustomParser = Parse };

        T? Parse(ArgumentResult result)
        {
            string text = result.Tokens[0].Value;
            int index = Array.IndexOf(words, text.ToLowerInvariant());
            if (index < 0)
            {
                result.AddError($"{name} is '{text}', but must be one of {string.Join(", ", words)}.");
                return null;
            }

            return choices[index];
        }
    }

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

    private static int ParseNumber(ArgumentResult result, string text, string name, int from, int to)
    {
        var converter = new Int32Converter();
        int number = converter.IsValid(text) ? (int)converter.ConvertFromInvariantString(text)! : int.MinValue;
        if (number < from || number > to)
        {
            result.AddError($"{name} is '{text}', but must be a whole number from {from} to {to}.");
        }

        return number;
    }
}

using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using ChipSdk.Generator.Diagnostics;
using ChipSdk.Tool.Checking;
using ChipSdk.Tool.Creating;
using ChipSdk.Tool.Decoding;
using ChipSdk.Tool.Doctor;
using ChipSdk.Tool.Listing;
using ChipSdk.Tool.Probing;
using ChipSdk.Tool.Showing;
using ChipSdk.Tool.Terminal;

namespace ChipSdk.Tool;

/// <summary>Parses the arguments, runs a command, and turns its failure into a message and an exit code.</summary>
internal static class CommandLine
{
    public const string Name = "chipsdk";

    public static async Task<int> RunAsync(string[] args, Host host, CancellationToken cancellation = default)
    {
        // Without response files, a text that starts with @ stays a text.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = CreateRoot(host).Parse(args.Length == 0 ? ["--help"] : args, parsing);
        string? mistake = parsed.Action is HelpWithExamples ? null : FindUnknownWord(parsed);
        mistake ??= parsed.Errors.Count > 0 ? parsed.Errors[^1].Message.ReplaceLineEndings("").Replace('\t', ' ') : null;
        if (mistake is not null)
        {
            string command = parsed.CommandResult.Command is ToolCommand known ? $"{Name} {known.Name}" : Name;
            host.Error.WriteSafeLine($"{Name}: {mistake} See '{command} --help'.");
            return ExitCode.Failed;
        }

        try
        {
            var invocation = new InvocationConfiguration { Output = host.Out, Error = host.Error, EnableDefaultExceptionHandler = false };
            return await parsed.InvokeAsync(invocation, cancellation);
        }
        catch (Exception error) when (Failure.LinesOf(error) is string[] lines)
        {
            Array.ForEach(lines, host.Error.WriteSafeLine);
            return ExitCode.Failed;
        }
    }

    private static Command CreateRoot(Host host) => new(Name, "See a Holtek display and its bus, with or without the hardware.")
    {
        new DecodeCommand(host),
        new ShowCommand(host),
        new CheckCommand(host),
        new NewCommand(host),
        new ProbeCommand(host),
        new DoctorCommand(host),
        new ListCommand(host),
        new HelpOption { Action = new HelpWithExamples() },
        new VersionOption(),
    };

    // The parser takes an option that it does not know for a text or a file, and then blames the next word, or none.
    private static string? FindUnknownWord(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string[] names = [.. command.Options.Select(option => option.Name), .. command.Subcommands.Select(each => each.Name)];
        string? word = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Except(parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash))
            .Select(token => token.Value)
            .Where(text => (text is ['-', '-', char letter, ..] && char.IsLetter(letter)) || names.Contains($"-{text}"))
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault();
        if (word is null)
        {
            return null;
        }

        string advice = command.Arguments.Count == 0 ? "" : $" If it is the {command.Arguments[0].Name}, put it last, after --.";
        string? nearest = NearestName.Of(word.Split('=')[0], names);
        return $"'{word}' is not known here.{(nearest is null ? advice : $" Did you mean {nearest}?")}";
    }
}

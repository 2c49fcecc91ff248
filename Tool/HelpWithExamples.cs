using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace ChipSdk.Tool;

/// <summary>Prints the usual help, and then a command's examples, or one of each command.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);

        TextWriter output = parseResult.InvocationConfiguration.Output;
        Command asked = parseResult.CommandResult.Command;
        IEnumerable<string> examples = asked is ToolCommand command
            ? ExamplesOf(command)
            : asked.Subcommands.OfType<ToolCommand>().Select(each => ExamplesOf(each).First());
        output.WriteLine("Examples:");
        foreach (string example in examples)
        {
            output.WriteLine(example);
        }

        return ExitCode.Success;
    }

    private static IEnumerable<string> ExamplesOf(ToolCommand command) =>
        command.Examples.Select(arguments => $"  {CommandLine.Name} {command.Name} {arguments}".TrimEnd());
}

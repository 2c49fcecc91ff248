using ChipSdk.Tool.Loading;

namespace ChipSdk.Tool;

/// <summary>Words the exceptions that a user's mistake causes.</summary>
internal static class Failure
{
    /// <summary>Returns null for any other exception, which is a fault of the tool.</summary>
    public static string[]? LinesOf(Exception error) => error switch
    {
        CompilerException compiler => compiler.Lines,
        ToolException or IOException or InvalidDataException or UnauthorizedAccessException or TimeoutException =>
            [$"{CommandLine.Name}: {error.Message}"],

        // The libraries check what the options hold. The names of their parameters would only confuse.
        ArgumentException argument =>
            [$"{CommandLine.Name}: {error.Message.Replace($" (Parameter '{argument.ParamName}')", "", StringComparison.Ordinal)}"],
        _ => null,
    };
}

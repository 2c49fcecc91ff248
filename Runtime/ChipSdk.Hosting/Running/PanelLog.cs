using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting;

/// <summary>Every line that a hosted panel logs.</summary>
internal static partial class PanelLog
{
    /// <summary>An exception's own message names only the first chip that failed.</summary>
    public static string Describe(Exception fault) => fault is ChipIOException { FailedChips: { Count: > 1 } chips }
        ? $"Chips {string.Join(", ", chips)} failed. {fault.Message}"
        : fault.Message;

    [LoggerMessage(1, LogLevel.Information, "{Panel} runs on {Chips}, with {Wiring}.")]
    public static partial void Started(this ILogger log, string panel, string chips, PanelWiring wiring);

    [LoggerMessage(2, LogLevel.Information, "{Panel} runs on the simulator, since the configuration has no {Section}:Bus.")]
    public static partial void StartedWithoutWiring(this ILogger log, string panel, string section);

    // The stack trace of a bus fault says nothing that its message does not.
    [LoggerMessage(3, LogLevel.Warning, "{Panel} has a bus fault, and keeps trying. {Reason}")]
    public static partial void BusFaultBegan(this ILogger log, string panel, string reason);

    [LoggerMessage(4, LogLevel.Information, "{Panel} has recovered from its bus fault, which lasted {Seconds:0.##} s.")]
    public static partial void BusFaultEnded(this ILogger log, string panel, double seconds);

    [LoggerMessage(5, LogLevel.Error, "The code that draws {Panel} threw an exception. It is still called for each frame.")]
    public static partial void DrawingFaultBegan(this ILogger log, Exception fault, string panel);

    [LoggerMessage(6, LogLevel.Information, "The code that draws {Panel} has recovered, after {Seconds:0.##} s.")]
    public static partial void DrawingFaultEnded(this ILogger log, string panel, double seconds);

    [LoggerMessage(7, LogLevel.Information, "{Panel} goes to brightness {Brightness} of 16.")]
    public static partial void Dimmed(this ILogger log, string panel, int brightness);

    [LoggerMessage(8, LogLevel.Information, "{Panel} has stopped, and is left {State}.")]
    public static partial void Stopped(this ILogger log, string panel, string state);

    [LoggerMessage(9, LogLevel.Warning, "{Panel} has stopped, but part of it may still be lit. {Reason}")]
    public static partial void NotBlanked(this ILogger log, string panel, string reason);

    [LoggerMessage(10, LogLevel.Error, "The sign cannot write Sign:StateFile, and keeps trying. {Reason}")]
    public static partial void NotSaved(this ILogger log, string reason);

    [LoggerMessage(11, LogLevel.Information, "The sign has written Sign:StateFile again.")]
    public static partial void SavedAgain(this ILogger log);

    [LoggerMessage(12, LogLevel.Warning, "Not all of {Path} could be restored, so it is set aside as {Aside}. {Reason}")]
    public static partial void SetAside(this ILogger log, string path, string aside, string reason);
}

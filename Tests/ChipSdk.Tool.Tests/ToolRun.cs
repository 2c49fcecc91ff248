using System.Text;

namespace ChipSdk.Tool.Tests;

/// <summary>One run of the tool, with its streams caught.</summary>
internal sealed record ToolRun(int ExitCode, string Out, string Error)
{
    public static ToolRun Of(params string[] args) => On(host => host, args);

    public static ToolRun WithInput(string input, params string[] args) =>
        On(host => host with { In = new MemoryStream(Encoding.UTF8.GetBytes(input)) }, args);

    public static ToolRun On(Func<Host, Host> change, params string[] args) => On(change, args, CancellationToken.None);

    public static ToolRun On(Func<Host, Host> change, string[] args, CancellationToken cancellation)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };

        // Time stands still, so that a slow machine prints no progress.
        Host host = change(new Host(Stream.Null, output, error) { Time = new TestClock() });

        // Off the test's own thread, whose context the awaits would wait for.
        int exitCode = Task.Run(() => CommandLine.RunAsync(args, host, cancellation), CancellationToken.None).GetAwaiter().GetResult();
        return new ToolRun(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Returns standard output, if the run went well.</summary>
    public string Success()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}{Out}");
        return Out;
    }

    /// <summary>Asserts that the run printed nothing but one line of error, which holds <paramref name="message"/>.</summary>
    public void AssertFails(string message)
    {
        Assert.Contains(message, Error, StringComparison.Ordinal);
        Assert.Matches(@"^chipsdk: \P{C}*\n\z", Error);
        Assert.Equal((2, ""), (ExitCode, Out));
    }
}

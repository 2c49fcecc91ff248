using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace ChipSdk.Hosting.Tests.Samples;

/// <summary>Runs the sample as a program, on a port of 127.0.0.1 that the system picks.</summary>
public partial class SignServiceTests
{
    [SignalFact]
    public async Task TheSampleShowsMessagesRefusesBadRequestsAndStopsOnSigterm()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using Process sample = Start();
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await ReadAddress(sample, patience.Token) };

            await PostUntilShown(client, "/messages", "Hi {red}", left: 32, width: 96, patience.Token);
            await PostUntilShown(client, "/alerts", "Door!", left: 0, width: 128, patience.Token);
            await CheckRefusals(client);
            Assert.Equal(HttpStatusCode.NoContent, (await client.DeleteAsync("/messages/hi")).StatusCode);
            Assert.Equal("Healthy", await client.GetStringAsync("/health"));

            using Process kill = Process.Start("sh", ["-c", $"kill -TERM {sample.Id}"]);
            string log = await sample.StandardOutput.ReadToEndAsync(patience.Token);
            await sample.WaitForExitAsync(patience.Token);
            Assert.Equal(0, sample.ExitCode);
            Assert.Contains("Sign has stopped, and is left blank.", log);
            Assert.DoesNotContain("Exception", log);
        }
        finally
        {
            sample.Kill();
        }
    }

    private static async Task CheckRefusals(HttpClient client)
    {
        (string Body, int Status, string Reason)[] cases =
        [
            ("{}", 400, "that is not empty"),
            ("""{"text": " "}""", 400, "that is not empty"),
            ("""{"text": 5}""", 400, "takes application/json"),
            ("""{"text": "\ud800"}""", 400, "takes application/json"),
            ("""{"text": "cut""", 400, "takes application/json"),
            ($$"""{"text": "{{new string('x', 2001)}}"}""", 422, "the limit is 2000"),
            ($$"""{"text": "{{new string('x', 40_000)}}"}""", 413, "32,000 bytes at most"),
        ];
        foreach ((string body, int status, string reason) in cases)
        {
            (HttpStatusCode actual, string answer) = await Post(client, "/messages", body);
            Assert.Equal(status, (int)actual);
            Assert.Contains(reason, answer);
        }
    }

    private static Process Start()
    {
        // The sample is built with the tests, into the same bin/CONFIGURATION/FRAMEWORK under its own folder.
        string binFolder = Path.GetRelativePath(Repository.PathOf("Tests/ChipSdk.Hosting.Tests"), AppContext.BaseDirectory);
        string program = Path.Combine(Repository.PathOf("Samples/SignService"), binFolder, "SignService.dll");
        return Process.Start(new ProcessStartInfo("dotnet", [program, "--urls", "http://127.0.0.1:0"])
        {
            RedirectStandardOutput = true,
            WorkingDirectory = Path.GetTempPath(),
        })!;
    }

    private static async Task<Uri> ReadAddress(Process sample, CancellationToken patience)
    {
        var log = new StringBuilder();
        while (await sample.StandardOutput.ReadLineAsync(patience) is string line)
        {
            log.AppendLine(line);
            if (Listening().Match(line) is { Success: true } match)
            {
                Assert.Contains("runs on the simulator, with WR on GPIO 22", log.ToString());
                return new Uri(match.Value);
            }
        }

        throw new InvalidOperationException($"The sample ended before it listened:\n{log}");
    }

    private static async Task<(HttpStatusCode Status, string Answer)> Post(HttpClient client, string path, string json)
    {
        using HttpResponseMessage response = await client.PostAsync(path, new StringContent(json, Encoding.UTF8, "application/json"));
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    /// <summary>An alert passes, so it is posted again each time, in case a slow machine has missed it.</summary>
    private static async Task PostUntilShown(HttpClient client, string path, string text, int left, int width, CancellationToken patience)
    {
        var expected = new Frame(width, 8);
        expected.DrawText((width - Font.Default.Measure(text).Width) / 2, 0, text);
        do
        {
            Assert.Equal(HttpStatusCode.OK, (await Post(client, path, $$"""{"text": "{{text}}", "id": "hi"}""")).Status);
            await Task.Delay(100, patience);
        }
        while (Frame.Parse(await client.GetStringAsync("/picture", patience)).CreateView(left, 0, width, 8).ToString() != expected.ToString());
    }

    [GeneratedRegex(@"(?<=Now listening on: )http://127\.0\.0\.1:\d+")]
    private static partial Regex Listening();

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class SignalFactAttribute : FactAttribute
    {
        public SignalFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows has no SIGTERM." : null;
    }
}

using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace ChipSdk.Hosting.Tests.Samples;

/// <summary>Runs the sample as a program, on a port of 127.0.0.1 that the system picks.</summary>
public partial class SignServiceTests
{
    [SignalFact]
    public async Task TheSampleShowsMessagesAndStopsOnSigterm()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using Process sample = Start();
        try
        {
            using HttpClient client = await Connect(sample, patience.Token);

            await PostUntilShown(client, "/messages", "Hi {red}", left: 32, width: 96, patience.Token);
            await PostUntilShown(client, "/alerts", "Door!", left: 0, width: 128, patience.Token);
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

    [SignalFact]
    public async Task WhatWasSentOutlivesAKill()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string file = Path.Combine(folder.FullName, "state", "sign.json");
        try
        {
            await RunUntilKilled(async client =>
            {
                await client.PutAsync("/display", Json("""{"on": false}"""));
                await client.PostAsync("/messages", Json("""{"text": "Tea", "id": "kettle", "icon": "cup"}"""));
                while (!File.Exists(file) || !File.ReadAllText(file).Contains("kettle"))
                {
                    await Task.Delay(50, patience.Token);
                }
            });
            await RunUntilKilled(async client =>
            {
                Assert.Equal("""[{"text":"Tea","id":"kettle","icon":"cup"}]""", await client.GetStringAsync("/messages"));
                Assert.Contains("\"on\":false", await client.GetStringAsync("/display"));
            });
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        async Task RunUntilKilled(Func<HttpClient, Task> use)
        {
            using Process sample = Start($"--Sign:StateFile={file}");
            try
            {
                using HttpClient client = await Connect(sample, patience.Token);
                await use(client);
            }
            finally
            {
                sample.Kill();
                await sample.WaitForExitAsync(patience.Token);
            }
        }
    }

    private static Process Start(params string[] settings)
    {
        // The sample is built with the tests, into the same bin/CONFIGURATION/FRAMEWORK under its own folder.
        string binFolder = Path.GetRelativePath(Repository.PathOf("Tests/ChipSdk.Hosting.Tests"), AppContext.BaseDirectory);
        string program = Path.Combine(Repository.PathOf("Samples/SignService"), binFolder, "SignService.dll");
        return Process.Start(new ProcessStartInfo("dotnet", [program, "--urls", "http://127.0.0.1:0", .. settings])
        {
            RedirectStandardOutput = true,
            WorkingDirectory = Path.GetTempPath(),
        })!;
    }

    private static async Task<HttpClient> Connect(Process sample, CancellationToken patience)
    {
        var log = new StringBuilder();
        while (await sample.StandardOutput.ReadLineAsync(patience) is string line)
        {
            log.AppendLine(line);
            if (Listening().Match(line) is { Success: true } match)
            {
                Assert.Contains("runs on the simulator, with WR on GPIO 22", log.ToString());
                return new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(match.Value) };
            }
        }

        throw new InvalidOperationException($"The sample ended before it listened:\n{log}");
    }

    private static StringContent Json(string json) => new(json, Encoding.UTF8, "application/json");

    /// <summary>An alert passes, so it is posted again each time, in case a slow machine has missed it.</summary>
    private static async Task PostUntilShown(HttpClient client, string path, string text, int left, int width, CancellationToken patience)
    {
        var expected = new Frame(width, 8);
        expected.DrawText((width - Font.Default.Measure(text).Width) / 2, 0, text);
        do
        {
            Assert.Equal(HttpStatusCode.OK, (await client.PostAsync(path, Json($$"""{"text": "{{text}}", "id": "hi"}"""), patience)).StatusCode);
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

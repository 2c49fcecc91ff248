using System.Text.Json.Nodes;

namespace ChipSdk.Hosting.Tests.Messages;

public sealed class StateFileTests : IDisposable
{
    private static readonly string s_frozen = File.ReadAllText(Repository.PathOf("Tests/ChipSdk.Hosting.Tests/Messages/Frozen2.0/sign.json"));

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public StateFileTests() => File.Copy(Repository.PathOf("Samples/SignService/icons/door.png"), PathOf("dot.png"));

    private string StateFile => PathOf("sign.json");

    private string[] Settings => [$"Sign:StateFile={StateFile}", $"Sign:IconFolder={_folder.FullName}"];

    // Release 2.0.0 wrote this format. Neither the file nor what it means may change.
    [Fact]
    public async Task TheFrozenFileOpensWhole()
    {
        File.WriteAllText(StateFile, s_frozen);

        // The clock reads four minutes after the file was saved.
        await using TestSign sign = await TestSign.StartAsync(Settings);

        var kettle = new MessageData
        {
            Text = "Tea is ready",
            Id = "home/kettle",
            Color = "#FF8000",
            Icon = "dot",
            Progress = 42.5,
            ProgressColor = "green",
            Hold = 5,
            Lifetime = 360,
            Repeat = 3,
            Passes = 2,
            Speed = 30,
            Entry = "scroll-up",
            Exit = "fade",
            Layout = "wrap",
            Priority = 1,
        };
        Assert.Equal([kettle, new MessageData { Text = "Żółw", Id = "pet" }], sign.Messages.GetEntries().Select(HostedSign.DataOf));
        Assert.Equal("Door", sign.Sign.Alerts.GetEntries().Single(entry => entry.Message.Id == "door").Message.Text);
        Assert.Equal((false, 3), (sign.Sign.Display.IsOn, sign.Sign.Display.Brightness));
        Assert.DoesNotContain('#', sign.Picture.ToString());
        Assert.Equal(s_frozen, File.ReadAllText(StateFile));
    }

    [Fact]
    public async Task WhatIsWrittenIsFormatOne()
    {
        await using TestSign sign = await TestSign.StartAsync(Settings);
        sign.Messages.Add(new Message("The program's own"));
        sign.Sign.Add(new MessageData { Text = "Tea", Id = "tea", Lifetime = 60 });
        sign.Sign.Display.Brightness = 3;

        sign.Run(1, secondsEach: 1);

        const string Expected = """
            {"format": 1, "savedAt": "2026-01-15T12:34:01+00:00", "on": true, "brightness": 3, "scheduled": 16,
             "messages": [{"text": "Tea", "id": "tea", "lifetime": 59}], "alerts": []}
            """;
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Expected), JsonNode.Parse(File.ReadAllText(StateFile))), File.ReadAllText(StateFile));
    }

    [Theory]
    [InlineData(100, 500)]
    [InlineData(-86_400, 600)]
    public async Task ACleanStopKeepsTheLastChangeAndTheSignStaysOn(int secondsDown, int lifetimeLeft)
    {
        await using (TestSign first = await TestSign.StartAsync(Settings))
        {
            first.Sign.Add(new MessageData { Text = "Tea", Lifetime = 600 });
            await first.App.StopAsync();
        }

        await using var second = new TestSign(Settings);
        second.Clock.WallClock += TimeSpan.FromSeconds(secondsDown);
        await second.StartAsync();

        Assert.Equal(TimeSpan.FromSeconds(lifetimeLeft), Assert.Single(second.Messages.GetEntries()).LifetimeLeft);
        Assert.Contains('#', second.Picture.ToString());
    }

    [Fact]
    public async Task TheFileIsWrittenAtMostOnceASecondAndOnlyAfterAChange()
    {
        await using TestSign sign = await TestSign.StartAsync(Settings);

        Assert.Equal(0, CountWrites(sign, _ => { }));
        Assert.Equal(10, CountWrites(sign, step => sign.Sign.Add(new MessageData { Text = $"{step}", Id = $"{step % 2}", Hold = 1 })));
        Assert.Equal(0, CountWrites(sign, step => sign.Messages.Add(new Message($"{step}") { Id = "own" })));

        sign.Clock.WallClock += TimeSpan.FromDays(30);
        Assert.Equal(1, CountWrites(sign, _ => { }));
    }

    [Fact]
    public async Task AKeptSignsFrameAllocatesNothing()
    {
        await using TestSign sign = await TestSign.StartAsync(Settings);
        sign.Sign.Add(new MessageData { Text = "The washing is done", Icon = "dot", Progress = 40, Lifetime = 3600, Entry = "scroll-up" });
        sign.Sign.Add(new MessageData { Text = "21°C", Exit = "dissolve" });
        sign.Run(250, secondsEach: 0.1);
        sign.Sign.Panel.Simulator!.ClearHistory();

        long before = GC.GetAllocatedBytesForCurrentThread();
        sign.Run(200, secondsEach: 0.1);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(sign.Sign.Panel.Simulator.Transfers, 50, 5000);
    }

    [Fact]
    public async Task ABrightnessLapsesIfTheScheduleChangedMeanwhile()
    {
        File.WriteAllText(StateFile, s_frozen);

        await using TestSign sign = await TestSign.StartAsync([.. Settings, "Panel:Brightness=9"]);

        Assert.Equal(9, sign.Sign.Display.Brightness);
    }

    [Theory]
    [InlineData("\"alerts\":[", "\"alerts\":", 0)]
    [InlineData("\"format\":1", "\"format\":2", 0)]
    [InlineData("\"on\":false,", "", 0)]
    [InlineData("\"alerts\":[", "\"alerts\":[null,", 2)]
    [InlineData("\"dot\"", "\"gone\"", 2)]
    [InlineData("42.5", "142", 1)]
    public async Task ADamagedFileIsSetAsideAndTheRestIsRestored(string part, string damage, int restored)
    {
        string damaged = s_frozen.Replace(part, damage);
        File.WriteAllText(StateFile, damaged);
        File.WriteAllText($"{StateFile}.damaged-1", "An earlier one");

        await using TestSign sign = await TestSign.StartAsync(Settings);

        Assert.Equal(("An earlier one", damaged), (File.ReadAllText($"{StateFile}.damaged-1"), File.ReadAllText($"{StateFile}.damaged-2")));
        Assert.Single(sign.Log.Take(), line => line.StartsWith("Warning", StringComparison.Ordinal) && line.Contains("sign.json.damaged-2"));
        Assert.Equal(restored, JsonNode.Parse(File.ReadAllText(StateFile))!["messages"]!.AsArray().Count);
    }

    [Fact]
    public async Task AFileThatCannotBeWrittenIsLoggedOnceAndTriedAgain()
    {
        await using TestSign sign = await TestSign.StartAsync(Settings);
        DirectoryInfo obstacle = Directory.CreateDirectory(StateFile);
        sign.Sign.Add(new MessageData { Text = "Tea" });
        sign.Run(3, secondsEach: 1);
        obstacle.Delete();
        sign.Run(1, secondsEach: 1);

        Assert.Equal(["Information", "Error", "Information"], sign.Log.Take().Select(line => line.Split(':')[0]));
        Assert.Contains("Tea", File.ReadAllText(StateFile));
    }

    [Fact]
    public async Task AMisspeltKeyOrAFolderFailsTheStart()
    {
        await using var misspelt = new TestSign("Sign:StateFil=x");
        await using var folder = new TestSign($"Sign:StateFile={_folder.FullName}");

        Assert.Contains("Sign:StateFil is unknown", (await Assert.ThrowsAsync<PanelStartException>(misspelt.StartAsync)).Message);
        Assert.Contains("Check Sign:StateFile", (await Assert.ThrowsAsync<PanelStartException>(folder.StartAsync)).Message);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    /// <summary>Runs ten seconds, with a change before each tenth of a second.</summary>
    private int CountWrites(TestSign sign, Action<int> change)
    {
        int writes = 0;
        for (int step = 0; step < 100; step++)
        {
            File.Delete(StateFile);
            change(step);
            sign.Run(1, secondsEach: 0.1);
            writes += File.Exists(StateFile) ? 1 : 0;
        }

        return writes;
    }
}

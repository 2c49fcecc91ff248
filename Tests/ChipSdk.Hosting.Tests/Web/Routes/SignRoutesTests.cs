using System.Text.Json;
using System.Text.Json.Nodes;

namespace ChipSdk.Hosting.Tests.Web.Routes;

public class SignRoutesTests
{
    [Fact]
    public async Task AMessageIsShownListedReplacedAndDeleted()
    {
        await using TestSign sign = await TestSign.StartAsync();
        var expected = new Frame(32, 8);
        expected.DrawText((32 - Font.Default.Measure("Hi").Width) / 2, 0, "Hi");

        Assert.Equal("""200 {"text":"Old","id":"a"}""", await sign.SendAsync("POST /messages", """{"text": "Old", "id": "a"}"""));
        await sign.SendAsync("POST /messages", """{"text": "Hi", "id": "a", "lifetime": 60}""");
        sign.Messages.Add(new Message("The program's") { Progress = 5 });
        sign.Run(1, secondsEach: 1);

        Assert.Equal($"200 {expected}".TrimEnd(), await sign.SendAsync("GET /picture"));
        Assert.Equal("""200 [{"text":"Hi","id":"a","lifetime":59},{"text":"The program\u0027s","progress":5}]""", await sign.SendAsync("GET /messages"));
        Assert.Equal("204", await sign.SendAsync("DELETE /messages/a"));
        Assert.Equal("404 No message has the id 'a'.", await sign.SendAsync("DELETE /messages/a"));
        Assert.Equal("200 Healthy", await sign.SendAsync("GET /health"));
    }

    [Theory]
    [InlineData("home/door", "/messages/home/door")]
    [InlineData("home/door", "/messages/home%2Fdoor")]
    [InlineData("home%2Fdoor", "/messages/home%252Fdoor")]
    [InlineData("/a//b/", "/messages//a//b/")]
    [InlineData("a/messages/b", "/messages/a/messages/b")]
    [InlineData("żółw + 50% ?#", "/messages/%C5%BC%C3%B3%C5%82w%20+%2050%25%20%3F%23")]
    [InlineData("..", "/messages?id=..")]
    [InlineData("\0", "/messages?id=%00")]
    public async Task AnyIdCanBeDeleted(string id, string path)
    {
        await using TestSign sign = await TestSign.StartAsync();
        await sign.SendAsync("POST /alerts", JsonSerializer.Serialize(new { text = "Door", id }));
        Assert.Contains("Door", await sign.SendAsync("GET /alerts"));

        Assert.Equal("204", await sign.SendAsync($"DELETE {path}"));
        Assert.Equal(0, sign.Sign.Alerts.Count);
    }

    [Fact]
    public async Task TheDisplayIsSwitchedAndDimmedWholeOrNotAtAll()
    {
        await using TestSign sign = await TestSign.StartAsync();
        sign.Messages.Add(new Message((frame, _) => frame.Fill()));

        Assert.Equal("""200 {"on":false,"brightness":3}""", await sign.SendAsync("PUT /display", """{"on": false, "brightness": 3}"""));
        Assert.StartsWith("400 The brightness is '17'", await sign.SendAsync("PUT /display", """{"on": true, "brightness": 17}"""));
        Assert.StartsWith("400 The field 'on' must", await sign.SendAsync("PUT /display", """{"on": "yes"}"""));
        Assert.Equal("""200 {"on":false,"brightness":3}""", await sign.SendAsync("GET /display"));
        sign.Run(1);
        Assert.Equal(0, sign.Picture.GetBrightness(0, 0));

        await sign.SendAsync("PUT /display", """{"on": true}""");
        sign.Run(1);
        Assert.Equal(3, sign.Picture.GetBrightness(0, 0));
    }

    [Fact]
    public async Task BadInputGetsAStatusAndItsCause()
    {
        await using TestSign sign = await TestSign.StartAsync();
        sign.Messages.Capacity = 1;
        await sign.SendAsync("POST /messages", """{"text": "First"}""");

        Assert.StartsWith("400 The field 'txt' is unknown", await sign.SendAsync("POST /messages", """{"txt": "a"}"""));
        Assert.StartsWith("400 The id is missing", await sign.SendAsync("DELETE /messages"));
        Assert.StartsWith("415 The Content-Type", await sign.SendAsync("POST /messages"));
        Assert.StartsWith("422 The playlist is full", await sign.SendAsync("POST /messages", """{"text": "Second"}"""));
        Assert.StartsWith("422 The text has 31988 characters", await sign.SendAsync("POST /alerts", Body(32_000)));
        Assert.StartsWith("413 The body is over", await sign.SendAsync("POST /alerts", Body(32_001)));
        Assert.StartsWith("413 The body is over", await sign.SendAsync("POST /alerts", Body(32_001), "Transfer-Encoding: chunked"));

        static string Body(int bytes) => $$"""{"text": "{{new string('x', bytes - 12)}}"}""";
    }

    [Fact]
    public async Task SixteenClientsLoseNoMessageWhileTheSignRuns()
    {
        await using TestSign sign = await TestSign.StartAsync();
        sign.Messages.Capacity = 16 * 20;

        Task<string[][]> burst = Task.WhenAll(Enumerable.Range(0, 16).Select(client => Task.Run(() => RunClientAsync(client))));
        while (!burst.IsCompleted)
        {
            sign.Run(1, secondsEach: 0.5);
            await Task.Delay(1);
        }

        Assert.All((await burst).SelectMany(answers => answers), answer => Assert.StartsWith("20", answer));
        IEnumerable<string> kept = Enumerable.Range(0, 16).SelectMany(client => Enumerable.Range(0, 10).Select(step => $"{client}/{2 * step}"));
        JsonArray listed = JsonNode.Parse((await sign.SendAsync("GET /messages"))[4..])!.AsArray();
        Assert.Equal(kept.Order(), listed.Select(message => (string)message!["id"]!).Order());
        Assert.Equal("200 Healthy", await sign.SendAsync("GET /health"));

        async Task<string[]> RunClientAsync(int client)
        {
            List<string> answers = [];
            for (int step = 0; step < 20; step++)
            {
                answers.Add(await sign.SendAsync("POST /messages", $$"""{"text": "Number {{step}}", "id": "{{client}}/{{step}}"}"""));
                answers.Add(await sign.SendAsync(step % 2 == 1 ? $"DELETE /messages/{client}/{step}" : step % 4 == 0 ? "GET /messages" : "GET /picture"));
            }

            return [.. answers];
        }
    }
}

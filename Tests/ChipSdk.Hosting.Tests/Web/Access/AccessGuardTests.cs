using System.Net;
using ChipSdk.Web;
using Microsoft.AspNetCore.Http;

namespace ChipSdk.Hosting.Tests.Web.Access;

public class AccessGuardTests
{
    private const string Hello = """{"text": "Hello"}""";

    [Theory]
    [InlineData(200)]
    [InlineData(200, "Host: localhost:5000", "Origin: http://localhost:5000")]
    [InlineData(200, "Host: [::1]:5000", "Sec-Fetch-Site: same-origin")]
    [InlineData(403, "Host: sign.example")]
    [InlineData(403, "Host: xn--0")]
    [InlineData(403, "Host: localhost.example", "Origin: http://localhost.example")]
    [InlineData(403, "Origin: http://other.example")]
    [InlineData(403, "Origin: null")]
    [InlineData(403, "Host: localhost:5000", "Origin: http://localhost:8000")]
    [InlineData(403, "Sec-Fetch-Site: same-site")]
    [InlineData(403, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document")]
    [InlineData(403, "X-Forwarded-For: 192.0.2.7")]
    public async Task WithNoTokenOnlyThisComputersOwnNameAndPagesAreServed(int status, params string[] headers)
    {
        await using TestSign sign = await TestSign.StartAsync();

        Assert.StartsWith($"{status}", await sign.SendAsync("POST /messages", Hello, headers));
        Assert.Equal(status == 200 ? 1 : 0, sign.Messages.Count);
    }

    [Theory]
    [InlineData("document", "200")]
    [InlineData("iframe", "403")]
    [InlineData("image", "403")]
    public async Task AnotherSiteMayLinkHereButEmbedNothing(string destination, string status)
    {
        await using TestSign sign = await TestSign.StartAsync();

        Assert.StartsWith(status, await sign.SendAsync("GET /picture", null, "Sec-Fetch-Site: cross-site", $"Sec-Fetch-Dest: {destination}"));
    }

    [Theory]
    [InlineData("192.0.2.7", "localhost", 403)]
    [InlineData("192.0.2.7", "192.0.2.1", 403)]
    [InlineData("192.0.2.1", "192.0.2.1", 200)]
    [InlineData("::ffff:127.0.0.1", "localhost", 200)]
    public async Task AClientElsewhereIsRefusedWhateverItCallsUs(string client, string host, int status)
    {
        using var guard = new AccessGuard(token: null);

        Assert.Equal(status, await AskAsync(guard, client, host));
    }

    [Fact]
    public async Task WithATokenAHostThatIsWrongAsPunycodeIsStillComparedWithTheOrigin()
    {
        await using TestSign sign = await TestSign.StartAsync("Web:Token=sesame");
        string[] headers = ["Authorization: Bearer sesame", "Host: xn--0"];

        Assert.StartsWith("403", await sign.SendAsync("POST /messages", Hello, [.. headers, "Origin: http://other.example"]));
        Assert.StartsWith("200", await sign.SendAsync("POST /messages", Hello, [.. headers, "Origin: http://xn--0"]));
    }

    [Fact]
    public async Task WithATokenEveryRouteButTheHealthCheckNeedsIt()
    {
        await using TestSign sign = await TestSign.StartAsync("Web:Token=open:sesame");
        string[] routes = ["GET /messages", "POST /messages", "DELETE /messages/a", "GET /alerts", "POST /alerts", "GET /display", "PUT /display", "GET /picture"];
        string password = $"Authorization: Basic {Convert.ToBase64String("anyone:open:sesame"u8)}";

        foreach (string route in routes)
        {
            Assert.StartsWith("401 The request needs", await sign.SendAsync(route, Hello));
        }

        foreach (string wrong in (string[])["Bearer open", "Bearer open:sesame2", "Bearer", "open:sesame", "Basic !!", "Basic"])
        {
            Assert.StartsWith("401", await sign.SendAsync("POST /messages", Hello, $"Authorization: {wrong}"));
        }

        Assert.StartsWith("403", await sign.SendAsync("POST /messages", Hello, password, "Origin: http://other.example"));
        Assert.Equal(0, sign.Messages.Count);
        Assert.Equal("200 Healthy", await sign.SendAsync("GET /health", null, "Host: sign.example"));
        Assert.StartsWith("200", await sign.SendAsync("POST /messages", Hello, "Authorization: bearer open:sesame", "Host: sign.example"));
        Assert.StartsWith("200", await sign.SendAsync("POST /messages", Hello, password));
    }

    [Theory]
    [InlineData("Web:Tokn=secret", "Web:Tokn is unknown")]
    [InlineData("Web:Token=sécret", "Web:Token must be ASCII")]
    public void AWrongKeyIsNamedAndItsValueIsNot(string setting, string problem)
    {
        string message = Assert.Throws<PanelStartException>(() => new TestSign(setting)).Message;

        Assert.Contains(problem, message);
        Assert.DoesNotContain("cret", message);
    }

    [Fact]
    public async Task AClientPastItsRateWaitsAndOthersDoNot()
    {
        using var guard = new AccessGuard(token: null);
        int served = 0;

        while (served < 100_000 && await AskAsync(guard, "127.0.0.1", "localhost") == 200)
        {
            served++;
        }

        Assert.InRange(served, 2000, 99_999);
        Assert.Equal(200, await AskAsync(guard, "::1", "localhost"));
    }

    /// <summary>Asks the guard with no socket, as a server at 192.0.2.1.</summary>
    private static async Task<int?> AskAsync(AccessGuard guard, string client, string host)
    {
        var context = new DefaultHttpContext();
        (context.Connection.RemoteIpAddress, context.Connection.LocalIpAddress) = (IPAddress.Parse(client), IPAddress.Parse("192.0.2.1"));
        context.Request.Host = new HostString(host);
        object? result = await guard.InvokeAsync(new DefaultEndpointFilterInvocationContext(context), _ => new ValueTask<object?>(Results.Ok()));
        return ((IStatusCodeHttpResult)result!).StatusCode;
    }
}

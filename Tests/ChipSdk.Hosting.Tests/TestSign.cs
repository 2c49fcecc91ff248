using ChipSdk.Simulation;
using ChipSdk.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting.Tests;

/// <summary>A web host with a simulated sign, on a port of 127.0.0.1 that the system picks. A test steps through its frames.</summary>
internal sealed class TestSign : IAsyncDisposable
{
    /// <param name="settings">Keys with their sections, as <c>Sign:StateFile=x</c>.</param>
    public TestSign(params string[] settings)
        : this(new ConfigurationBuilder().AddCommandLine(settings).Build(), contentRoot: null)
    {
    }

    public TestSign(IConfiguration settings, string? contentRoot)
    {
        Messages = new Playlist(Clock);
        var board = new Signboard(Clock);
        board.AddZone(Messages);
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = contentRoot });
        builder.Configuration.AddCommandLine(["Panel:Simulate=true"]).AddConfiguration(settings);
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Logging.AddProvider(Log);
        builder.Services.AddRoutingCore().AddSingleton<TimeProvider>(Clock).AddSign<I2cSign>(board, Messages);
        App = builder.Build();
        App.MapSign();
    }

    public WebApplication App { get; }

    public TestClock Clock { get; } = new();

    public LogRecorder Log { get; } = new();

    public Playlist Messages { get; }

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public HostedSign Sign => App.Services.GetRequiredService<HostedSign>();

    public Picture Picture => Sign.Panel.Simulator!.Picture;

    public static async Task<TestSign> StartAsync(params string[] settings)
    {
        var sign = new TestSign(settings);
        await sign.StartAsync();
        return sign;
    }

    public async Task StartAsync()
    {
        await App.StartAsync();
        Client.BaseAddress = new Uri(App.Urls.Single());
    }

    public void Run(int frames, double secondsEach = 0.02)
    {
        for (int frame = 0; frame < frames; frame++)
        {
            Clock.Jump(TimeSpan.FromSeconds(secondsEach));
        }
    }

    /// <summary>Sends a request such as <c>GET /messages</c>, with headers such as <c>Host: x</c>, and returns the status and the body.</summary>
    public async Task<string> SendAsync(string line, string? json = null, params string[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(line.Split(' ')[0]), line.Split(' ')[1]);
        request.Content = json is null ? null : new StringContent(json, null, "application/json");
        foreach (string[] header in headers.Select(header => header.Split(": ")))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        using HttpResponseMessage response = await Client.SendAsync(request);
        return $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}".TrimEnd();
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await App.DisposeAsync();
    }
}

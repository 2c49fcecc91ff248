using ChipSdk.Boards;
using ChipSdk.Descriptions;
using ChipSdk.Simulation;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting.Tests;

[Panel(64, 8)]
[Tile<Sure3208>(0, 0, Across = 2)]
internal sealed partial class SerialSign;

[Panel(32, 8)]
[Tile<AdafruitMini8x8>(0, 0, Across = 4)]
internal sealed partial class I2cSign;

/// <summary>A real host with one panel, whose frames a test steps through.</summary>
internal sealed class TestHost<TPanel> : IDisposable
    where TPanel : IDescribedPanel
{
    private readonly IHost _host;

    /// <param name="settings">The panel's keys, as <c>Key=value</c> with spaces between.</param>
    /// <param name="content">What to show; by default every pixel lit.</param>
    /// <param name="clock">The clock, if the content needs it too.</param>
    /// <param name="ports">What stands in for this computer's ports. By default there are none.</param>
    public TestHost(string settings, IAnimation? content = null, TestClock? clock = null, Ports? ports = null)
        : this(settings, builder => builder.Services.AddPanel<TPanel>(content ?? new CallbackAnimation((frame, _) => frame.Fill())), clock, ports)
    {
    }

    /// <summary>Builds a host in Development, to which <paramref name="setUp"/> adds the panel.</summary>
    public TestHost(string settings, Action<HostApplicationBuilder> setUp, TestClock? clock = null, Ports? ports = null)
    {
        Clock = clock ?? new TestClock();
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new() { EnvironmentName = Environments.Development });
        builder.Configuration.AddCommandLine([.. settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(setting => $"Panel:{setting}")]);
        builder.Logging.AddProvider(Log);
        builder.Services.AddSingleton<TimeProvider>(Clock);
        builder.Services.AddSingleton(ports ?? TestPorts.None);
        setUp(builder);
        _host = builder.Build();
    }

    public TestClock Clock { get; }

    public LogRecorder Log { get; } = new();

    public IServiceProvider Services => _host.Services;

    public HostedPanel<TPanel> Hosted => Services.GetRequiredService<HostedPanel<TPanel>>();

    public VirtualHardware Simulator => Hosted.Simulator!;

    public Task StartAsync() => _host.StartAsync();

    public Task StopAsync() => _host.StopAsync();

    public async Task<HealthReportEntry> CheckHealthAsync() => (await Services.GetRequiredService<HealthCheckService>().CheckHealthAsync()).Entries["Panel"];

    public void Run(int frames, double secondsEach = 0.02)
    {
        for (int frame = 0; frame < frames; frame++)
        {
            Clock.Jump(TimeSpan.FromSeconds(secondsEach));
        }
    }

    public void Dispose() => _host.Dispose();
}

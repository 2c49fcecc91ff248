using ChipSdk.Simulation;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.Web;

/// <summary>Shows a console program's simulated panels in a browser, until it is disposed.</summary>
public sealed class PanelPage : IDisposable
{
    private const string DefaultUrls = "http://127.0.0.1:5000";

    private readonly WebApplication _server;

    internal PanelPage(PanelPageOptions options, PageContent content)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Configuration.AddEnvironmentVariables();
        builder.WebHost.UseKestrelCore().UseUrls(options.Urls ?? builder.Configuration["ASPNETCORE_URLS"] ?? DefaultUrls);
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, Guest>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));
        _server = builder.Build();
        try
        {
            PageRoutes.Map(_server, content);

            // Off the caller's thread, whose context the server's awaits would wait for.
            Task.Run(() => _server.StartAsync()).GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            ((IDisposable)_server).Dispose();
            if (error.InnerException is AddressInUseException)
            {
                throw new IOException($"{error.Message} Choose another port with PanelPageOptions.Urls, or the tool's --urls.", error);
            }

            throw;
        }

        Address = new Uri(_server.Urls.First());
    }

    /// <summary>Where the page is.</summary>
    public Uri Address { get; }

    /// <summary>Serves the page at <c>http://127.0.0.1:5000</c>, and prints that on standard error.</summary>
    /// <param name="simulators">What <see cref="Simulator.Start{TPanel}"/> returned, for each panel to show.</param>
    /// <exception cref="IOException">The port is in use.</exception>
    public static PanelPage Start(params VirtualHardware[] simulators) => Start(new PanelPageOptions(), simulators);

    /// <summary>Serves the page, and prints its address on standard error.</summary>
    /// <param name="options">The address and the face.</param>
    /// <param name="simulators">What <see cref="Simulator.Start{TPanel}"/> returned, for each panel to show.</param>
    /// <exception cref="IOException">The port is in use, or the face cannot be opened.</exception>
    /// <exception cref="InvalidDataException">The face is no SVG that can be shown.</exception>
    public static PanelPage Start(PanelPageOptions options, params VirtualHardware[] simulators)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(simulators);
        if (simulators.Length == 0 || simulators.Any(simulator => simulator?.RunningPanel is null))
        {
            throw new ArgumentException("Give one or more panels that Simulator.Start has started. Bare chips have no page.", nameof(simulators));
        }

        FaceDrawing? face = FaceDrawing.Load(options.Face);
        PageDisplay[] displays = [.. simulators.Select((simulator, index) => PageDisplay.Of(simulator, index == 0 ? face : null))];
        var page = new PanelPage(options, new PageContent { Displays = displays });
        Console.Error.WriteLine($"The display is at {page.Address}");
        return page;
    }

    /// <summary>Stops serving the page. The panels go on.</summary>
    public void Dispose() => Task.Run(async () =>
    {
        await _server.StopAsync();
        await _server.DisposeAsync();
    }).GetAwaiter().GetResult();

    /// <summary>The usual lifetime takes Ctrl+C for itself, and the program would then go on with no page.</summary>
    private sealed class Guest : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}

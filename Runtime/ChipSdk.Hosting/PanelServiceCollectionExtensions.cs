using System.Diagnostics.Metrics;
using ChipSdk.Descriptions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace ChipSdk.Hosting;

/// <summary>Adds a panel to a .NET host.</summary>
public static class PanelServiceCollectionExtensions
{
    /// <summary>
    /// Runs a panel for as long as the host runs, and shows an animation on it. The wiring and the dimming come from configuration.
    /// This also adds a <see cref="HostedPanel{TPanel}"/>, metrics, and a health check that has the section's name.
    /// </summary>
    /// <typeparam name="TPanel">A class with a <c>[Panel]</c> attribute, or a shipped board.</typeparam>
    /// <param name="services">The host's services.</param>
    /// <param name="content">What to show, such as a <see cref="Signs.Signboard"/>. It is drawn for each frame, even after it
    /// has ended.</param>
    /// <param name="section">The section of configuration.</param>
    /// <exception cref="InvalidOperationException">The host has a panel of this class, or in this section, already.</exception>
    public static IServiceCollection AddPanel<TPanel>(this IServiceCollection services, IAnimation content, string section = "Panel")
        where TPanel : IDescribedPanel
    {
        ArgumentNullException.ThrowIfNull(content);
        if (TPanel.Description.Width == 0)
        {
            throw new ArgumentException(
                $"{TPanel.Description.Name} has no matrix for an animation. Draw its digits in a callback.", nameof(content));
        }

        return services.AddPanel<TPanel>((panel, elapsed) => content.Draw(panel.Frame, elapsed), section);
    }

    /// <summary>
    /// Runs a panel that a callback draws, such as one with digits. It draws each frame over the last, given the time since the start.
    /// The host flushes.
    /// </summary>
    /// <inheritdoc cref="AddPanel{TPanel}(IServiceCollection, IAnimation, string)"/>
    public static IServiceCollection AddPanel<TPanel>(
        this IServiceCollection services, Action<TPanel, TimeSpan> draw, string section = "Panel")
        where TPanel : IDescribedPanel
    {
        ArgumentNullException.ThrowIfNull(draw);
        return services.AddPanel<TPanel>(_ => draw, section);
    }

    /// <summary>Runs a panel whose callback needs other services. The function that makes it is called once, as the host starts.</summary>
    /// <inheritdoc cref="AddPanel{TPanel}(IServiceCollection, IAnimation, string)"/>
    public static IServiceCollection AddPanel<TPanel>(
        this IServiceCollection services, Func<IServiceProvider, Action<TPanel, TimeSpan>> createDraw, string section = "Panel")
        where TPanel : IDescribedPanel
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(createDraw);
        ArgumentException.ThrowIfNullOrWhiteSpace(section);
        Claim(services, typeof(TPanel), section);
        services.AddMetrics();
        services.AddSingleton(provider => CreatePanel<TPanel>(provider, section));
        services.AddSingleton<IHostedPanel>(provider => provider.GetRequiredService<HostedPanel<TPanel>>());
        services.AddSingleton(provider => new PanelService<TPanel>(
            provider.GetRequiredService<HostedPanel<TPanel>>(),
            createDraw(provider),
            provider.GetRequiredService<IMeterFactory>(),
            LogOf(provider),
            TimeOf(provider)));
        services.AddHostedService(provider => provider.GetRequiredService<PanelService<TPanel>>());
        services.AddHealthChecks().Add(
            new(section, provider => provider.GetRequiredService<PanelService<TPanel>>().Monitor, failureStatus: null, tags: null));
        return services;
    }

    internal static TimeProvider TimeOf(IServiceProvider provider) => provider.GetService<TimeProvider>() ?? TimeProvider.System;

    internal static ILogger LogOf(IServiceProvider provider) =>
        provider.GetRequiredService<ILoggerFactory>().CreateLogger("ChipSdk.Hosting");

    private static void Claim(IServiceCollection services, Type panel, string section)
    {
        foreach (AddedPanel other in services.Select(service => service.ImplementationInstance).OfType<AddedPanel>())
        {
            if (other.Panel == panel || other.Section.Equals(section, StringComparison.OrdinalIgnoreCase))
            {
                throw new InvalidOperationException(
                    $"The host has a {other.Panel.Name} in the section '{other.Section}' already. "
                    + "Each display needs a panel class and a section of its own.");
            }
        }

        services.AddSingleton(new AddedPanel(panel, section));
    }

    private static HostedPanel<TPanel> CreatePanel<TPanel>(IServiceProvider provider, string section)
        where TPanel : IDescribedPanel
    {
        IConfigurationSection keys = provider.GetRequiredService<IConfiguration>().GetSection(section);
        var settings = new HostSettings(keys, provider.GetRequiredService<IHostEnvironment>(), TPanel.Description, typeof(TPanel));
        Ports ports = provider.GetService<Ports>() ?? Ports.OfThisComputer($"--{section}:GpioChip LABEL");
        return new HostedPanel<TPanel>(settings, ports, TimeOf(provider));
    }

    private sealed record AddedPanel(Type Panel, string Section);
}

using ChipSdk.Descriptions;
using ChipSdk.Signs;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.Hosting;

/// <summary>Adds a sign that others can drive to a .NET host.</summary>
public static class SignServiceCollectionExtensions
{
    private static readonly Dictionary<string, KeyKind> s_keys = new() { ["StateFile"] = KeyKind.Text, ["IconFolder"] = KeyKind.Text };

    /// <summary>
    /// Runs a signboard as <c>AddPanel</c> does, and adds a <see cref="HostedSign"/>, which takes messages as data.
    /// With <c>Sign:StateFile</c> in the configuration, those messages and the display's state outlive a restart.
    /// </summary>
    /// <typeparam name="TPanel">A class with a <c>[Panel]</c> attribute, or a shipped board.</typeparam>
    /// <param name="services">The host's services.</param>
    /// <param name="board">What the panel shows. Alerts go to its <see cref="Signboard.Alerts"/>.</param>
    /// <param name="messages">The playlist that messages go to, which is in one of the board's zones.</param>
    /// <exception cref="InvalidOperationException">The host has a sign, or a panel in the section <c>Panel</c>, already.</exception>
    public static IServiceCollection AddSign<TPanel>(this IServiceCollection services, Signboard board, Playlist messages)
        where TPanel : IDescribedPanel
    {
        ArgumentNullException.ThrowIfNull(board);
        ArgumentNullException.ThrowIfNull(messages);
        services.AddPanel<TPanel>(board);
        services.AddSingleton(
            provider => CreateKeeper(provider, provider.GetRequiredService<HostedPanel<TPanel>>(), messages, board.Alerts));
        services.AddSingleton(provider => provider.GetRequiredService<StateKeeper>().Sign);
        return services.AddHostedService(provider => provider.GetRequiredService<StateKeeper>());
    }

    private static StateKeeper CreateKeeper(IServiceProvider provider, IHostedPanel panel, Playlist messages, Playlist alerts)
    {
        var keys = new Keys();
        var binder = new KeyBinder();
        binder.Bind(provider.GetRequiredService<IConfiguration>().GetSection("Sign"), s_keys, key => key.Bind(keys));
        binder.ThrowIfWrong("the sign");

        string root = provider.GetRequiredService<IHostEnvironment>().ContentRootPath;
        return new StateKeeper(
            new HostedSign(panel, messages, alerts, Path.GetFullPath(keys.IconFolder, root)),
            keys.StateFile is null ? null : Path.GetFullPath(keys.StateFile, root),
            PanelServiceCollectionExtensions.TimeOf(provider),
            PanelServiceCollectionExtensions.LogOf(provider));
    }

    internal sealed class Keys
    {
        public string? StateFile { get; set; }

        public string IconFolder { get; set; } = "icons";
    }
}

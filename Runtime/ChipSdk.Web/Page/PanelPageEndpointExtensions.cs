using ChipSdk.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.Web;

/// <summary>Adds the page to a web host.</summary>
public static class PanelPageEndpointExtensions
{
    /// <summary>Shows the host's panels at <c>/</c>. A sign's controls are there too, and use the routes of <c>MapSign</c>.</summary>
    /// <param name="endpoints">The app.</param>
    /// <param name="face">The path of an SVG of the first panel, whose element ids are the table's cells or the panel's names.</param>
    /// <exception cref="InvalidDataException">The face is no SVG that can be shown.</exception>
    public static void MapPanelPage(this IEndpointRouteBuilder endpoints, string? face = null)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        IServiceProvider services = endpoints.ServiceProvider;
        IServiceProviderIsService known = services.GetRequiredService<IServiceProviderIsService>();
        if (!known.IsService(typeof(IHostedPanel)))
        {
            throw new InvalidOperationException("The page has no panel to show. Call builder.Services.AddPanel or AddSign first.");
        }

        FaceDrawing? drawing = FaceDrawing.Load(face);
        var content = new PageContent { HasSign = known.IsService(typeof(HostedSign)) };
        PageRoutes.Map(endpoints, content);

        // The panels are looked up later, so that one which cannot start fails the host's start and not this mapping.
        services.GetRequiredService<IHostApplicationLifetime>().ApplicationStarted.Register(() =>
            content.Displays = [.. services.GetServices<IHostedPanel>().Select(DisplayOf)]);

        PageDisplay DisplayOf(IHostedPanel hosted, int index) =>
            new(hosted.Panel, PanelDriver.Of(hosted.Panel)!.Description, hosted.Simulator, index == 0 ? drawing : null);
    }
}

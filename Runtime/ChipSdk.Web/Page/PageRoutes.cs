using ChipSdk.Simulation;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.Web;

/// <summary>The page's files, its stream, and what its buttons do.</summary>
internal sealed class PageRoutes(PageContent content, CancellationToken stopping)
{
    private const string PagePolicy = "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private const string FacePolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox allow-same-origin";

    public static void Map(IEndpointRouteBuilder endpoints, PageContent content)
    {
        var routes = new PageRoutes(content, endpoints.ServiceProvider.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping);
        RouteGroupBuilder group = AccessGuard.Protect(endpoints);
        group.MapGet("/", (HttpResponse response) => Asset("index.html", response));
        group.MapGet("/page/events", routes.StreamAsync);
        group.MapGet("/page/{file}", Asset);
        group.MapGet("/page/displays/{display:int}/face", routes.FaceOf);
        group.MapPost("/page/displays/{display:int}/keys/{name}", routes.HoldKeyAsync);
        group.MapPost("/page/displays/{display:int}/chips/{chip:int}/{fault}", routes.Cause);
    }

    internal static IResult Asset(string file, HttpResponse response)
    {
        string? type = Path.GetExtension(file) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            _ => null,
        };
        if (type is null || typeof(PageRoutes).Assembly.GetManifestResourceStream(file) is not Stream stream)
        {
            return Missing("file");
        }

        response.Headers.ContentSecurityPolicy = PagePolicy;
        return Results.Stream(stream, $"{type}; charset=utf-8");
    }

    internal async Task StreamAsync(HttpResponse response, CancellationToken aborted)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(aborted, stopping);
        await TypedResults.ServerSentEvents(PageEvents.StreamAsync(content, ending.Token)).ExecuteAsync(response.HttpContext);
    }

    internal IResult FaceOf(int display, HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = FacePolicy;
        return content.Displays.ElementAtOrDefault(display)?.Face is Face face
            ? Results.Text(face.Drawing.Svg, "image/svg+xml; charset=utf-8")
            : Missing("face");
    }

    /// <summary>Holds the key for as long as the request stays open, so that a page which goes away leaves none down.</summary>
    internal async Task<IResult> HoldKeyAsync(int display, string name, HttpResponse response, CancellationToken aborted)
    {
        if (content.Displays.ElementAtOrDefault(display) is not { Simulator: VirtualHardware simulator } shown
            || !shown.Description.Keys.Any(key => key.Name == name))
        {
            return Missing("simulated key");
        }

        using var ending = CancellationTokenSource.CreateLinkedTokenSource(aborted, stopping);
        simulator.HoldKey(name);
        try
        {
            // With a type and a first line, a browser hands the answer to the page at once.
            response.ContentType = "text/event-stream";
            await response.WriteAsync(": held\n\n", CancellationToken.None);
            await Task.Delay(Timeout.Infinite, ending.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        finally
        {
            simulator.ReleaseKey(name);
        }

        return Results.Empty;
    }

    internal IResult Cause(int display, int chip, string fault)
    {
        if (content.Displays.ElementAtOrDefault(display)?.Simulator is not VirtualHardware simulator || chip < 0 || chip >= simulator.Chips.Count)
        {
            return Missing("simulated chip");
        }

        Action<int>? cause = fault switch
        {
            "brown-out" => simulator.Faults.BrownOut,
            "cut-power" => simulator.Faults.CutPower,
            "restore-power" => simulator.Faults.RestorePower,
            _ => null,
        };
        cause?.Invoke(chip);
        return cause is null ? Missing("fault") : Results.NoContent();
    }

    private static IResult Missing(string what) => AccessGuard.Refuse(StatusCodes.Status404NotFound, $"There is no such {what}.");
}

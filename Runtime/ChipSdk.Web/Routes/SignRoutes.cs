using System.Text.Json.Serialization.Metadata;
using ChipSdk.Hosting;
using ChipSdk.Signs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ChipSdk.Web;

/// <summary>Lets HTTP clients drive a sign.</summary>
public static class SignRoutes
{
    private const int MaxBodyBytes = 32_000;

    /// <summary>
    /// Maps <c>/messages</c>, <c>/alerts</c>, <c>/display</c>, <c>/picture</c> and <c>/health</c>. With no <c>Web:Token</c> in the
    /// configuration, only this computer is served. With one, every request but the health check needs it.
    /// </summary>
    /// <exception cref="InvalidOperationException"><c>AddSign</c> was not called.</exception>
    /// <exception cref="PanelStartException">The section <c>Web</c> has a wrong key.</exception>
    public static IEndpointConventionBuilder MapSign(this IEndpointRouteBuilder routes)
    {
        ArgumentNullException.ThrowIfNull(routes);
        if (routes.ServiceProvider.GetService<IServiceProviderIsService>()?.IsService(typeof(HostedSign)) == false)
        {
            throw new InvalidOperationException("The host has no sign. Call builder.Services.AddSign before MapSign.");
        }

        RouteGroupBuilder group = AccessGuard.Protect(routes);
        group.MapGet("/messages", (HostedSign sign) => List(sign.Messages));
        group.MapGet("/alerts", (HostedSign sign) => List(sign.Alerts));
        group.MapPost("/messages", (HostedSign sign, HttpRequest request) => TakeAsync(request, SignJson.Default.MessageData, sign.Add));
        group.MapPost("/alerts", (HostedSign sign, HttpRequest request) => TakeAsync(request, SignJson.Default.MessageData, sign.Alert));
        group.MapDelete("/messages/{**id}", Delete);
        group.MapGet("/display", (HostedSign sign) => Results.Json(DisplayData.Of(sign.Display), SignJson.Default.DisplayData));
        group.MapPut("/display", SetDisplayAsync);
        group.MapGet("/picture", (HostedSign sign) => (sign.Panel.Simulator?.Picture ?? FlushedPicture.Of(sign.Panel.Panel)).ToString());
        group.MapHealthChecks("/health").AllowAnonymous();
        return group;
    }

    private static IResult List(Playlist playlist) =>
        Results.Json([.. playlist.GetEntries().Select(HostedSign.DataOf)], SignJson.Default.MessageDataArray);

    internal static Task<IResult> SetDisplayAsync(HostedSign sign, HttpRequest request) =>
        TakeAsync(request, SignJson.Default.DisplayData, wanted =>
        {
            sign.Display.Set(wanted.On, wanted.Brightness);
            return DisplayData.Of(sign.Display);
        });

    internal static IResult Delete(HostedSign sign, HttpContext context)
    {
        // The server leaves %2F in a route's value, where it cannot be told from an escaped "%2F". No path can hold an id such as "..".
        string path = context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget.Split('?')[0];
        int start = path.IndexOf("/messages/", StringComparison.OrdinalIgnoreCase);
        string inPath = start < 0 ? "" : Uri.UnescapeDataString(path[(start + "/messages/".Length)..]);
        string id = inPath.Length > 0 ? inPath : context.Request.Query["id"].ToString();
        if (id.Length == 0)
        {
            return AccessGuard.Refuse(StatusCodes.Status400BadRequest, "The id is missing. Delete /messages/ID, or /messages?id=ID.");
        }

        return sign.Remove(id)
            ? Results.NoContent()
            : AccessGuard.Refuse(StatusCodes.Status404NotFound, $"No message has the id {Excerpt.Of(id)}.");
    }

    /// <summary>Reads a JSON body, acts on it, and answers in the same form.</summary>
    private static async Task<IResult> TakeAsync<T>(HttpRequest request, JsonTypeInfo<T> form, Func<T, T> act)
    {
        if (!request.HasJsonContentType())
        {
            return AccessGuard.Refuse(StatusCodes.Status415UnsupportedMediaType, "The Content-Type must be application/json.");
        }

        try
        {
            byte[] body = new byte[Math.Min(request.ContentLength ?? MaxBodyBytes, MaxBodyBytes) + 1];
            int length = await request.Body.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false);
            return length > MaxBodyBytes
                ? AccessGuard.Refuse(StatusCodes.Status413PayloadTooLarge, $"The body is over the limit of {MaxBodyBytes} bytes.")
                : Results.Json(act(SignJson.Parse(body.AsSpan(0, length), form)), form);
        }
        catch (BadHttpRequestException error)
        {
            return AccessGuard.Refuse(error.StatusCode, error.Message);
        }
        catch (ArgumentException error)
        {
            return AccessGuard.Refuse(StatusCodes.Status400BadRequest, error.Message);
        }
        catch (InvalidOperationException error)
        {
            return AccessGuard.Refuse(StatusCodes.Status422UnprocessableEntity, error.Message);
        }
    }
}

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
        group.MapGet("/messages", Answer((sign, _) => List(sign.Messages)));
        group.MapGet("/alerts", Answer((sign, _) => List(sign.Alerts)));
        group.MapPost("/messages", Take(SignJson.Default.MessageData, (sign, message) => sign.Add(message)));
        group.MapPost("/alerts", Take(SignJson.Default.MessageData, (sign, alert) => sign.Alert(alert)));
        group.MapDelete("/messages/{**id}", Answer(Delete));
        group.MapGet("/display", Answer((sign, _) => Results.Json(DisplayData.Of(sign.Display), SignJson.Default.DisplayData)));
        group.MapPut("/display", Take(SignJson.Default.DisplayData, SetDisplay));
        group.MapGet("/picture", Answer((sign, _) => Results.Text(sign.Panel.Picture.ToString())));
        group.MapHealthChecks("/health").AllowAnonymous();
        return group;
    }

    private static IResult List(Playlist playlist) =>
        Results.Json([.. playlist.GetEntries().Select(HostedSign.DataOf)], SignJson.Default.MessageDataArray);

    private static DisplayData SetDisplay(HostedSign sign, DisplayData wanted)
    {
        wanted.ApplyTo(sign.Display);
        return DisplayData.Of(sign.Display);
    }

    private static IResult Delete(HostedSign sign, HttpContext context)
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

    // The sign is looked up at each request, so that a panel which cannot start fails the host's start and not this mapping.
    private static HostedSign SignOf(HttpContext context) => context.RequestServices.GetRequiredService<HostedSign>();

    private static RequestDelegate Answer(Func<HostedSign, HttpContext, IResult> answer) =>
        context => answer(SignOf(context), context).ExecuteAsync(context);

    /// <summary>Returns a route that reads a JSON body, acts on it, and answers in the same form.</summary>
    private static RequestDelegate Take<T>(JsonTypeInfo<T> form, Func<HostedSign, T, T> act) =>
        async context => await (await TakeAsync(context, form, act)).ExecuteAsync(context);

    private static async Task<IResult> TakeAsync<T>(HttpContext context, JsonTypeInfo<T> form, Func<HostedSign, T, T> act)
    {
        if (!context.Request.HasJsonContentType())
        {
            return AccessGuard.Refuse(StatusCodes.Status415UnsupportedMediaType, "The Content-Type must be application/json.");
        }

        try
        {
            byte[] body = new byte[Math.Min(context.Request.ContentLength ?? MaxBodyBytes, MaxBodyBytes) + 1];
            int length = await context.Request.Body.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false, context.RequestAborted);
            return length > MaxBodyBytes
                ? AccessGuard.Refuse(StatusCodes.Status413PayloadTooLarge, $"The body is over the limit of {MaxBodyBytes} bytes.")
                : Results.Json(act(SignOf(context), SignJson.Parse(body.AsSpan(0, length), form)), form);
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

using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Threading.RateLimiting;
using ChipSdk.Hosting;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ChipSdk.Web;

/// <summary>Who is served, and how often: with <c>Web:Token</c> those who know it, and otherwise this computer alone.</summary>
internal sealed class AccessGuard(string? token) : IEndpointFilter, IDisposable
{
    private const int RequestsInABurst = 2000;
    private const int RequestsPerSecond = 200;

    private readonly PartitionedRateLimiter<IPAddress> _rates = PartitionedRateLimiter.Create<IPAddress, IPAddress>(
        client => RateLimitPartition.GetTokenBucketLimiter(client, _ => new TokenBucketRateLimiterOptions
        {
            TokenLimit = RequestsInABurst,
            TokensPerPeriod = RequestsPerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        }));

    /// <summary>Returns a group whose routes are guarded. One that allows anonymous requests needs no token.</summary>
    /// <exception cref="PanelStartException">The section <c>Web</c> has a wrong key.</exception>
    public static RouteGroupBuilder Protect(IEndpointRouteBuilder routes)
    {
        string? token = null;
        var binder = new KeyBinder();
        IConfigurationSection section = routes.ServiceProvider.GetRequiredService<IConfiguration>().GetSection("Web");
        binder.Bind(section, new() { ["Token"] = KeyKind.Text }, key => token = key["Token"]);
        if (token is not null && !Ascii.IsValid(token))
        {
            binder.Report(section, "Token", "must be ASCII, since it is sent in a header.");
        }

        binder.ThrowIfWrong("the web routes");
        var guard = new AccessGuard(token);
        routes.ServiceProvider.GetRequiredService<IHostApplicationLifetime>().ApplicationStopped.Register(guard.Dispose);
        return routes.MapGroup("").AddEndpointFilter(guard);
    }

    public static IResult Refuse(int status, string cause) => Results.Text($"{cause}\n", statusCode: status);

    public ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next) =>
        Check(context.HttpContext) is IResult refusal ? new ValueTask<object?>(refusal) : next(context);

    public void Dispose() => _rates.Dispose();

    /// <summary>A browser says whose page a request comes from. Following a link to here is no request of that page.</summary>
    private static bool IsFromAnotherSite(HttpRequest request)
    {
        string? site = request.Headers["Sec-Fetch-Site"];
        if (site is not null)
        {
            bool isLink = HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Dest"] == "document";
            return site is not ("same-origin" or "none") && !isLink;
        }

        string? origin = request.Headers.Origin;
        return origin is not null && !origin.EndsWith($"://{request.Headers.Host}", StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsFromThisComputer(HttpContext context)
    {
        // A proxy on this computer passes on anyone's requests. A client with no address is on a local socket.
        IHeaderDictionary headers = context.Request.Headers;
        bool isForwarded = headers.ContainsKey("Forwarded") || headers.ContainsKey("X-Forwarded-For") || headers.ContainsKey("X-Real-IP");
        return !isForwarded && (context.Connection.RemoteIpAddress is not IPAddress client || IsThisComputer(client, context));
    }

    /// <summary>Another site can make its own name lead here, and its page would then pass for ours.</summary>
    private static bool NamesThisComputer(HttpContext context)
    {
        // Request.Host would throw on a name that is wrong as Punycode.
        string name = new HostString(context.Request.Headers.Host.ToString()).Host;
        return IPAddress.TryParse(name, out IPAddress? address)
            ? IsThisComputer(address, context)
            : name.Equals("localhost", StringComparison.OrdinalIgnoreCase)
                || name.Equals(Environment.MachineName, StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsThisComputer(IPAddress address, HttpContext context) =>
        IPAddress.IsLoopback(address) || address.MapToIPv6().Equals(context.Connection.LocalIpAddress?.MapToIPv6());

    /// <summary>Programs send the token as a bearer's. A browser asks its user for it, and sends it as a password.</summary>
    private static ReadOnlySpan<byte> TokenOf(HttpRequest request)
    {
        string[] words = request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries);
        if (words is [string bearer, string given] && bearer.Equals("Bearer", StringComparison.OrdinalIgnoreCase))
        {
            return Encoding.UTF8.GetBytes(given);
        }

        if (words is [string basic, string pair] && basic.Equals("Basic", StringComparison.OrdinalIgnoreCase) && Base64.IsValid(pair))
        {
            ReadOnlySpan<byte> userAndPassword = Convert.FromBase64String(pair);
            return userAndPassword[(userAndPassword.IndexOf((byte)':') + 1)..];
        }

        return [];
    }

    private IResult? Check(HttpContext context)
    {
        IHeaderDictionary answer = context.Response.Headers;
        answer.XContentTypeOptions = "nosniff";
        answer.XFrameOptions = "SAMEORIGIN";
        answer.CacheControl = "no-store";
        if (token is null && !(IsFromThisComputer(context) && NamesThisComputer(context)))
        {
            return Refuse(
                StatusCodes.Status403Forbidden,
                "Only this computer is served, with a Host such as localhost. Set Web:Token to serve others.");
        }

        if (IsFromAnotherSite(context.Request))
        {
            return Refuse(StatusCodes.Status403Forbidden, "The request's Origin is another site, whose pages are not served.");
        }

        // The rate comes before the token, to slow down guessing.
        using RateLimitLease lease = _rates.AttemptAcquire(context.Connection.RemoteIpAddress ?? IPAddress.Loopback);
        if (!lease.IsAcquired)
        {
            answer.RetryAfter = "1";
            return Refuse(
                StatusCodes.Status429TooManyRequests,
                $"The limit is {RequestsPerSecond} requests a second, after a burst of {RequestsInABurst}.");
        }

        bool needsToken = token is not null && context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null;
        if (needsToken && !CryptographicOperations.FixedTimeEquals(TokenOf(context.Request), Encoding.UTF8.GetBytes(token!)))
        {
            answer.WWWAuthenticate = new(["Bearer", "Basic realm=\"Any user, and Web:Token as the password\""]);
            return Refuse(
                StatusCodes.Status401Unauthorized,
                "The request needs the header 'Authorization: Bearer TOKEN', with the value of Web:Token.");
        }

        return null;
    }
}

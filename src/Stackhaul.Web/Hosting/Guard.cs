using System.Security.Cryptography;
using System.Text;

namespace Stackhaul.Web.Hosting;

/// <summary>
/// Lets in only the user's own page. Another site can make the browser send requests to this machine, or point a name of its own at it,
/// so a request must have our host, no other origin, and the secret with which the address begins.
/// </summary>
internal sealed class Guard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        + "connect-src 'self'; base-uri 'self'; form-action 'none'; frame-ancestors 'none'";

    public PathString Secret { get; } = "/" + RandomNumberGenerator.GetHexString(32, lowercase: true);

    public Task Check(HttpContext context, RequestDelegate next)
    {
        (HttpRequest request, IHeaderDictionary headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (!HasOurHost(context) || !HasNoOtherOrigin(request)
            || !HasSecret(request.Path) || !request.Path.StartsWithSegments(Secret, out PathString rest))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            context.Response.ContentType = "text/plain";
            return context.Response.WriteAsync("Open the whole address that stackhaul serve printed. It is another one at each start.\n");
        }

        if (!rest.HasValue)
        {
            context.Response.Redirect($"{Secret}/");
            return Task.CompletedTask;
        }

        (request.PathBase, request.Path) = (Secret, rest);
        return next(context);
    }

    private static bool HasOurHost(HttpContext context) =>
        context.Request.Host is { Host: "127.0.0.1" or "localhost" } host && (host.Port ?? 80) == context.Connection.LocalPort;

    private static bool HasNoOtherOrigin(HttpRequest request) =>
        request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}";

    private bool HasSecret(string path) => path.Length >= Secret.Value!.Length
        && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(path[..Secret.Value.Length]), Encoding.UTF8.GetBytes(Secret.Value));
}

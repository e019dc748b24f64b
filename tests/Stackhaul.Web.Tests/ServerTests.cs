using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;

namespace Stackhaul.Web.Tests;

/// <summary>Who may reach the page, and how the command starts and ends it. These need no browser.</summary>
[Collection<OnTheSite>]
public sealed class ServerTests(Site site) : IDisposable
{
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private Uri Address => new(site.Address);

    public void Dispose() => client.Dispose();

    [Fact]
    public void ItListens_OnLoopbackOnly() => Assert.Equal(
        [IPAddress.Loopback],
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == Address.Port)
            .Select(end => end.Address));

    [Theory]
    [InlineData("", null, null, true)]
    [InlineData("assets/page.js", "Host", "localhost:PORT", true)]
    [InlineData("", "Origin", "http://127.0.0.1:PORT", true)]
    [InlineData("/", null, null, false)]
    [InlineData("/assets/page.js", null, null, false)]
    [InlineData("/0123456789abcdef0123456789abcdef/", null, null, false)]
    [InlineData("", "Host", "other.example:PORT", false)]
    [InlineData("", "Origin", "http://other.example", false)]
    [InlineData("", "Origin", "http://127.0.0.1:1", false)]
    [InlineData("", "Origin", "null", false)]
    public async Task ARequest_NeedsTheSecretOurHostAndNoOtherOrigin(string path, string? header, string? value, bool isLetIn)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(Address, path));
        if (header is not null)
        {
            request.Headers.Add(header, value.Replace("PORT", $"{Address.Port}", StringComparison.Ordinal));
        }

        using HttpResponseMessage response = await client.SendAsync(request, Token);
        Assert.Equal(isLetIn ? HttpStatusCode.OK : HttpStatusCode.Forbidden, response.StatusCode);
        Assert.Contains("frame-ancestors 'none'", response.Headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("http://127.0.0.1:PORT", HttpStatusCode.SwitchingProtocols)]
    public async Task TheLiveConnection_IsOnlyForOurOwnPage(string origin, HttpStatusCode expected)
    {
        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true, Proxy = null } };
        socket.Options.SetRequestHeader("Origin", origin.Replace("PORT", $"{Address.Port}", StringComparison.Ordinal));
        await Record.ExceptionAsync(() => socket.ConnectAsync(new Uri($"ws://{Address.Authority}{Address.AbsolutePath}_blazor"), Token));
        Assert.Equal(expected, socket.HttpStatusCode);
    }

    [Fact]
    public async Task ThePage_NeverOutlivesTheCommand_AndEachStartHasItsOwnSecret()
    {
        using var command = new Command();
        var address = new Uri(await command.Address());
        Assert.NotEqual(Address.AbsolutePath, address.AbsolutePath);
        Assert.Contains("<title>Stackhaul", await client.GetStringAsync(address, Token), StringComparison.Ordinal);

        command.Process.Kill();
        await command.End();
        await Assert.ThrowsAsync<HttpRequestException>(() => client.GetStringAsync(address, Token));
    }

    [Theory]
    [InlineData("is in use", "--port", "PORT")]
    [InlineData("from 0 to 65,535", "--port", "70000")]
    [InlineData("there is no such file", "absent.xlsx")]
    public async Task BadUsage_EndsWithAMessage(string message, params string[] arguments)
    {
        using var command = new Command([.. arguments.Select(word => word.Replace("PORT", $"{Address.Port}", StringComparison.Ordinal))]);
        Assert.Contains(message, await command.End(), StringComparison.Ordinal);
        Assert.Equal(2, command.Process.ExitCode);
    }

    [Fact]
    public void TheCommand_DoesNotLoadAspNetCore() => Assert.All(
        ["Stackhaul.Cli.runtimeconfig.json", "Stackhaul.Cli.deps.json"],
        name => Assert.DoesNotMatch("AspNetCore|MudBlazor", File.ReadAllText(Path.Combine(AppContext.BaseDirectory, name))));
}

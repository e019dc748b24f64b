using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using Stackhaul.Web.Desks;
using Stackhaul.Web.Hosting;

namespace Stackhaul.Web.Tests.Support;

/// <summary>One server and one Chromium for all tests. The browser starts only if a test needs it, and Playwright downloads none.</summary>
public sealed class Site : IAsyncLifetime
{
    /// <summary>For any one condition. Only a failing test waits this long, so it can allow for a busy machine.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private static readonly string[] Browsers = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private WebApplication server;
    private IPlaywright playwright;
    private IBrowser browser;

    public string Address { get; private set; }

    internal Shelf Shelf => server.Services.GetRequiredService<Shelf>();

    public async ValueTask InitializeAsync()
    {
        var guard = new Guard();
        server = Server.Build(new Order(Port: 0, OpensBrowser: false, Files: []), guard);
        await server.StartAsync();
        Address = $"{server.Urls.Single()}{guard.Secret}/";
    }

    /// <summary>Opens the first screen, or skips the test where there is no browser.</summary>
    public async Task<Tab> Open(BrowserNewContextOptions options = null, string address = null)
    {
        string executable = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Browsers.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(executable is null, "No chromium is on the PATH.");

        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = executable,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
        });
        Assertions.SetDefaultExpectTimeout((float)Patience.TotalMilliseconds);
        IBrowserContext context = await browser.NewContextAsync(options ?? new() { ViewportSize = new() { Width = 1440, Height = 900 } });
        context.SetDefaultTimeout((float)Patience.TotalMilliseconds);
        await context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        var tab = new Tab(await context.NewPageAsync(), address ?? Address);
        await tab.Page.GotoAsync(address ?? Address);
        await tab[".start, .plan"].WaitForAsync();
        return tab;
    }

    /// <summary>Opens the flour example, and waits for its answer.</summary>
    public async Task<Tab> OpenFlour(BrowserNewContextOptions options = null)
    {
        Tab tab = await Open(options);
        await tab.Press("Flour");
        await tab.Shows(Samples.Flour);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        playwright?.Dispose();
        await server.DisposeAsync();
    }
}

/// <summary>The tests that share the <see cref="Site"/>. They run one at a time.</summary>
[CollectionDefinition]
public sealed class OnTheSite : ICollectionFixture<Site>;

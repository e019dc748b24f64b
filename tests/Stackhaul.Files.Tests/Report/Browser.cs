using Microsoft.Playwright;

namespace Stackhaul.Files.Tests.Report;

/// <summary>The Chromium on the PATH, started once, and only if a test needs it. Playwright downloads no browser of its own.</summary>
public sealed class Browser : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("stackhaul-report-");
    private IPlaywright playwright;
    private IBrowser browser;

    /// <summary>Opens a page from a file, as a reader would, or skips the test where there is no browser.</summary>
    public async Task<Tab> Open(string html, BrowserNewPageOptions options = null)
    {
        string executable = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(directory => Names.Select(name => Path.Combine(directory, name)))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(executable is null, "No chromium is on the PATH.");

        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = executable,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
        });
        string path = Path.Combine(folder.FullName, $"{Guid.NewGuid()}.html");
        await File.WriteAllTextAsync(path, html);
        var tab = new Tab(await browser.NewPageAsync(options), new Uri(path).AbsoluteUri);
        await tab.Page.GotoAsync(tab.Address);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        playwright?.Dispose();
        folder.Delete(recursive: true);
    }
}

/// <summary>An open page. Closing it fails the test if the page logged anything, threw, or asked for anything but itself.</summary>
public sealed class Tab : IAsyncDisposable
{
    private readonly List<string> complaints = [];

    internal Tab(IPage page, string address)
    {
        (Page, Address) = (page, address);
        page.Console += (_, message) => complaints.Add($"console: {message.Text}");
        page.PageError += (_, error) => complaints.Add($"error: {error}");
        page.Request += (_, request) => complaints.AddRange(request.Url == address ? [] : [$"request: {request.Url}"]);
    }

    public IPage Page { get; }

    public string Address { get; }

    public IReadOnlyList<string> Complaints => complaints;

    public ILocator this[string selector] => Page.Locator(selector);

    /// <summary>How far the page sticks out sideways, in pixels.</summary>
    public Task<int> Overflow() => Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth");

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(complaints);
    }
}

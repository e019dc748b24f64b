using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Stackhaul.Web.Tests.Support;

/// <summary>
/// An open page. Closing it fails the test if the page logged anything, threw, or asked for anything outside its own address.
/// </summary>
public sealed class Tab : IAsyncDisposable
{
    private string shownTotal;

    internal Tab(IPage page, string address)
    {
        Page = page;
        page.Console += (_, message) => Complaints.Enqueue($"console: {message.Text}");
        page.PageError += (_, error) => Complaints.Enqueue($"error: {error}");
        page.Request += (_, request) =>
        {
            if (!request.Url.StartsWith(address, StringComparison.Ordinal))
            {
                Complaints.Enqueue($"request: {request.Url}");
            }
        };
        page.Dialog += (_, dialog) =>
        {
            Dialogs.Enqueue(dialog.Type);
            _ = dialog.AcceptAsync();
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Complaints { get; } = [];

    /// <summary>The kinds of the browser's own questions so far, each of which was answered with yes.</summary>
    public ConcurrentQueue<string> Dialogs { get; } = [];

    public ILocator this[string selector] => Page.Locator(selector);

    /// <summary>Waits for something that Playwright cannot see.</summary>
    public static async Task Until(Func<bool> holds)
    {
        using var deadline = new CancellationTokenSource(Site.Patience);
        while (!holds())
        {
            await Task.Delay(50, deadline.Token);
        }
    }

    public ILocator Cell(string sheet, int row, int column) =>
        this[$"sheet-grid[aria-label={sheet}] [role=gridcell][id$='-{row}-{column}']"];

    public Task Press(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button }).First.ClickAsync();

    public async Task Keys(params string[] keys)
    {
        foreach (string key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    /// <summary>Types over a cell.</summary>
    public async Task Type(string sheet, int row, int column, string text)
    {
        await Cell(sheet, row, column).ClickAsync();
        await Keys("Escape");
        await Page.Keyboard.TypeAsync(text + "\n");
    }

    public async Task Paste(string text)
    {
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Keys("Control+v");
    }

    public Task Choose(string name, byte[] content) =>
        this["#files"].SetInputFilesAsync(new FilePayload { Name = name, Buffer = content, MimeType = "application/octet-stream" });

    public Task Choose(string name, string text) => Choose(name, Encoding.UTF8.GetBytes(text));

    public async Task Keep(string name)
    {
        await this[".keep input"].FillAsync(name);
        await Keys("Enter");
        await Expect(this[".kept"]).ToHaveTextAsync(name);
    }

    public async Task<(string Name, byte[] Content)> Download(Func<Task> ask)
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(ask);
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    public Task<(string Name, byte[] Content)> Download(string item) => Download(async () =>
    {
        await Press("Download");
        await Page.GetByText(item).ClickAsync();
    });

    public async Task Reload()
    {
        await Page.ReloadAsync();
        shownTotal = null;
    }

    public Task Reaches(string state) => Expect(this[".answer"]).ToHaveAttributeAsync("data-state", state);

    /// <summary>
    /// Waits until the page's total is what the library finds for a problem that the test has changed by itself. It must be a new total:
    /// the last one is there before the edit has arrived, so it would neither wait nor prove anything.
    /// </summary>
    public Task Shows(Problem problem, SolveOptions options = null)
    {
        string total = Solver.Solve(problem, options).Plan.LeaderCost.ToString("#,0.##", CultureInfo.InvariantCulture);
        Assert.NotEqual(shownTotal, total);
        shownTotal = total;
        return Expect(this["[data-state=proved] .result:not(.old) h1 em"].First).ToHaveTextAsync($"{problem.Options.Currency}{total}");
    }

    /// <summary>How far the page sticks out sideways, in pixels.</summary>
    public Task<int> Overflow() => Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth");

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(Complaints);
    }
}

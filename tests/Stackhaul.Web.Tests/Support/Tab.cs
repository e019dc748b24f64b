using System.Globalization;
using System.Text;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Stackhaul.Web.Tests.Support;

/// <summary>An open page. Closing it fails the test if the page logged anything, threw, or asked for anything outside its own address.</summary>
public sealed class Tab : IAsyncDisposable
{
    internal Tab(IPage page, string address)
    {
        Page = page;
        page.Console += (_, message) => Complaints.Add($"console: {message.Text}");
        page.PageError += (_, error) => Complaints.Add($"error: {error}");
        page.Request += (_, request) => Complaints.AddRange(request.Url.StartsWith(address, StringComparison.Ordinal) ? [] : [$"request: {request.Url}"]);
        page.Dialog += (_, dialog) =>
        {
            Dialogs.Add(dialog.Type);
            _ = dialog.AcceptAsync();
        };
    }

    public IPage Page { get; }

    public List<string> Complaints { get; } = [];

    /// <summary>The kinds of the browser's own questions so far, each of which was answered with yes.</summary>
    public List<string> Dialogs { get; } = [];

    public ILocator this[string selector] => Page.Locator(selector);

    public ILocator Cell(string sheet, int row, int column) => this[$"sheet-grid[aria-label={sheet}] [role=gridcell][id$='-{row}-{column}']"];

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

    public Task Reaches(string state) => Expect(this[".answer"]).ToHaveAttributeAsync("data-state", state);

    /// <summary>Waits until the page's answer is what the library finds for a problem that the test has changed by itself.</summary>
    public Task Shows(Problem problem, SolveOptions options = null) => Expect(this["[data-state=proved] .result:not(.old) h1 em"].First)
        .ToHaveTextAsync(Solver.Solve(problem, options).Plan.LeaderCost.ToString("#,0.##", CultureInfo.InvariantCulture));

    /// <summary>How far the page sticks out sideways, in pixels.</summary>
    public Task<int> Overflow() => Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth");

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(Complaints);
    }
}

using System.Text;
using Microsoft.Playwright;
using Stackhaul.Files;
using static Microsoft.Playwright.Assertions;
using static Stackhaul.Web.Tests.Support.Samples;

namespace Stackhaul.Web.Tests.Browser;

[Collection<OnTheSite>]
public class KeepTests(Site site)
{
    private static readonly Problem Tolls = Flour.WithLaneCost("Quay Mill", "Colby", 40);

    [Fact]
    public async Task TheProblemThePlanAndTheReport_AreDownloaded()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Type("Lanes", 1, 2, "40");
        await tab.Shows(Tolls);

        (string name, byte[] content) = await tab.Download("Problem, for Excel");
        Assert.Equal(("flour-problem.xlsx", Text(Tolls)), (name, Text(Read(name, content))));

        (name, content) = await tab.Download("Plan, as CSV");
        var plan = PlanReader.Read(InputFile.FromStream(name, new MemoryStream(content)), Tolls);
        Verdict verdict = Verifier.Verify(Tolls, plan, cancellation: TestContext.Current.CancellationToken);
        Assert.Equal((0, 8410), (verdict.Faults.Count, verdict.LeaderCost));

        (_, content) = await tab.Download("Report, as a web page");
        Assert.Contains("<em>8,410</em>", Encoding.UTF8.GetString(content), StringComparison.Ordinal);
    }

    [Fact]
    public async Task AReload_LosesNoEdit_NotEvenThatOfAnOpenCell_AndStaysOnItsScreen()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Type("Lanes", 1, 2, "40");
        await tab.Keep("Tolls");
        await tab.Cell("Sources", 0, 2).ClickAsync();
        await tab.Keys("2", "0", "0");
        await tab.Reload();
        await tab.Shows(Tolls.WithSupply("Weir Mill", 200));
        await Expect(tab[".against"]).ToContainTextAsync("350 less");
        Assert.Equal(["beforeunload"], tab.Dialogs);

        await tab.Press("Compare");
        await Expect(tab[".scenario"]).ToHaveCountAsync(3);
        await tab.Reload();
        await Expect(tab[".scenario .total"]).ToHaveTextAsync(["8,390", "8,410", "8,040"]);
    }

    [Fact]
    public async Task ALostConnection_LosesNoEdit_AndNoStepToUndo()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Type("Lanes", 1, 2, "40");
        await tab.Keep("Tolls");
        await tab.Shows(Tolls);

        // The line goes dead before the edit, and only later is seen to be closed. The server then stays out of reach until we say.
        var isBack = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await tab.Page.RouteAsync("**/icon.svg", async route =>
        {
            await isBack.Task;
            await route.ContinueAsync();
        }, new() { Times = 1 });
        await tab.Cell("Sources", 0, 2).ClickAsync();
        await tab.Page.EvaluateAsync("void (WebSocket.prototype.send = function () { window.line = this; })");
        await tab.Keys("2", "0", "0", "Enter");
        await tab.Page.WaitForFunctionAsync("window.line !== undefined");
        await tab.Page.EvaluateAsync("line.close()");
        await Expect(tab["#lost"]).ToBeVisibleAsync();
        isBack.SetResult();
        await tab.Shows(Tolls.WithSupply("Weir Mill", 200));

        await tab.Keys("Control+z");
        await Expect(tab[".kept"]).ToHaveTextAsync("Tolls");
        Assert.Empty(tab.Dialogs);
    }

    [Fact]
    public async Task TwoTabs_DoNotDisturbEachOther_EvenIfOneIsACopy()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Type("Lanes", 1, 2, "40");
        await tab.Shows(Tolls);

        // Like "Duplicate tab", this hands the tab's storage on.
        var copy = new Tab(await tab.Page.RunAndWaitForPopupAsync(() => tab.Page.EvaluateAsync("void open(location.href)")), site.Address);
        await copy.Shows(Tolls);
        await copy.Type("Sources", 0, 2, "200");
        await copy.Shows(Tolls.WithSupply("Weir Mill", 200));

        await tab.Reload();
        await tab.Shows(Tolls);
        await Expect(tab.Cell("Sources", 0, 2)).ToHaveTextAsync("120");
        Assert.Empty(copy.Complaints);
    }

    [Fact]
    public async Task SavedScenarios_OpenFromTheCommand_WhichWarnsOfUnsavedWork_AndLeavesItsInputAlone()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Type("Lanes", 1, 2, "40");
        await tab.Keep("Tolls");
        await tab.Press("Open");
        await tab.Press("Flood relief");
        await Expect(tab.Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Lose your unsaved work?");
        await tab.Press("Go back");
        (string name, byte[] saved) = await tab.Download(() => tab.Press("Save"));
        await Expect(tab["[data-unsaved]"]).ToHaveCountAsync(0);

        DirectoryInfo folder = Directory.CreateTempSubdirectory("stackhaul-serve-");
        string path = Path.Combine(folder.FullName, name);
        File.WriteAllBytes(path, saved);
        using var command = new Command(path);
        await using Tab again = await site.Open(address: await command.Address());
        await again.Shows(Tolls);
        await Expect(again[".kept"]).ToHaveTextAsync("Tolls");
        Assert.Equal("flour-new-scenarios.json", (await again.Download(() => again.Keys("Control+s"))).Name);
        await again.Type("Sources", 0, 2, "200");
        await again.Shows(Tolls.WithSupply("Weir Mill", 200));
        Assert.Equal(saved, File.ReadAllBytes(path));
        folder.Delete(recursive: true);

        Assert.SkipUnless(command.HearsControlC, "No Ctrl-C can be sent here.");
        Assert.Contains("Ctrl-C", await command.NextNote(), StringComparison.Ordinal);
        command.PressControlC();
        Assert.Contains("unsaved work", await command.NextNote(), StringComparison.Ordinal);
        await again.Page.CloseAsync();

        // A Ctrl-C that follows at once is taken for an echo of the first.
        await Tab.Until(() =>
        {
            command.PressControlC();
            return command.Process.WaitForExit(TimeSpan.FromSeconds(1));
        });
        Assert.Equal(("", 0), (await command.End(), command.Process.ExitCode));
    }
}

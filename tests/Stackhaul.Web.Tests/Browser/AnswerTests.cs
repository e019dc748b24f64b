using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Stackhaul.Web.Tests.Support.Samples;

namespace Stackhaul.Web.Tests.Browser;

[Collection<OnTheSite>]
public class AnswerTests(Site site)
{
    [Fact]
    public async Task ABadCell_OrNoPlan_IsMarkedInPlace_AndTheLastAnswerStaysAsOld()
    {
        await using Tab tab = await site.OpenFlour();
        await tab["#map [data-name=Colby] .spot"].HoverAsync();
        await Expect(tab["#map .readout"]).ToContainTextAsync("Colby gets");

        await tab.Type("Sources", 0, 2, "lots");
        await Expect(tab["sheet-grid .bad"]).ToHaveTextAsync(["lots"]);
        await Expect(tab[".notice.bad"]).ToContainTextAsync("Weir Mill: Supply is \"lots\"");
        await Expect(tab[".result.old h1"]).ToContainTextAsync("8,390");

        await tab.Type("Sources", 0, 2, "110");
        await Expect(tab[".infeasible"]).ToContainTextAsync("No plan can meet every demand");
        await Expect(tab.Cell("Sources", 0, 2)).ToContainClassAsync("short");
        await Expect(tab[".old-mark"]).ToBeVisibleAsync();

        await tab[".infeasible"].GetByText("Allow a shortage").ClickAsync();
        await tab.Shows(Flour.WithSupply("Weir Mill", 110), new() { AllowShortage = true });
        await Expect(tab[".old-mark, sheet-grid .short"]).ToHaveCountAsync(0);
        await tab.Press("Shipments");
        await Expect(tab["#shipments tfoot"]).ToContainTextAsync("340");
    }

    [Fact]
    public async Task AtNationalSize_TablesAreVirtual_AndASearchIsLiveUntilItIsReplacedStoppedOrClosed()
    {
        await using Tab tab = await site.Open();
        await tab.Choose("national.json", National);
        await tab.Reaches("searching");
        await Expect(tab[".search dt"]).ToHaveTextAsync(["Best plan so far", "Bound: no plan costs less", "Gap"]);
        await Expect(tab[".effort"]).Not.ToHaveTextAsync(await tab[".effort"].InnerTextAsync());
        var answering = site.Shelf.Find(await tab.Page.EvaluateAsync<string>("JSON.parse(sessionStorage.desk)")).Answering;
        Task firstSearch = answering.Settled;

        await tab.Cell("Lanes", 0, 0).ClickAsync();
        await tab.Keys("Control+End", "7", "7", "7", "7", "Enter");
        await Expect(tab.Cell("Lanes", 49, 2499)).ToContainClassAsync("changed");
        Assert.InRange(await tab["[role=gridcell]"].CountAsync(), 100, 1500);
        await firstSearch.WaitAsync(Site.Patience, TestContext.Current.CancellationToken);

        ILocator destinations = tab[".places.destination"];
        await destinations.GetByRole(AriaRole.Searchbox).FillAsync("2400");
        await tab.Keys("Enter");
        await Expect(destinations.Locator(".active")).ToContainTextAsync("2400");

        await tab.Press("Stop");
        await tab.Reaches("stopped");
        await Expect(tab[".result h1"]).ToContainTextAsync("The best plan found");

        // Going back to a draft brings back what its search found.
        string found = await tab[".result h1"].InnerTextAsync();
        await tab.Keys("Control+z");
        await tab.Reaches("searching");
        await tab.Keys("Control+y");
        await tab.Reaches("stopped");
        await Expect(tab[".result h1"]).ToHaveTextAsync(found);

        await tab.Press("Search again");
        await tab.Reaches("searching");
        Task lastSearch = answering.Settled;
        Assert.False(lastSearch.IsCompleted);
        await tab.Page.CloseAsync();
        await lastSearch.WaitAsync(Site.Patience, TestContext.Current.CancellationToken);
    }

    [Fact]
    public async Task Scenarios_StandSideBySide_WithChangesCostsAndLanes()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Type("Lanes", 1, 2, "40");
        await tab.Keep("Tolls");
        await tab.Type("Destinations", 0, 1, "Oldwick");
        await tab.Press("Compare");
        await Expect(tab[".scenario .total"]).ToHaveTextAsync(["8,390", "8,410", "8,410"]);
        await Expect(tab["[aria-label=Tolls] .against"]).ToHaveTextAsync("20 more (0.24%)");
        await Expect(tab[".scenario.current li"]).ToHaveTextAsync(["Aldwick renamed Oldwick", "Quay Mill to Colby: your cost 23 → 40"]);
        await Expect(tab[".moved tbody tr"]).ToHaveCountAsync(4);
        await Expect(tab[".moved tbody tr:has-text('Quay Mill'):has-text('Colby') .number"])
            .ToHaveTextAsync(["20", "0", "−20", "0", "−20"]);

        await tab.Press("Make first");
        await Expect(tab["[aria-label='As opened'] .against"]).ToHaveTextAsync("20 less (0.24%)");
        await tab["[aria-label='As opened']"].GetByText("Edit from here").ClickAsync();
        await Expect(tab[".glance .against"]).ToHaveTextAsync("Against “Tolls”: 20 less (0.24%)");
    }

    [Fact]
    public async Task MovingTheLeftover_ChangesTheRegionTheFormulasAndTheReply()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Press("Learn");
        await Expect(tab[".where"]).ToContainTextAsync("no leftover is better");
        (string formulas, string reply) = (await tab[".formulas dl"].InnerTextAsync(), await tab[".reply .carrier.panel"].InnerTextAsync());

        ILocator label = tab["leftover-handle text.number"].GetByText("5", new() { Exact = true });
        LocatorBoundingBoxResult box = await label.BoundingBoxAsync();
        await tab.Page.Mouse.ClickAsync(box.X + (box.Width / 2), box.Y + (box.Height / 2));
        await Expect(tab[".where .region"]).ToHaveTextAsync("5");
        Assert.NotEqual(formulas, await tab[".formulas dl"].InnerTextAsync());
        Assert.NotEqual(reply, await tab[".reply .carrier.panel"].InnerTextAsync());

        await tab.Press("Go to the best");
        await Expect(tab[".leftovers output"]).ToHaveTextAsync(["100", "110", "0"]);
        await tab[".leftovers input"].First.PressAsync("ArrowLeft");
        await Expect(tab[".leftovers output"]).ToHaveTextAsync(["99", "110", "1"]);
        // One item less at Weir Mill costs 16, as the formula on the page says.
        await Expect(tab[".summary h1 em"]).ToHaveTextAsync("8,406");
        Assert.Equal(8406, RegionFinder.At(Flour, [99, 110, 1], cancellation: TestContext.Current.CancellationToken).Plan.LeaderCost);
    }

    [Fact]
    public async Task Names_StayText_OnEveryScreen()
    {
        const string name = "<img src=x onerror=alert(1)><code>--bonus</code>";
        await using Tab tab = await site.Open();
        Problem named = Flour.WithSources(Flour.Sources.Select((place, at) => at == 1 ? place with { Name = name } : place));
        await tab.Choose("<b>.json", Json(named));
        await Expect(tab.Cell("Sources", 1, 1)).ToHaveTextAsync(name);
        await tab.Type("Lanes", 1, 2, "40");
        await tab.Keep(name);
        (string, string)[] parts = [("Shipments", "#shipments"), ("Compare", ".moved"), ("Learn", ".formulas")];
        foreach ((string screen, string part) in parts)
        {
            await tab.Press(screen);
            await Expect(tab[part]).ToContainTextAsync(name);
            await Expect(tab["main img, main code"]).ToHaveCountAsync(0);
        }
    }

    [Fact]
    public async Task OnAPhone_EveryScreenFits_AndTheThemeFollowsTheSystemUntilItIsChosen()
    {
        await using Tab tab = await site.OpenFlour(
            new() { ViewportSize = new() { Width = 360, Height = 740 }, HasTouch = true, ColorScheme = ColorScheme.Dark });
        await tab.Cell("Sources", 0, 2).TapAsync();
        await tab.Cell("Sources", 0, 2).TapAsync();
        await tab.Keys("0", "Enter");
        await tab.Shows(Flour.WithSupply("Weir Mill", 1200));
        await Expect(tab[".glance .total"]).ToBeInViewportAsync();
        (string, string)[] parts = [("Compare", ".moved"), ("Learn", ".formulas"), ("Open", ".start"), ("Plan", "#map")];
        foreach ((string screen, string part) in parts)
        {
            await tab.Press(screen);
            await Expect(tab[part]).ToBeVisibleAsync();
            Assert.Equal(0, await tab.Overflow());
        }

        await Expect(tab["body"]).ToHaveCSSAsync("background-color", "rgb(16, 21, 28)");
        await tab.Press("Switch between light and dark");
        await Expect(tab["body"]).ToHaveCSSAsync("background-color", "rgb(246, 247, 249)");
        await tab.Reload();
        await Expect(tab[".top"]).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
    }
}

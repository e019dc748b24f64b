using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static Stackhaul.Files.Tests.Report.Samples;

namespace Stackhaul.Files.Tests.Report;

/// <summary>The pages in a real browser. Every test also fails on a console message or a request: see <see cref="Tab"/>.</summary>
public class BrowserTests(Browser browser) : IClassFixture<Browser>
{
    private static readonly BrowserNewPageOptions Phone = new() { ViewportSize = new() { Width = 360, Height = 740 }, HasTouch = true };
    private static readonly Problem ThirtyShipments =
        Classic([30], [.. Enumerable.Repeat(1m, 30)], [.. Enumerable.Repeat<decimal?>(1, 30)]);

    [Fact]
    public async Task TheWatchOnEveryTab_NoticesErrorsAndRequests()
    {
        Tab tab = await browser.Open("<img src=absent.png><script>absent()</script>");
        await Assert.ThrowsAsync<Xunit.Sdk.EmptyException>(async () => await tab.DisposeAsync());
        Assert.Equal(["console", "error", "request"], tab.Complaints.Select(complaint => complaint.Split(':')[0]).Distinct().Order());
    }

    [Fact]
    public async Task PointingAtAPlace_PicksOutItsLanes()
    {
        await using Tab tab = await browser.Open(Samples.Report(Steered()));
        await tab["#flows [data-name=Near]"].HoverAsync();
        await Expect(tab["#flows .readout"]).ToHaveTextAsync("Near sends 10 to Shop, 10 to Stall");
        await Expect(tab["#flows .own path.lit"]).ToHaveCountAsync(2);
        await Expect(tab["#flows .carrier path"]).ToHaveCSSAsync("opacity", "0.07");

        await tab["h1"].HoverAsync();
        await Expect(tab["#flows .lit"]).ToHaveCountAsync(0);

        await tab["#flows [data-name=Kiosk]"].FocusAsync();
        await Expect(tab["#flows .readout"]).ToHaveTextAsync("Kiosk gets 10 from Far");
        await tab.Page.Keyboard.PressAsync("Escape");
        await Expect(tab["#flows .lit"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task ATapOnTheMap_HoldsAPlaceUntilTheNextTap()
    {
        await using Tab tab = await browser.Open(Samples.Report(PaperCost()), Phone);
        await tab["#map [data-name=Birch] .spot"].TapAsync();
        await Expect(tab["#map .readout"]).ToHaveTextAsync("Birch gets 10 from North");
        await Expect(tab["#map line.lit"]).ToHaveCountAsync(1);
        await tab["#map [data-name=Birch] .spot"].TapAsync();
        await Expect(tab["#map .lit"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Tables_SortByValue_NotBySpelling()
    {
        await using Tab tab = await browser.Open(Samples.Report(Classic([4], [1, 1, 1, 1], [9, -20, 1000, 10.5m])));
        ILocator destinations = tab["#shipments tbody td:nth-child(2)"];
        await tab["#shipments th:last-child button"].ClickAsync();
        await Expect(destinations).ToHaveTextAsync(["D3", "D4", "D1", "D2"]);
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(destinations).ToHaveTextAsync(["D2", "D1", "D4", "D3"]);
        await tab["#shipments th:nth-child(2)"].ClickAsync();
        await Expect(destinations).ToHaveTextAsync(["D1", "D2", "D3", "D4"]);
    }

    [Fact]
    public async Task ALongTable_FoldsAndIsSearched_ButPrintsWhole()
    {
        await using Tab tab = await browser.Open(Samples.Report(ThirtyShipments));
        ILocator rows = tab["#shipments tbody tr:visible"];
        await Expect(rows).ToHaveCountAsync(12);
        await tab["#shipments .tools button"].ClickAsync();
        await Expect(rows).ToHaveCountAsync(30);
        await tab["#shipments input"].FillAsync("d3");
        await Expect(rows).ToContainTextAsync(["D3", "D30"]);
        await Expect(rows).ToHaveCountAsync(2);
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(rows).ToHaveCountAsync(30);
    }

    [Fact]
    public async Task TheTheme_FollowsTheSystemAndTheButton_AndPrintsLight()
    {
        await using Tab tab = await browser.Open(Samples.Report(Steered()), new() { ColorScheme = ColorScheme.Dark });
        foreach (string theme in (string[])["dark", "light"])
        {
            await Expect(tab["html"]).ToHaveCSSAsync("color-scheme", theme);
            await tab["#theme"].ClickAsync();
        }

        await Expect(tab["html"]).ToHaveCSSAsync("color-scheme", "dark");
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(tab["html"]).ToHaveCSSAsync("color-scheme", "light");
    }

    [Fact]
    public async Task WithoutScripts_EverythingIsStillThere()
    {
        await using Tab tab = await browser.Open(Samples.Report(ThirtyShipments), new() { JavaScriptEnabled = false });
        Assert.Equal(30, await tab["#shipments tbody tr:visible"].CountAsync());
        Assert.True(await tab["#flows path"].First.IsVisibleAsync());
        Assert.False(await tab["#theme"].IsVisibleAsync());
    }

    [Fact]
    public async Task NamesThatLookLikeMarkup_StayText()
    {
        string[] names =
            ["</script><img src=x>", "\"><img src=x>", "</title></svg><img src=x>", "' onfocus='x", "&lt;b&gt; <!--", "</style>{x}"];
        await using (Tab tab = await browser.Open(Samples.Report(PaperCost(names))))
        {
            Assert.Equal($"Shipping plan: {names[0]}", await tab.Page.TitleAsync());
            Assert.Equal(names.Order(), (await tab["#shipments bdi"].AllTextContentsAsync()).Distinct().Order());
            await tab["#flows [data-place=d1]"].HoverAsync();
            await Expect(tab["#flows .readout"]).ToHaveTextAsync($"{names[3]} gets 10 from {names[0]}");
            Assert.Equal(0, await tab["img, [onfocus]"].CountAsync());
        }

        await using Tab regions = await browser.Open(RegionPageTests.Page(PaperCost(names)));
        await regions["[data-place=r1]"].HoverAsync();
        await Expect(regions[".readout"]).ToContainTextAsync($"{names[0]} → {names[4]}");
        Assert.Equal(0, await regions["img, [onfocus]"].CountAsync());
    }

    [Fact]
    public async Task EveryKindOfPage_FitsAPhone()
    {
        Problem named = PaperCost(
            new string('W', 5000), "مستودع الشمال الكبير", "東京都中央卸売市場豊洲第一物流センター", "Ash\u001b[31m", "Κέδρος 🌲", string.Join(
                ' ', Enumerable.Repeat("Dale", 60)));
        string[] pages =
        [
            Samples.Report(named),
            Samples.Report(Generated(30, 200, follower: null)),
            Samples.Report(Classic([1e17m], [1e17m], [-12345678.9m])),
            Samples.Report(Classic([1], [2], [1])),
            RegionPageTests.Page(named),
            RegionPageTests.Page(Generated(3, 6, FollowerGoal.Time)),
            RegionPageTests.Page(Generated(6, 4, FollowerGoal.Cost)),
        ];
        foreach (string page in pages)
        {
            await using Tab tab = await browser.Open(page, Phone);
            Assert.Equal(0, await tab.Overflow());
        }
    }

    [Theory]
    [InlineData(FollowerGoal.Cost)]
    [InlineData(FollowerGoal.Time)]
    public async Task ThreeSources_PaintEachLeftoverInItsOwnRegion(FollowerGoal goal)
    {
        RegionMap map = RegionFinder.List(Generated(3, 6, goal), cancellation: TestContext.Current.CancellationToken);
        LeftoverBounds bounds = map.Bounds;
        int rest = bounds.FixedSource.Value;
        int[] axes = [.. Enumerable.Range(0, 3).Where(source => source != rest)];
        List<double[]> points = [];
        List<string> expected = [];
        for (decimal x = bounds.Least[axes[0]]; x <= bounds.Most[axes[0]]; x += 3)
        {
            for (decimal y = bounds.Least[axes[1]]; y <= bounds.Most[axes[1]]; y += 3)
            {
                decimal[] leftover = new decimal[3];
                (leftover[axes[0]], leftover[axes[1]], leftover[rest]) = (x, y, bounds.MostTotal - x - y);
                bool possible = leftover[rest] >= bounds.Least[rest] && leftover[rest] <= bounds.Most[rest];
                points.Add(
                    [.. axes.Select(axis => (double)((leftover[axis] - bounds.Least[axis]) / (bounds.Most[axis] - bounds.Least[axis])))]);
                expected.Add(string.Join(' ', map.Regions.Index()
                    .Where(region => possible && region.Item.Pieces.Any(piece => piece.Where.All(condition => condition.At(leftover) >= 0)))
                    .Select(region => $"r{region.Index + 1}").Order(StringComparer.Ordinal)));
            }
        }

        await using Tab tab = await browser.Open(
            Written(stream => HtmlReport.Write(map, stream)), new() { ViewportSize = new() { Width = 1100, Height = 1400 } });
        string[] painted = await tab[".outline"].EvaluateAsync<string[]>(
            """
            (outline, points) => points.map(([x, y]) => {
              const box = outline.getBBox();
              const at = new DOMPoint(box.x + x * box.width, box.y + (1 - y) * box.height).matrixTransform(outline.getScreenCTM());
              return document.elementsFromPoint(at.x, at.y).filter(hit => hit.matches(".border, .area"))
                .map(hit => hit.parentNode.dataset.place).filter((id, index, all) => all.indexOf(id) === index).sort().join(" ");
            })
            """,
            points);
        Assert.True(expected.Distinct().Count() > 2);
        Assert.Equal(expected, painted);
    }
}

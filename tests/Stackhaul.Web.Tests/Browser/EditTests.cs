using static Microsoft.Playwright.Assertions;
using static Stackhaul.Web.Tests.Support.Samples;

namespace Stackhaul.Web.Tests.Browser;

[Collection<OnTheSite>]
public class EditTests(Site site)
{
    [Fact]
    public async Task TheKeyboardAlone_OpensEditsUndoesKeepsAndCompares()
    {
        await using Tab tab = await site.Open();
        await TabTo(tab, ".examples button:first-child");
        await tab.Keys("Enter");
        await tab.Shows(Flour);

        await TabTo(tab, "sheet-grid[aria-label=Lanes]");
        await tab.Keys("ArrowDown", "ArrowRight", "ArrowRight", "4", "0", "Tab", "F2", "Backspace", "9", "Enter", "7", "Escape");
        Problem first = Flour.WithLaneCost("Quay Mill", "Colby", 40), second = first.WithLaneCost("Quay Mill", "Dunmere", 49);
        await tab.Shows(second);
        await Expect(tab["sheet-grid .changed"]).ToHaveTextAsync(["40", "49"]);

        await tab.Keys("Control+z", "Control+z");
        await tab.Shows(Flour);
        await tab.Keys("Control+y");
        await tab.Shows(first);

        await TabTo(tab, ".keep input");
        await tab.Keys("A", "Enter");
        await Expect(tab[".kept"]).ToHaveTextAsync("A");
        await TabTo(tab, "#to-compare", "Shift+Tab");
        await tab.Keys("Enter");
        await Expect(tab[".scenario"]).ToHaveCountAsync(2);

        await TabTo(tab, "text=Download >> xpath=ancestor-or-self::button");
        await tab.Keys("Enter");
        await Expect(tab[".mud-menu-item:focus"]).ToHaveTextAsync("Report, as a web page");
        Assert.Equal("flour-report.html", (await tab.Download(() => tab.Keys("Enter"))).Name);
    }

    [Fact]
    public async Task Blocks_ArePastedCopiedAndCleared_WholeOrNotAtAll()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Cell("Lanes", 0, 0).ClickAsync();
        await tab.Paste("2,5\t1.200\r\n30\tx\r\n");
        Problem pasted = Flour.WithLaneCost("Weir Mill", "Aldwick", 2.5m).WithLaneCost("Weir Mill", "Brayford", 1200)
            .WithLaneCost("Quay Mill", "Aldwick", 30).WithLaneCost("Quay Mill", "Brayford", null);
        await Expect(tab["sheet-grid .changed"]).ToHaveTextAsync(["2.5", "1200", "30", ""]);
        Assert.Equal(Text(pasted), Text(await DownloadedProblem(tab)));

        await tab.Cell("Lanes", 1, 2).ClickAsync();
        await tab.Keys("Shift+ArrowDown", "Shift+ArrowRight", "Control+x");
        await Expect(tab["sheet-grid .closed"]).ToHaveCountAsync(5);
        Assert.Equal("23\t46\n25\t54", await tab.Page.EvaluateAsync<string>("navigator.clipboard.readText()"));

        await tab.Keys("Control+End");
        await tab.Paste("1\t2");
        await Expect(tab[".mud-snackbar"]).ToContainTextAsync("Nothing was pasted");
        await Expect(tab.Cell("Lanes", 2, 6)).ToHaveTextAsync("22");
    }

    [Fact]
    public async Task Places_AreAddedSwitchedOffAndRemoved()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Press("Add a source");
        await Expect(tab["sheet-grid:focus .active"]).ToHaveTextAsync("New source");
        await tab.Keys("D", "o", "c", "k", "Tab", "1", "0", "0", "Enter");
        await tab.Press("Enter the figures");
        await Expect(tab.Cell("Lanes", 3, 0)).ToContainClassAsync("active");
        await tab.Paste("9\t9\t9\t9\t9\t9\t9");
        await tab.Press("Start from your own figures");
        await tab.Cell("Sources", 2, 0).ClickAsync();
        Problem replaced = new(
            [.. Flour.Sources.Take(2), new Source("Dock", 100)],
            Flour.Destinations,
            Flour.Cost.Select(lane => lane.Row == 2 ? 9 : lane.Figure),
            Flour.Follower with { Table = Flour.Follower.Table.Select(lane => lane.Row == 2 ? 9 : lane.Figure) });
        await tab.Shows(replaced);

        await tab.Cell("Destinations", 1, 1).ClickAsync();
        await tab.Press("Remove the selected destinations");
        await tab.Shows(replaced.WithDemand("Brayford", 0));
        await Expect(tab.Cell("Destinations", 1, 1)).ToHaveTextAsync("Colby");
    }

    [Fact]
    public async Task WhoServes_AndEachSetting_ReachTheSolver()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Page.GetByText("Against you").ClickAsync();
        await Expect(tab["#bonuses input"]).ToBeDisabledAsync();
        await tab.Press("Compare");
        await Expect(tab[".scenario.current li"]).ToHaveTextAsync(["Ties go against you"]);
        await tab.Press("Plan");
        await tab.Page.GetByText("Your way").First.ClickAsync();
        await Expect(tab["#bonuses input"]).ToBeEnabledAsync();
        await tab.Page.GetByText("Offer bonuses").First.ClickAsync();
        await tab.Shows(Flour, new() { AllowBonuses = true });
        await tab.Page.GetByText("Offer bonuses").First.ClickAsync();
        await tab.Shows(Flour);

        await tab["#percent"].FillAsync("80");
        await tab.Keys("Enter");
        Problem less = Flour.WithDestinations(Flour.Destinations.Select(place => place with { Demand = place.Demand * 8 / 10 }));
        await tab.Shows(less);

        // Neither of these changes the total.
        await tab[".rules"].GetByText("You", new() { Exact = true }).ClickAsync();
        await tab.Cell("Destinations", 5, 3).ClickAsync();
        await Expect(tab.Cell("Destinations", 5, 3)).ToHaveTextAsync("You");
        Problem solved = await DownloadedProblem(tab);
        Assert.Equal((Party.Leader, Party.Leader), (solved.Options.Surplus, solved.Destinations[5].ServedBy));
    }

    [Fact]
    public async Task AClickThatEndsTheTyping_StillSwitchesItsCell_AndAHandOverAsksOnlyForFigures()
    {
        await using Tab tab = await site.OpenFlour();
        await tab.Cell("Destinations", 0, 2).ClickAsync();
        await tab.Keys("4", "0");
        await tab.Cell("Destinations", 0, 3).ClickAsync(new() { Delay = 200 });
        await Expect(tab[".notice.missing"]).ToContainTextAsync("The carrier has no costs for Aldwick");
        await Expect(tab[".answer .notice"]).ToHaveCountAsync(1);

        await tab.Press("Start from your own figures");
        await tab.Reaches("proved");
        await tab.Press("Compare");
        await Expect(tab[".scenario.current li"]).ToContainTextAsync(["Aldwick: demand 50 → 40", "Aldwick served by the carrier"]);
    }

    [Fact]
    public async Task LaneLimitsAndHubs_AreEdited_WithThePlansQuantitiesBesideThem()
    {
        await using Tab tab = await site.Open();
        Problem apples = Named("apples");
        await tab.Press("Apples");
        await tab.Shows(apples);
        await Expect(tab.Cell("Lanes", 8, 1)).ToHaveAttributeAsync("data-shipped", "60 of");

        await tab.Type("Hubs", 0, 2, "10");
        await Expect(tab.Cell("Hubs", 0, 2)).ToContainClassAsync("short");
        await tab.Keys("Control+z");
        await tab.Type("Lanes", 8, 1, "50");
        await Expect(tab.Cell("Lanes", 8, 1)).ToHaveAttributeAsync("data-shipped", "50 of");

        await tab.Press("Learn");
        await Expect(tab[".notice"]).ToContainTextAsync("Your problem has no carrier");
    }

    private static async Task<Problem> DownloadedProblem(Tab tab)
    {
        await tab.Reaches("proved");
        (string name, byte[] content) = await tab.Download("Problem, as JSON");
        return Read(name, content);
    }

    private static async Task TabTo(Tab tab, string selector, string key = "Tab")
    {
        for (int presses = 0; presses < 60 && !await tab[selector].EvaluateAsync<bool>("control => control === document.activeElement"); presses++)
        {
            await tab.Keys(key);
        }

        await Expect(tab[selector]).ToBeFocusedAsync();
    }
}

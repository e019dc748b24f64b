using static Microsoft.Playwright.Assertions;
using static Stackhaul.Web.Tests.Support.Samples;

namespace Stackhaul.Web.Tests.Browser;

[Collection<OnTheSite>]
public class StartTests(Site site)
{
    private const string Cells = "Cost\tAsh\tBirch\tSupply\nNorth\t3\t2\t80\nSouth\t1\t3\t70\nDemand\t90\t50\n";

    [Fact]
    public async Task TheWatchOnEveryTab_NoticesErrorsAndOutsideRequests()
    {
        Tab tab = await site.Open();
        await tab.Page.EvaluateAsync("setTimeout(() => absent()); void fetch('/elsewhere')");
        await Tab.Until(() => tab.Complaints.DistinctBy(complaint => complaint.Split(':')[0]).Count() == 3);
        await Assert.ThrowsAsync<Xunit.Sdk.EmptyException>(async () => await tab.DisposeAsync());
    }

    [Fact]
    public async Task EveryExample_OpensWithItsAnswer()
    {
        await using Tab tab = await site.Open();
        foreach (Storage.Example example in Storage.Example.All)
        {
            await tab.Press(example.Title);
            await Expect(tab[".reading summary"]).ToContainTextAsync(example.File.Name);
            await tab.Reaches("proved");
            await tab.Press("Open");
        }
    }

    [Fact]
    public async Task DroppedFiles_AreReadTogether_WithTheirOriginsAndWarnings()
    {
        await using Tab tab = await site.Open();
        await tab.Page.EvaluateAsync("""
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File(["From,To,Cost\nNorth,Ash,3\nSouth,Ash,1.0000000000000000000000000000000001\n"], "lanes.csv"));
            dataTransfer.items.add(new File(["Source,Supply\nNorth,80\nSouth,70\n"], "supply.csv"));
            dataTransfer.items.add(new File(["Destination,Demand\nAsh,90\n"], "demand.csv"));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            """);
        await Expect(tab[".result h1"]).ToContainTextAsync("130");
        await Expect(tab[".reading li"].Filter(new() { HasText = "supply.csv" })).ToBeVisibleAsync();
        await Expect(tab[".result .warnings"]).ToContainTextAsync("1.0000000000000000000000000000000001");
    }

    [Fact]
    public async Task PastedCells_AreRead_AndBadOnesAreNamed()
    {
        await using Tab tab = await site.Open();
        await tab.Press("Read these cells");
        await Expect(tab[".notice.bad"]).ToContainTextAsync("it is empty");

        await tab.Paste(Cells.Replace("70", "ask", StringComparison.Ordinal));
        await tab.Press("Read these cells");
        await Expect(tab[".notice.bad"]).ToContainTextAsync("\"ask\"");

        await tab["#cells"].FillAsync(Cells);
        await tab.Press("Read these cells");
        await tab.Shows(Read(Cells));
    }

    [Fact]
    public async Task AReadingInDoubt_IsSettledWithButtons_AndKeepsTheOtherTable()
    {
        await using Tab tab = await site.Open();
        await tab.Choose("both.json", BothTables);
        await Expect(tab[".notice"]).ToContainTextAsync("both costs");
        await Expect(tab[".notice"]).Not.ToContainTextAsync("--");
        await tab.Press("The carrier minimises its longest time");
        await tab.Shows(Read(BothTables, new() { Follower = FollowerGoal.Time }));

        await tab.Page.GetByText("Its cost").ClickAsync();
        await tab.Shows(Read(BothTables, new() { Follower = FollowerGoal.Cost }));
    }

    [Fact]
    public async Task AGuessedEncoding_CanBeChanged()
    {
        await using Tab tab = await site.Open();

        // The fifth letter of "Plzeň" in Windows-1250, which is "ò" in Windows-1252.
        await tab.Choose("old.csv", [.. "Cost,Plze"u8, 0xF2, .. ",Supply\nNorth,3,80\nDemand,80,\n"u8]);
        await Expect(tab.Cell("Destinations", 0, 1)).ToHaveTextAsync("Plzeò");
        await Expect(tab[".reading"]).Not.ToContainTextAsync("--");
        await tab.Press("Central European");
        await Expect(tab.Cell("Destinations", 0, 1)).ToHaveTextAsync("Plzeň");
    }

    [Fact]
    public async Task FilesOverTheStatedLimit_AreRefused()
    {
        await using Tab tab = await site.Open();
        await Expect(tab[".drop"]).ToContainTextAsync("Up to 100 MB");
        await tab.Page.EvaluateAsync("""
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([new Uint8Array(100_000_001)], "huge.csv"));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            """);
        await Expect(tab[".notice.bad"]).ToContainTextAsync("100 MB");
    }
}

using System.Text;
using Stackhaul.Files;
using Stackhaul.Web.Desks;
using Stackhaul.Web.Drafts;
using Stackhaul.Web.Sheets;
using Stackhaul.Web.Storage;
using static Stackhaul.Web.Tests.Support.Samples;

namespace Stackhaul.Web.Tests;

public class DraftTests
{
    private static readonly Dictionary<string, Func<byte[]>> Problems = new(Example.All.Select(Named))
    {
        ["profit and limits"] = () => Json(ProblemGenerator.Generate(new() { Profit = true, LimitedPercent = 30, Carriers = 3 })),
        ["network"] = () => Json(ProblemGenerator.Generate(new() { Follower = null, Hubs = 3, Lanes = 60, Ranges = true, LimitedPercent = 20 })),
        ["floats"] = () => """
            {"sources": [{"name": " 1.5 ", "supply": 0.30000000000000004, "x": 1e-40, "y": 0.1}, {"name": "You", "supply": 1.125, "lat": 1, "lon": 2}],
             "destinations": [{"name": "no", "demand": 0.2}, {"name": "You", "demand": 0.1, "carrier": "You"}],
             "cost": [[2.2e-16, -3], [null, 1234567890123.4567]], "followerCost": [[7, 1.001], [8, null]]}
            """u8.ToArray(),
    };

    public static TheoryData<string> Names => [.. Problems.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AProblem_SurvivesRetypingEveryFigure_AndSaving(string name)
    {
        byte[] file = Problems[name]();
        Draft draft = Open(file).Now.Draft;
        string[] keys = [.. Enum.GetValues<LaneKind>().Select(SheetKeys.Of), SheetKeys.List];
        foreach (string key in keys.Where(key => SheetKeys.Open(key, draft).Rows > 0))
        {
            Sheet sheet = SheetKeys.Open(key, draft);
            string copied = Clipboard.Write(sheet.Texts(new(0, 0, sheet.Rows, sheet.Columns)));
            Assert.Equal(draft, sheet.Write(0, 0, Clipboard.Read(copied), () => throw new InvalidOperationException()));
        }

        using var saved = new MemoryStream();
        ScenarioFile.Write(Study.Of(draft), [], saved);
        Draft reopened = Open(saved.ToArray()).Now.Draft;
        Assert.Empty(BadCells.In(reopened));
        Assert.Equal(Text(Read(name, file)), Text(new Assembled(reopened).Problem));
    }

    [Fact]
    public void BothOfTheCarriersTables_AreKept_WhicheverIsChosen()
    {
        byte[] file = Encoding.UTF8.GetBytes(BothTables);
        var assembled = new Assembled(Open(file, new() { Follower = FollowerGoal.Time }).Now.Draft);
        Assert.Equal(
            Text(Read(BothTables, new() { Follower = FollowerGoal.Time }), Read(BothTables, new() { Follower = FollowerGoal.Cost }).Follower),
            Text(assembled.Problem, assembled.SecondFollower));
    }

    [Fact]
    public void ADestination_TakenFromTheCarrierAndGivenBack_HasItsFiguresAgain()
    {
        Draft yours = Write(Draft.Of(Flour), "Destination", 3, 3, "You\nYou\nYou\nYou");
        Assert.Null(new Assembled(yours).Problem.Follower);
        Assert.Equal(Text(Flour), Text(new Assembled(Write(yours, "Destination", 3, 3, "c\nCarrier\nfollower\nCARRIER")).Problem));
    }

    [Fact]
    public void RowsPastedPastTheEnd_BecomePlaces()
    {
        Problem problem = new Assembled(Write(Draft.Of(Flour), "Source", 2, 1, "Moor\t1,000\n\"Dock,\tEast\"\t5\n")).Problem;
        Assert.Equal([("Moor", 1000m), ("Dock,\tEast", 5m)], problem.Sources.Skip(2).Select(source => (source.Name, source.Supply)));
    }

    [Theory]
    [InlineData("Source", 0, 2, "-5", "0 or more")]
    [InlineData("Source", 0, 2, "", "is empty")]
    [InlineData("Source", 1, 1, "Weir Mill", "Two sources")]
    [InlineData("Source", 0, 0, "maybe", "yes or no")]
    [InlineData("Source+", 0, 6, "", "both coordinates")]
    [InlineData("Destination", 0, 1, "", "no name")]
    [InlineData("Destination", 0, 3, "Swift", "You or Carrier")]
    [InlineData("Leader", 2, 6, "1e40", "Write a number")]
    [InlineData("Capacity", 1, 1, "-1", "0 or more")]
    public void ABadCell_IsMarkedWhereItIs(string key, int row, int column, string text, string message)
    {
        Draft draft = Write(Draft.Of(Flour), key, row, column, text);
        Mark mark = Assert.Single(BadCells.In(draft));
        Assert.Equal((row, column), SheetKeys.Open(key, draft).Find(mark.Spot));
        Assert.Contains(message, mark.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void APlace_LacksLanes_OnlyWhileItHasNoFigureAtAll()
    {
        Draft emptied = Write(Draft.Of(Flour), "Leader", 0, 1, "x\nx\nx");
        Assert.Equal(["Brayford"], Assert.Single(MissingLanes.In(emptied)).Places.Select(place => place.Name));
        Assert.Empty(MissingLanes.In(Write(emptied, "Leader", 1, 1, "7")));
    }

    [Fact]
    public void ScaledDemands_KeepTheUnit()
    {
        Problem problem = new Assembled(Draft.Of(Flour) with { Rules = new() { DemandPercent = 103 } }).Problem;
        Assert.Equal([52, 41, 52, 62, 52, 62, 41], problem.Destinations.Select(place => place.Demand));
        Assert.Equal(1, problem.Unit);
    }

    [Fact]
    public void ACarrierInANetwork_IsRefusedInTheLibrarysWords()
    {
        Draft draft = Write(Open(Problems["apples"]()).Now.Draft, "Destination", 0, 3, "Carrier");
        Assert.Contains("is a hub", Assert.Throws<ProblemException>(() => new Assembled(draft)).Message, StringComparison.Ordinal);
    }

    private static KeyValuePair<string, Func<byte[]>> Named(Example example) => new(example.Name, () => example.File.Content);

    private static Work Open(byte[] file, ReadOptions options = null) => Work.Open([new Upload("file.json", file)], options ?? new());

    private static Draft Write(Draft draft, string key, int row, int column, string text)
    {
        int ids = 1000;
        return SheetKeys.Open(key, draft).Write(row, column, Clipboard.Read(text), () => ids++);
    }
}

using static Stackhaul.Files.Tests.Output.Renderings;
using static Stackhaul.Files.Tests.Report.Samples;

namespace Stackhaul.Files.Tests.Output;

/// <summary>Limits, hubs, carriers, profit and distances in each format. The figures are worked out by hand.</summary>
public sealed class WiderAnswerTests
{
    // Plant sends 4 direct at 2 + 1, which fills that lane; 3 through Dock at 2 + 1 + 1 + 1, which fills it; and 3 through Yard at 2 + 4 + 4.
    private static Problem Network(ProblemOptions options = null, decimal? direct = 4) => Problem.Network(
        [new("Plant", 20) { Cost = 2, Location = Location.OnPlane(0, 0) }],
        [new("Dock") { Capacity = 3, Cost = 1, Location = Location.OnPlane(4, 3) }, new("Yard") { Location = Location.OnPlane(4, -3) }],
        [new("Shop", 10) { Location = Location.OnPlane(9, 0) }],
        LaneTable.FromRows([1, 1, 4, null], [1, null, null, null], [4, null, null, null], [null, null, null, null]),
        LaneTable.FromFunction(4, 4, (row, column) => (row, column) == (0, 0) ? direct : null),
        options: options);

    [Fact]
    public void FullLanesAndHubs_AreMarkedAndPriced()
    {
        Renderings answer = Solved(Network());
        Assert.Equal("57", answer.Member("leaderCost"));
        Assert.Equal("""[{"from":"Plant","to":"Shop","limit":"capacity","quantity":4,"shadowPrice":-7}]""", answer.Member("atLimit"));
        Assert.Equal("""[{"name":"Dock","quantity":3,"full":true},{"name":"Yard","quantity":3,"full":false}]""", answer.Member("hubs"));
        Assert.Contains("\"hubs\":[-5,0]", answer.Member("shadowPrices"));
        Assert.Contains("Plant,Shop,4,3,12,4,full\nPlant,Dock,3,3,9,,\n", answer.Csv);
        Assert.EndsWith("Plant Shop full 4 7", answer.Sheet("Lane limits"));
        Assert.EndsWith("Plant Shop full 4 7", answer.Section("limits"));
        Assert.EndsWith("Dock full 1 3 3 Yard 0 3", answer.Section("hubs"));
        Assert.EndsWith("Dock hub capacity 5", answer.Section("prices"));
        Assert.Matches("The sources send 10 .* The hubs pass on 6 ", answer.Section("flows"));
        Assert.Matches("Hub.*Full lane.*Dock", answer.Section("map"));
    }

    [Fact]
    public void ALaneWithNoRoom_IsALimit_AndNoUnusedLane()
    {
        Renderings answer = Solved(Network(direct: 0));
        Assert.Equal("""[{"from":"Plant","to":"Shop","limit":"capacity","quantity":0,"shadowPrice":-7}]""", answer.Member("atLimit"));
        Assert.Equal("""{"complete":true,"lanes":[]}""", answer.Member("reducedCosts"));
    }

    [Theory]
    [InlineData(".json")]
    [InlineData(".csv")]
    [InlineData(".xlsx")]
    public void ANetworksPlan_ReadsBack(string extension)
    {
        Problem problem = Network();
        ProposedPlan read = PlanReader.Read(InputFile.FromStream("plan" + extension, Solved(problem).Saved(extension)), problem);
        Verdict verdict = Verifier.Verify(problem, read, cancellation: TestContext.Current.CancellationToken);
        Assert.Equal((true, 57), (verdict.IsValid, verdict.LeaderCost));
    }

    [Fact]
    public void Profit_IsToldAsProfit()
    {
        // X earns 5 an item and takes 6 at most. Y loses 1 an item, and gets just the 2 that A must ship beyond that.
        Renderings answer = Solved(new Problem(
            [new("A", 10) { MustShip = 8 }],
            [new("X", 0) { UpTo = 6 }, new("Y", 1) { UpTo = 9 }],
            LaneTable.FromRows([[-5, 1]]),
            options: new ProblemOptions { Measure = Measure.Profit }));
        Assert.Equal(("-28", "28"), (answer.Member("leaderCost"), answer.Member("profit")));
        Assert.Equal("From,To,Quantity,Profit per item,Profit\nA,X,6,5,30\nA,Y,2,-1,-2\n", answer.Csv);
        Assert.All(answer.ForPeople, text => Assert.Contains("earns you a profit of 28.", text));
        Assert.All(answer.ForPeople, text => Assert.Matches("X 0 6 6\\sY 1 9 2", text));
        Assert.All(answer.ForPeople, text => Assert.DoesNotMatch("(?i)cost|cheap", text));
        Assert.EndsWith("X at most 6 A must ship 1", answer.Section("prices"));
    }

    [Fact]
    public void Kilometres_AreNeverCalledACost()
    {
        Problem plain = Classic([15, 20], [10, 10], [1, 3], [8, 5]);
        Renderings answer = Solved(new Problem(
            plain.Sources, plain.Destinations, plain.Cost, options: new ProblemOptions { Measure = Measure.Distance, DistanceUnit = "km" }));
        Assert.Equal(("\"distance\"", "\"km\""), (answer.Member("measure"), answer.Member("distanceUnit")));
        Assert.All(answer.ForPeople, text => Assert.Contains("comes to 50 item-km.", text));
        Assert.All([.. answer.ForPeople, answer.Csv], text => Assert.DoesNotMatch("(?i)cost|cheap", text));
    }

    [Fact]
    public void EachCarrier_HasItsHandOverAndItsCost()
    {
        Renderings answer = Solved(new Problem(
            [new("A", 5), new("B", 9)],
            [new("X", 5) { Carrier = "Swift" }, new("Y", 7, Party.Follower)],
            LaneTable.FromRows([1, 9], [9, 2]),
            new Follower(FollowerGoal.Cost, LaneTable.FromRows([3, 1], [1, 4]))));
        Assert.Equal(
            """[{"name":"Swift","handOver":[5,0],"followerObjective":15,"leaderCost":5},{"name":null,"handOver":[0,7],"followerObjective":28,"leaderCost":14}]""",
            answer.Member("carriers"));
        Assert.All(answer.ForPeople, text => Assert.Matches("Swift 1 5 5 15\\sUnnamed carrier 1 7 14 28", text));
        Assert.EndsWith("To Swift To Unnamed carrier A 5 0 B 0 7", answer.Section("carriers"));
        Assert.Contains("class=\"panel carrier look2\"", answer.Page);
        Assert.Contains("A,X,5,1,5,follower,3,Swift\n", answer.Csv);
    }

    [Fact]
    public void LimitsThatCannotBeKept_AreNamed_AndNoShortageIsAdvised()
    {
        Renderings answer = Solved(new Problem([new("A", 9) { MustShip = 7 }], [new("X", 5)], LaneTable.FromRows([[1]])));
        Assert.Contains("""{"kind":"mustShip","place":"A","to":null,"amount":7}""", answer.Member("unservable"));
        Assert.StartsWith("No plan can keep every limit.", answer.Section("answer"));
        Assert.EndsWith("Must ship A 7", answer.Section("limits"));
        Assert.EndsWith("What would help Lower that minimum by at least 2.", answer.Section("cures"));
    }

    [Fact]
    public void AListOfLanes_IsWrittenInProportionToItsLanes()
    {
        // A walk over every source and destination would take 400 million steps in each format.
        const int Places = 20_000;
        var cost = LaneTableBuilder.ForList(Places, Places);
        for (int place = 0; place < Places; place++)
        {
            cost.Set(place, place, 1);
            cost.Set(place, (place + 1) % Places, 2 + place);
        }

        IEnumerable<int> all = Enumerable.Range(0, Places);
        Renderings answer =
            Solved(new Problem(all.Select(i => new Source($"S{i}", 1)), all.Select(j => new Destination($"D{j}", 1)), cost.Build()));
        Assert.Equal(Places, answer.Json.GetProperty("shipments").GetArrayLength());
        Assert.Contains("The table lists 100 of 20,000 unused lanes", answer.Section("prices"));
        Assert.InRange(answer.Page.Length, 0, 1_500_000);
    }
}

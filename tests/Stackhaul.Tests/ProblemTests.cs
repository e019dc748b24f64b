using Stackhaul.Tests.Support;

namespace Stackhaul.Tests;

public class ProblemTests
{
    private static readonly Problem Paper = PaperExamples.Cost;

    [Fact]
    public void A_problem_built_by_names_gives_shipments_with_names_parties_and_costs()
    {
        Problem problem = new ProblemBuilder()
            .AddLane("South", "Cedar", 2, followerFigure: 1).AddLane("North", "Cedar", 5, followerFigure: 2).AddLane("North", "Ash", 3)
            .Add(new Source("North", 30) { Cost = 0.5m }).AddSource("South", 70)
            .AddDestination("Ash", 20).Add(new Destination("Cedar", 80) { Carrier = "Red" })
            .Build();
        Assert.Equal(
            [("North", "Ash", Party.Leader, null, 70m), ("North", "Cedar", Party.Follower, "Red", 55m), ("South", "Cedar", Party.Follower, "Red", 140m)],
            Checked.Solve(problem).Plan.Details.Select(lane => (lane.From, lane.To, lane.Party, lane.Carrier?.Name, lane.Cost)));
        Assert.False(problem.IsOpen(1, 0));
    }

    [Fact]
    public void Only_hubs_or_indirect_lanes_make_a_network()
    {
        ProblemBuilder builder =
            new ProblemBuilder().AddSource("Paris", 1).AddDestination("Paris", 1).AddDestination("Lyon", 0).AddLane("Paris", "Paris", 1);
        Assert.Equal((false, 1, 2), (builder.Build().IsNetwork, builder.Build().Cost.Rows, builder.Build().Cost.Columns));

        Problem network = builder.AddLane("Lyon", "Paris", 2).Build();
        Assert.Equal([new LaneFigure(0, 0, 1), new LaneFigure(2, 0, 2)], network.Cost.Figures());
        Assert.Equal(network.Receivers, Enumerable.Range(0, 3).Select(column => network.Senders[network.RowOfReceiver(column)]));
        Assert.False(Problem.Network(network.Sources, [], network.Destinations, network.Cost.With(2, 0, null)).IsNetwork);
    }

    [Fact]
    public void Each_With_changes_one_thing_and_leaves_the_original_alone()
    {
        Problem changed = Paper.WithSupply("North", 90).WithDemand("Dale", 40).WithLaneCost("South", "Ash", null);
        Assert.Equal((90, 40, false), (changed.Sources[0].Supply, changed.Destinations[3].Demand, changed.IsOpen(1, 0)));
        Assert.Equal((80, 30, true), (Paper.Sources[0].Supply, Paper.Destinations[3].Demand, Paper.IsOpen(1, 0)));
        Assert.Equal(Checked.Solve(Paper).CentralizedPlan.LeaderCost, Checked.Solve(Paper.WithFollower(null)).Plan.LeaderCost);
        Assert.Equal(-410, Checked.Solve(Paper.WithProfit(Paper.Cost.Select(lane => -lane.Figure))).Plan.Profit);
    }

    [Fact]
    public void A_destination_keeps_its_column_of_a_narrow_table_when_others_change_hands()
    {
        Problem Serving(params string[] names) =>
            Paper.WithDestinations(
                Paper.Destinations.Select(place => place with { ServedBy = names.Contains(place.Name) ? Party.Follower : Party.Leader }));
        Assert.Equal((null, 3), (Serving("Dale").FollowerFigure(0, 2), Serving("Dale").FollowerFigure(0, 3)));
        AssertRefused("no column for that destination", () => Serving("Ash", "Dale"));
    }

    [Fact]
    public void Limits_count_towards_the_default_unit()
    {
        Assert.Equal(0.01m, Paper.WithCapacity(Paper.Cost.Select(lane => lane.Figure + 0.250m)).Unit);
        Assert.Equal(0.1m, Paper.WithFollower(null).WithSources(Paper.Sources.Select(place => place with { MustShip = 0.5m })).Unit);
    }

    [Fact]
    public void What_does_not_go_together_is_refused_with_what_would_work()
    {
        Problem byTime = Paper.WithFollower(Paper.Follower with { Goal = FollowerGoal.Time });
        AssertRefused("costs instead of times", () => byTime.WithDestinations(byTime.Destinations.Select((place, j) => j == 3 ? place with { Carrier = "Red" } : place)));
        AssertRefused("Leave out the carrier", () => Paper.WithSources(Paper.Sources.Select(place => place with { MustShip = 1 })));
        AssertRefused("Leave out the carrier", () => Paper.WithDestinations(Paper.Destinations.Select(place => place with { UpTo = 999 })));
        AssertRefused("\"H\" is a hub", () => new ProblemBuilder().AddSource("A", 1).Add(new Hub("H")).AddDestination("B", 1, Party.Follower).Build());
        AssertRefused("Use solve or respond", () => RegionFinder.List(Paper.WithCapacity(Paper.Cost), cancellation: TestContext.Current.CancellationToken));
    }

    [Fact]
    public void A_slip_in_a_name_or_a_limit_is_named()
    {
        static ProblemBuilder Two() => new ProblemBuilder().AddSource("A", 1).AddDestination("B", 1).AddLane("A", "B", 1);
        AssertRefused("no place is named \"b\"", () => Two().AddLane("A", "b", 1).Build());
        AssertRefused("added twice", () => Two().AddLane("A", "B", 2).Build());
        AssertRefused("lacks the carrier's cost or time", () => Two().AddDestination("C", 0, Party.Follower).AddLane("A", "C", 1).Build());
        AssertRefused("from \"North\" to \"Ash\" is -3", () => Paper.WithMinimum(Paper.Cost.Select(lane => -lane.Figure)));

        ProblemException refusal = Assert.Throws<ProblemException>(() => Paper.WithSupply("North", -5));
        Assert.Equal(("The supply of \"North\" is -5", "Give an amount of 0 or more"), (refusal.Fault, refusal.Cure));
    }

    [Fact]
    public void Floats_enter_a_table_as_they_print()
    {
        var table = LaneTable.FromMatrix(new[,] { { 0.1, 0.1 + 0.2 }, { double.PositiveInfinity, -2e-16 } });
        Assert.Equal([0.1m, 0.30000000000000004m, null, -2e-16m], new[] { table[0, 0], table[0, 1], table[1, 0], table[1, 1] });
        AssertRefused("row 1, column 2 is NaN", () => LaneTable.FromMatrix(new[,] { { 1, double.NaN } }));
        Assert.Equal(1.25m, LaneTable.FromMatrix(new[,] { { 1.25m } })[0, 0]);
    }

    [Fact]
    public void A_list_holds_what_a_full_table_does()
    {
        decimal?[] figures = [null, 1, -7, 0.25m, 3e9m, 1e20m];
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            (LaneTableBuilder list, var full) = (LaneTableBuilder.ForList(9, 11), new LaneTableBuilder(9, 11));
            for (int count = random.Next(60); count > 0; count--)
            {
                (int row, int column, decimal? figure) = (random.Next(9), random.Next(11), figures[random.Next(2 + (seed % 5))]);
                Assert.Equal(full.IsOpen(row, column), list.IsOpen(row, column));
                list.Set(row, column, figure);
                full.Set(row, column, figure);
            }

            (LaneTable listed, LaneTable expected) = (list.Build(), full.Build());
            Assert.Equal(expected.Figures(), listed.Figures());
            Assert.Equal(expected.Figures(), LaneTable.FromFunction(9, 11, (row, column) => listed[row, column]).Figures());
            Assert.Equal(expected.Figures().Count(), listed.Count);
        }
    }

    private static void AssertRefused(string words, Func<object> make) =>
        Assert.Contains(words, Assert.Throws<ProblemException>(make).Message, StringComparison.Ordinal);
}

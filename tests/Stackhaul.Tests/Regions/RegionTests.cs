using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Regions;

public class RegionTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void The_papers_first_example_has_three_regions()
    {
        RegionMap map = RegionFinder.List(PaperExamples.Time, cancellation: Token);
        Assert.Equal([(2m, 435m), (3m, 335m), (4m, 337m)], map.Regions.Select(region => (region.FollowerObjective.Constant, region.Best.LeaderCost)));
        Assert.Equal([[0, 20, 0], [20, 0, 0], [19, 0, 1]], map.Regions.Select(region => region.Best.Leftover));
    }

    [Fact]
    public void The_papers_second_example_has_one_region_in_two_pieces()
    {
        Region region = Assert.Single(RegionFinder.List(PaperExamples.Cost, cancellation: Token).Regions);
        Assert.Equal([[360, 1, 0], [150, 4, 0]], region.Pieces.Select(piece => Numbers(piece.LeaderCost)));
        Assert.Equal([[70, -1, 0], [-70, 1, 0]], region.Pieces.Select(piece => Numbers(Assert.Single(piece.Where))));
        Assert.Equal([150, 1, 0], Numbers(region.FollowerObjective));
        Assert.Equal(410, region.Best.LeaderCost);
        Assert.Equal([50, 70], region.Best.Leftover);
        Assert.Equal(470, RegionFinder.List(PaperExamples.Cost, new RegionOptions { Ties = TieRule.Pessimistic }, Token).Best.LeaderCost);
    }

    [Fact]
    public void Larger_amounts_give_the_same_pieces()
    {
        Problem problem = Generated(FollowerGoal.Cost, 5, 8);
        int[] Shape(Problem of) => [.. RegionFinder.List(of, cancellation: Token).Regions.Select(region => region.Pieces.Count)];
        Assert.Equal(Shape(problem), Shape(problem.Changed(amount: amount => amount * 1_000_000_000_000)));
    }

    [Theory]
    [InlineData(FollowerGoal.Cost)]
    [InlineData(FollowerGoal.Time)]
    public void A_list_is_incomplete_only_past_a_limit(FollowerGoal goal)
    {
        Problem problem = Generated(goal, 5, 8);
        RegionMap List(int regions, int pieces) =>
            RegionFinder.List(problem, new RegionOptions { MaxRegions = regions, MaxPieces = pieces }, Token);
        static (int Regions, int Pieces, RegionLimit? Limit) Size(RegionMap map) =>
            (map.Regions.Count, map.Regions.Sum(region => region.Pieces.Count), map.StoppedBy);
        (int regions, int pieces, _) = Size(List(1000, 20_000));

        Assert.Equal((regions, pieces, null), Size(List(regions, pieces)));
        Assert.True(Size(List(regions - 1, pieces)) is (var fewer, _, RegionLimit.Regions) && fewer == regions - 1);
        Assert.True(Size(List(regions, 3)) is (_, 3, RegionLimit.Pieces));
        Assert.Throws<ArgumentOutOfRangeException>(() => List(0, 1));
    }

    [Fact]
    public void A_list_stops_when_cancelled_or_hopeless()
    {
        Assert.Equal(RegionLimit.Cancelled, RegionFinder.List(PaperExamples.Cost, cancellation: new CancellationToken(true)).StoppedBy);
        RegionMap map = RegionFinder.List(Generated(FollowerGoal.Cost, 300, 300), cancellation: Token);
        Assert.Equal((RegionLimit.Work, null), (map.StoppedBy, map.Best));
    }

    [Theory]
    [InlineData(FollowerGoal.Cost, 25, 40, true)]
    [InlineData(FollowerGoal.Time, 25, 40, true)]
    [InlineData(FollowerGoal.Cost, 150, 300, true)]
    [InlineData(FollowerGoal.Time, 150, 300, true)]
    [InlineData(FollowerGoal.Cost, 7200, 4, false)]
    public void One_leftover_of_a_large_problem_costs_what_the_solver_says(FollowerGoal goal, int sources, int destinations, bool hasPiece)
    {
        Problem problem = Generated(goal, sources, destinations);
        Plan dictated = Solver.Solve(new Problem(problem.Sources, problem.Destinations.Select(d => d with { ServedBy = Party.Leader }), problem.Cost), cancellation: Token).Plan;
        Plan expected = Responder.Respond(problem, new ProposedPlan(dictated.Shipments), null, TestContext.Current.CancellationToken).Plan;

        RegionPoint point = RegionFinder.At(problem, expected.Leftover, cancellation: Token);

        Assert.Equal(expected.LeaderCost, point.Plan.LeaderCost);
        Assert.Empty(Verifier.Verify(problem, ProposedPlan.From(point.Plan), cancellation: Token).Faults);
        Assert.Equal(hasPiece ? expected.LeaderCost : null, point.Piece?.LeaderCost.At(expected.Leftover));
        Assert.Equal(hasPiece ? expected.FollowerObjective : null, point.FollowerObjective?.At(expected.Leftover));
        Assert.All(point.Piece?.Where ?? [], condition => Assert.True(condition.At(expected.Leftover) >= 0));
    }

    [Theory]
    [InlineData(Party.Follower, 2)]
    [InlineData(Party.Leader, 0)]
    public void A_plan_with_no_follower_is_found_again_at_its_leftover(Party surplus, int left)
    {
        var problem =
            new Problem([new("North", 5)], [new("Town", 3)], LaneTable.FromRows([[4]]), options: new ProblemOptions { Surplus = surplus });
        Plan plan = Solver.Solve(problem, cancellation: Token).Plan;

        Assert.Equal(plan.Shipments, RegionFinder.At(problem, plan.Leftover, cancellation: Token).Plan.Shipments);
        Assert.Equal((left, 2), (plan.Leftover[0], plan.Unshipped[0]));
    }

    [Fact]
    public void A_problem_of_zeros_has_one_empty_piece()
    {
        Problem problem = PaperExamples.Cost.Changed(amount: _ => 0);
        Assert.Empty(Assert.Single(Assert.Single(RegionFinder.List(problem, cancellation: Token).Regions).Pieces).Shipments);
        Assert.Equal(0, RegionFinder.At(problem, [0, 0], cancellation: Token).Plan.LeaderCost);
    }

    [Theory]
    [InlineData("one amount for each source, in their order: 2, not 1", 120.0)]
    [InlineData("\"South\" is 71", 49.0, 71.0)]
    [InlineData("\"North\" is -1", -1.0, 70.0)]
    [InlineData("multiple of the unit", 50.5, 69.5)]
    [InlineData("add up to 110. Make their total 120", 50.0, 60.0)]
    public void An_impossible_leftover_is_refused(string message, params double[] leftover) => Assert.Contains(
        message,
        Assert.Throws<ProblemException>(() => RegionFinder.At(PaperExamples.Cost, [.. leftover.Select(amount => (decimal)amount)], cancellation: Token)).Message,
        StringComparison.Ordinal);

    private static decimal[] Numbers(Formula formula) => [formula.Constant, .. formula.Coefficients];

    private static Problem Generated(FollowerGoal goal, int sources, int destinations) =>
        ProblemGenerator.Generate(
            new GeneratorOptions { Family = ProblemFamily.Uniform, Follower = goal, Sources = sources, Destinations = destinations });
}

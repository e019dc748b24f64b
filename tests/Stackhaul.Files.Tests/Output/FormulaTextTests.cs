namespace Stackhaul.Files.Tests.Output;

public class FormulaTextTests
{
    [Fact]
    public void Names_that_could_be_read_as_numbers_or_sums_get_brackets() =>
        Assert.Equal(["San José", "[7]", "[Stoke-on-Trent]"], new[] { "San José", "7", "Stoke-on-Trent" }.Select(name => FormulaText.NameOf(new Source(name, 1))));

    [Fact]
    public void Decimals_signs_and_ranges_read_as_in_a_textbook()
    {
        var problem = new Problem(
            [new Source("A", 1500.5m), new Source("B", 2000)],
            [new Destination("X", 2500), new Destination("Y", 1000.5m, Party.Follower)],
            LaneTable.FromRows([0.5m, -2], [0, 0]),
            new Follower(FollowerGoal.Cost, LaneTable.FromRows([0], [-1])));
        RegionMap map = RegionFinder.List(problem, cancellation: TestContext.Current.CancellationToken);
        Region region = Assert.Single(map.Regions);

        Assert.Equal("750.25 − 2.5 × A", FormulaText.Of(region.Pieces[0].LeaderCost, problem));
        Assert.Equal("A − 1,000.5", FormulaText.Of(region.FollowerObjective, problem));
        Assert.Equal(["0 ≤ A ≤ 1,000.5"], FormulaText.Conditions(region.Where, problem, map.Bounds));
    }
}

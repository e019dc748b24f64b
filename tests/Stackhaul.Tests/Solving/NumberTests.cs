using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Solving;

public class NumberTests
{
    [Fact]
    public void ATable_KeepsEveryFigure_AsItWidensAndGainsPlaces()
    {
        decimal?[] figures = [3, null, -0.5m, int.MaxValue, 0.001m, -int.MaxValue, long.MaxValue, 1e-28m, decimal.MinValue, 0];
        for (int seed = 0; seed < 300; seed++)
        {
            decimal?[] row = new Random(seed).GetItems(figures, 1 + (seed % 5));
            LaneTable table = LaneTable.FromRows(row);
            Assert.Equal(row, Enumerable.Range(0, row.Length).Select(column => table[0, column]));
        }
    }

    [Fact]
    public void AReducedCost_IsGiven_WheneverADecimalCanHoldIt()
    {
        // A's price is -7e28, so its cost to Y less that price is too large for a decimal.
        var problem = new Problem([new("A", 1), new("B", 2)], [new("X", 2), new("Y", 0)], LaneTable.FromRows([0, 6e28m], [7e28m, 6e28m]));
        ShadowPrices prices = Checked.Solve(problem).Prices;
        Assert.Equal(7e28m, prices.ReducedCost(0, 1));
    }

    [Theory]
    [InlineData(TieRule.Optimistic, 2)]
    [InlineData(TieRule.Pessimistic, 18)]
    public void DecimalsTieExactly(TieRule ties, int cost)
    {
        // In binary, 0.1 + 0.2 is more than 0.3 + 0.
        var problem = new Problem(
            [new("A", 1), new("B", 1)],
            [new("X", 1, Party.Follower), new("Y", 1, Party.Follower)],
            LaneTable.FromRows([1, 9], [9, 1]),
            new Follower(FollowerGoal.Cost, LaneTable.FromRows([0.1m, 0.3m], [0, 0.2m])));
        Assert.Equal(cost, Checked.Optimum(problem, ties));
    }

    [Theory]
    [InlineData(1, null, 29)]
    [InlineData(2, null, 53)]
    [InlineData(2, 2, 58)]
    public void WithATimeFollower_TheUnitMatters(int times, int? unit, int cost)
    {
        var problem = new Problem(
            [new("A", times), new("B", 4 * times)],
            Enumerable.Range(0, 5).Select(j => new Destination($"D{j}", times, j < 2 ? Party.Leader : Party.Follower)),
            LaneTable.FromRows([1, 8, 6, 0, 3], [6, 3, 4, 10, 11]),
            new Follower(FollowerGoal.Time, LaneTable.FromRows([1, 2, 1], [3, 2, 2])),
            new ProblemOptions { Unit = unit });
        Assert.Equal(cost, Checked.Optimum(problem, TieRule.Optimistic));
    }

    [Fact]
    public void ATotalPast64Bits_IsExact() => Assert.Equal(
        9_000_000_001m * 7_000_000_000.003m,
        Checked.Optimum(new Problem([new("A", 9_000_000_001)], [new("X", 9_000_000_001)], LaneTable.FromRows([7_000_000_000.003m])), TieRule.Optimistic));

    [Theory]
    [InlineData("1e27", "0.001", "1e9")]
    [InlineData("1", "1", "1e25")]
    [InlineData("1e25", "1e25", "1e9")]
    public void NumbersBeyondReach_AreRefused_NotOverflowed(string first, string second, string amount)
    {
        static decimal Number(string text) =>
            decimal.Parse(text, System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture);
        var problem = new Problem(
            [new("A", Number(amount)), new("B", 1)], [new("X", Number(amount))], LaneTable.FromRows([Number(first)], [Number(second)]));
        Assert.Contains("digits", Assert.Throws<ProblemException>(() => Checked.Solve(problem)).Message);
    }

    [Fact]
    public void ATimeFollowersDigits_AreRefusedBeforeTheSearch()
    {
        var problem = new Problem(
            [new("A", 1e17m), new("B", 1)],
            [new("X", 1e17m, Party.Follower), new("Y", 1)],
            LaneTable.FromRows([1, 1], [1e18m, 1]),
            new Follower(FollowerGoal.Time, LaneTable.FromRows([1], [2])));
        Assert.Contains("digits", Assert.Throws<ProblemException>(() => Solver.Solve(problem, new SolveOptions { TimeLimit = TimeSpan.Zero }, TestContext.Current.CancellationToken)).Message);
    }

    [Fact]
    public void AnOverallShortage_NamesBothTotals()
    {
        var problem = new Problem([new("A", 5)], [new("X", 6), new("Y", 2)], LaneTable.FromRows([1, 1]));
        Assert.Equal(
            "X needs 6, but the only source that reaches it, A, has 5. Total demand is 8, and total supply 5.", Checked.Solve(problem).Infeasibility.Reason);
    }
}

using System.Globalization;
using System.Text.RegularExpressions;
using Stackhaul.Tests.Support;

namespace Stackhaul.Tests;

public partial class FloatRoundingTests
{
    [Theory]
    [InlineData(null, 0)]
    [InlineData(null, 20)]
    [InlineData(FollowerGoal.Cost, 0)]
    [InlineData(FollowerGoal.Time, 0)]
    public void Normalised_histograms_are_solved(FollowerGoal? goal, int closedPercent)
    {
        int rounded = 0;
        for (int seed = 0; seed < 25; seed++)
        {
            Rounding rounding = FloatRounding.Apply(Histograms(seed, goal, closedPercent));
            Assert.Equal(SolveStatus.Optimal, Checked.Solve(rounding.Problem).Status);
            Assert.Same(rounding.Problem, FloatRounding.Apply(rounding.Problem).Problem);
            rounded += Math.Sign(rounding.Warnings.Count);
        }

        Assert.InRange(rounded, 10, 25);
    }

    [Fact]
    public void The_plan_costs_what_the_warning_allows_on_the_figures_as_given()
    {
        var problem = new Problem(
            [new Source("A", 3e9m), new Source("B", 3e9m)],
            [new Destination("X", 3e9m), new Destination("Y", 3e9m)],
            LaneTable.FromMatrix(new[,] { { 2.220446049250313e-13, 1732.2999432248364 }, { 670.6525783522546, 1.1102230246251565e-12 } }));
        Rounding rounding = FloatRounding.Apply(problem);
        Plan plan = Checked.Solve(rounding.Problem).Plan;
        decimal trueCost = Verifier.Verify(problem, new ProposedPlan(plan.Shipments), cancellation: TestContext.Current.CancellationToken).LeaderCost.Value;

        double allowed = double.Parse(AtMost().Match(Assert.Single(rounding.Warnings)).Groups[1].Value, CultureInfo.InvariantCulture);
        Assert.InRange((double)Math.Abs(trueCost - plan.LeaderCost), allowed / 100, allowed);
        Assert.InRange(allowed, 0, 1e-12);
    }

    [Fact]
    public void Thirds_that_fall_a_hair_short_are_balanced_but_a_real_shortage_is_not()
    {
        static Problem Of(decimal third) => new(
            [new Source("A", third), new Source("B", third), new Source("C", third)], [new Destination("X", 1)], LaneTable.FromRows([1], [2], [3]));
        Rounding thirds = FloatRounding.Apply(Of(0.3333333333333333m));
        Assert.Equal(0.9999999999999999m, thirds.Problem.Destinations[0].Demand);
        Assert.Contains("1e-16 more than can be supplied", Assert.Single(thirds.Warnings), StringComparison.Ordinal);

        Assert.All([Of(0.333333m), Of(0.3333333233333333m)], problem => Assert.Same(problem, FloatRounding.Apply(problem).Problem));
        Assert.Empty(FloatRounding.Apply(Of(0.3333333333333333m), new Assumptions { AllowShortage = true }).Warnings);
    }

    [Fact]
    public void Floats_that_fit_keep_every_digit()
    {
        Problem problem = PaperExamples.Cost.Changed(cost: x => x + 0.30000000000000004m);
        Assert.Same(problem, FloatRounding.Apply(problem).Problem);
    }

    [GeneratedRegex(@"at most ([\d.e-]*\d)")]
    private static partial Regex AtMost();

    private static Problem Histograms(int seed, FollowerGoal? goal, int closedPercent)
    {
        var random = new Random(seed);
        int size = goal is null ? 30 : 4;
        decimal[] Shares()
        {
            double[] weights = [.. Enumerable.Range(0, size).Select(_ => 0.01 + random.NextDouble())];
            return [.. weights.Select(weight => decimal.Parse((weight / weights.Sum()).ToString(CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture))];
        }

        LaneTable Table()
        {
            double[,] figures = new double[size, size];
            for (int cell = 0; cell < figures.Length; cell++)
            {
                figures[cell / size, cell % size] = random.Next(100) < closedPercent
                    ? double.PositiveInfinity
                    : Math.Pow(random.NextDouble(), 4);
            }

            return LaneTable.FromMatrix(figures);
        }

        return new Problem(
            Shares().Select((share, i) => new Source($"S{i}", share)),
            Shares().Select((share, j) => new Destination($"D{j}", share, goal is not null && j >= 2 ? Party.Follower : Party.Leader)),
            Table(),
            goal is null ? null : new Follower(goal.Value, Table()));
    }
}

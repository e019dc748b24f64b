using Stackhaul.Scaling;
using Stackhaul.Slices;
using Stackhaul.Tests.Support;
using Stackhaul.Vectors;

namespace Stackhaul.Tests.Solving;

/// <summary>A search in slices of a node or two, taken in any order, with stale plans, and some of them run twice.</summary>
public class SliceTests
{
    public static TheoryData<FollowerGoal, TieRule, bool> Searches => new()
    {
        { FollowerGoal.Cost, TieRule.Optimistic, false },
        { FollowerGoal.Cost, TieRule.Optimistic, true },
        { FollowerGoal.Cost, TieRule.Pessimistic, false },
        { FollowerGoal.Time, TieRule.Optimistic, false },
        { FollowerGoal.Time, TieRule.Pessimistic, false },
    };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(Searches))]
    public void Slices_prove_what_brute_force_finds(FollowerGoal goal, TieRule ties, bool bonuses)
    {
        int slices = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            Problem problem = SmallProblems.Make(seed, goal);
            problem = seed % 2 == 0 ? problem.WithLimits(seed) : problem;
            problem = seed % 3 == 0 && goal == FollowerGoal.Cost ? problem.WithCarriers(seed) : problem;
            var options = new SolveOptions { Ties = ties, AllowBonuses = bonuses, AllowShortage = true };

            // The solver's own bonuses are tested against trying every one.
            decimal? optimum = bonuses ? Checked.Solve(problem, options).Plan?.LeaderCost : BruteForce.Solve(problem, options)?.Bilevel;
            slices += InSlices(problem, options, optimum, seed, new Hardware { LeastWidth = (Width)(seed % 4) });
        }

        Assert.InRange(slices, 20, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Searches))]
    public void Slices_prove_what_one_search_does_on_deeper_trees(FollowerGoal goal, TieRule ties, bool bonuses)
    {
        int slices = 0;
        for (int seed = 1; seed <= 6; seed++)
        {
            Problem problem = ProblemGenerator.Generate(
                new GeneratorOptions { Follower = goal, Family = ProblemFamily.Opposed, Sources = 7, Destinations = 9, Seed = seed });
            var options = new SolveOptions { Ties = ties, AllowBonuses = bonuses, Threads = 1 };
            slices += InSlices(problem, options, Checked.Solve(problem, options).Plan.LeaderCost, seed, default);
        }

        Assert.InRange(slices, 30, int.MaxValue);
    }

    /// <summary>Checks the bound after every slice, and the plan at the end. Returns the number of slices after the first.</summary>
    private static int InSlices(Problem problem, SolveOptions options, decimal? optimum, int seed, Hardware hardware)
    {
        var random = new Random(seed);
        SliceOrder Order() =>
            new(TimeSpan.MaxValue) { MostSteps = random.Next(1, 4), Pieces = random.Next(1, 4), MostNodes = random.Next(4), Seed = random.Next() };
        (SliceOutcome first, Solution solution) = SliceSolver.Search(problem, options, Order() with { MostSteps = 1 }, Token, hardware);
        if (first is null)
        {
            Assert.Equal((seed, optimum), (seed, solution.Plan?.LeaderCost));
            return 0;
        }

        (List<TreePart> open, List<FoundPlan> plans, int slices) = ([.. first.Left], [first.Better], 0);
        for (; open.Count > 0; slices++)
        {
            Total bound = open.Select(part => part.Bound).Append(plans[^1].Cost).MinBy(total => total.Whole);
            Assert.True(bound.Money <= optimum, $"Seed {seed}: the bound {bound.Money} is above {optimum}.");

            TreePart part = open[random.Next(open.Count)];
            SliceOrder order =
                Order() with { Part = part, Best = plans[random.Next(2) == 0 ? ^1 : random.Next(plans.Count)], Bound = bound.Whole };
            SliceOutcome outcome = SliceSolver.Search(problem, options, order, Token, hardware).Outcome;
            plans.AddRange(outcome.Better?.Cost.Whole < plans[^1].Cost.Whole ? [outcome.Better] : []);

            // Now and then the outcome is lost, and the part is searched again.
            if (random.Next(4) > 0)
            {
                open.Remove(part);
                open.AddRange(outcome.Left);
            }
        }

        solution = SliceSolver.Conclude(problem, options, plans[^1], plans[^1].Cost, hardware);
        Assert.Equal((seed, SolveStatus.Optimal, optimum, optimum), (seed, solution.Status, solution.Plan.LeaderCost, solution.Bound));
        Assert.Empty(Verifier.Verify(problem, ProposedPlan.From(solution.Plan), options, Token).Faults);
        return slices;
    }
}

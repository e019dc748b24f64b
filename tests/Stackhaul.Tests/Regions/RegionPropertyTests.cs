using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Regions;

/// <summary>Evaluates the formulas at every whole leftover of small problems, against trying every shipment.</summary>
public class RegionPropertyTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void Pieces_hold_just_the_possible_leftovers_and_give_their_plans(FollowerGoal? goal, TieRule ties) =>
        SeededCases.Check(goal, ties, 300, (problem, options) =>
    {
        Dictionary<string, Leftover> truth = EveryLeftover.Of(problem, options.AllowShortage);
        RegionMap map = RegionFinder.List(problem, options, Token);
        Assert.True(map.IsComplete);
        Assert.Equal(truth.Count == 0, map.Infeasibility is not null);
        Assert.Equal(truth.Values.Min(leftover => (decimal?)leftover.Cost(ties)), map.Best?.LeaderCost);

        decimal[][] all = [.. EveryLeftover.Within(problem, map.Bounds)];
        HashSet<string> covered = [];
        foreach (Region region in map.Regions)
        {
            Dictionary<string, decimal> costs = [];
            foreach (Piece piece in region.Pieces)
            {
                Leftover[] held =
                    [.. all.Where(amounts => Holds(piece.Where, amounts)).Select(amounts => truth[EveryLeftover.Key(amounts)])];
                Assert.NotEmpty(held);
                foreach (Leftover leftover in held)
                {
                    AssertGivesThePlan(problem, options, piece, region.FollowerObjective, leftover);
                    Assert.True(Holds(region.Where, leftover.Amounts));
                    Assert.True(region.WhereAny.Count == 0 || region.WhereAny.Any(condition => condition.At(leftover.Amounts) >= 0));
                    costs[EveryLeftover.Key(leftover.Amounts)] = leftover.Cost(ties);
                }
            }

            Assert.Equal(costs.Values.Min(), region.Best.LeaderCost);
            Assert.Equal(region.Best.LeaderCost, costs[EveryLeftover.Key(region.Best.Leftover)]);
            covered.UnionWith(costs.Keys);

            // The region's own conditions admit no possible leftover that its pieces lack.
            Assert.All(
                truth.Where(pair => Holds(region.Where, pair.Value.Amounts) && (region.WhereAny.Count == 0 || region.WhereAny.Any(c => c.At(pair.Value.Amounts) >= 0))),
                pair => Assert.Contains(pair.Key, costs));
        }

        Assert.Equal(truth.Keys.Order(), covered.Order());
        if (goal == FollowerGoal.Time)
        {
            Assert.Equal(truth.Values.Select(leftover => leftover.BestObjective).Distinct().Count(), map.Regions.Count);
        }
    });

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void No_condition_follows_from_the_others_and_no_piece_is_listed_twice(FollowerGoal? goal, TieRule ties) =>
        SeededCases.Check(goal, ties, 300, (problem, options) =>
    {
        RegionMap map = RegionFinder.List(problem, options, Token);
        decimal[][] all = [.. EveryLeftover.Within(problem, map.Bounds)];
        Piece[] pieces = [.. map.Regions.SelectMany(region => region.Pieces)];
        foreach (Piece piece in pieces)
        {
            Assert.All(piece.Where, condition => Assert.Contains(all, amounts => condition.At(amounts) < 0 && Holds(piece.Where.Except([condition]), amounts)));
            Assert.All(piece.Where.Append(piece.LeaderCost), formula => Assert.Equal(0, map.Bounds.FixedSource is { } last ? formula.Coefficients[last] : 0));
        }

        if (goal != FollowerGoal.Time)
        {
            // A piece has whole corners, so one that held no more leftovers than another would be flat or doubled.
            HashSet<decimal[]>[] held = Array.ConvertAll(pieces, piece => all.Where(amounts => Holds(piece.Where, amounts)).ToHashSet());
            Assert.All(held, set => Assert.Single(held, set.IsSubsetOf));
        }
    });

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void One_leftover_gets_its_plan_and_a_piece_that_holds_it(FollowerGoal? goal, TieRule ties) =>
        SeededCases.Check(goal, ties, 120, (problem, options) =>
    {
        Dictionary<string, Leftover> truth = EveryLeftover.Of(problem, options.AllowShortage);
        RegionMap map = RegionFinder.List(problem, options, Token);
        decimal[][] all = [.. EveryLeftover.Within(problem, map.Bounds)];
        foreach (decimal[] amounts in all.Where((_, index) => index % 3 == 0))
        {
            RegionPoint point = RegionFinder.At(problem, amounts, options, Token);
            Leftover expected = truth.GetValueOrDefault(EveryLeftover.Key(amounts));
            Assert.Equal(expected?.Cost(ties), point.Plan?.LeaderCost);
            if (expected is null)
            {
                Assert.True(point.Infeasibility.Demand > point.Infeasibility.Supply);
                continue;
            }

            Assert.Empty(Verifier.Verify(problem, ProposedPlan.From(point.Plan), options, Token).Faults);
            decimal[][] held = [.. all.Where(other => Holds(point.Piece.Where, other))];
            Assert.Contains(amounts, held);
            Assert.All(
                held, other => AssertGivesThePlan(problem, options, point.Piece, point.FollowerObjective, truth[EveryLeftover.Key(other)]));
            if (goal != FollowerGoal.Time)
            {
                Assert.Contains(map.Regions.SelectMany(region => region.Pieces), piece => all.Where(other => Holds(piece.Where, other)).SequenceEqual(held));
            }
        }
    });

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void The_best_of_all_is_the_solvers_optimum_with_huge_amounts_too(FollowerGoal? goal, TieRule ties)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var noise = new Random(seed);
            Problem problem = SmallProblems.Make(seed, goal, mostSources: 5, mostPerParty: 4, mostDemand: 9)
                .Changed(amount: amount => (amount * (seed % 2 == 0 ? 1_000m : 1e16m)) + noise.Next(4));
            RegionMap map = RegionFinder.List(problem, new RegionOptions { Ties = ties, AllowShortage = true }, Token);
            Assert.True(map.IsComplete);
            Assert.Equal(Solver.Solve(problem, new SolveOptions { Ties = ties, AllowShortage = true, Threads = 1 }, Token).Plan.LeaderCost, map.Best.LeaderCost);
            Assert.All(map.Regions, region => Assert.Equal(region.Best.LeaderCost, RegionFinder.At(problem, region.Best.Leftover, map.Assumptions, Token).Plan.LeaderCost));
        }
    }

    private static bool Holds(IEnumerable<Formula> where, decimal[] amounts) => where.All(condition => condition.At(amounts) >= 0);

    private static void AssertGivesThePlan(Problem problem, Assumptions assumptions, Piece piece, Formula objective, Leftover leftover)
    {
        decimal[] amounts = leftover.Amounts;
        var plan = new ProposedPlan([.. piece.Shipments.Select(lane => new Shipment(lane.Source, lane.Destination, lane.Quantity.At(amounts)))])
        {
            Unmet = [.. piece.Unmet.Select(lack => new Shortfall(lack.Destination, lack.Quantity.At(amounts)))],
            LeaderCost = piece.LeaderCost.At(amounts),
            FollowerObjective = objective?.At(amounts),
        };
        Assert.Empty(Verifier.Verify(problem, plan, assumptions, Token).Faults);
        Assert.Equal(leftover.Cost(assumptions.Ties), plan.LeaderCost);
        Assert.Equal(problem.Follower is null ? null : leftover.ShownObjective, plan.FollowerObjective);

        decimal Sent(int source, Party party) =>
            plan.Shipments.Where(lane => lane.Source == source && problem.Destinations[lane.Destination].ServedBy == party)
                .Sum(lane => lane.Quantity);
        Assert.Equal(amounts, problem.Sources.Select((source, i) => problem.Options.Surplus == Party.Leader ? Sent(i, Party.Follower) : source.Supply - Sent(i, Party.Leader)));
    }
}

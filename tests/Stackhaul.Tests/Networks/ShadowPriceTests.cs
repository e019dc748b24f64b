using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Networks;

public class ShadowPriceTests
{
    [Theory]
    [InlineData(4, 3000)]
    [InlineData(25, 300)]
    public void Prices_AreADualSolution_WorthThePlansCost(int side, int seeds)
    {
        int proved = Enumerable.Range(0, seeds).Count(seed => SeededCases.Naming(seed, () =>
        {
            Problem problem = RandomNetworks.Make(seed, side, most: 3 + (seed % 20));
            if (RandomNetworks.TrySolve(problem, allowShortage: false) is not { Plan: { } plan, Prices: var prices })
            {
                return false;
            }

            AssertProved(plan, prices);
            return true;
        }));
        Assert.InRange(proved, seeds / 5, seeds);
    }

    [Fact]
    public void SparseNetworks_AreProvedOptimal()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            Solution solution = Checked.Solve(RandomNetworks.Sparse(seed));
            AssertProved(solution.Plan, solution.Prices);
        }
    }

    [Fact]
    public void UnderAShortage_ASourcesPriceIsTheCostOfDeliveringOneMore()
    {
        var problem = new Problem([new("A", 5), new("B", 4)], [new("X", 10), new("Y", 6)], LaneTable.FromRows([3, 8], [7, 4]));
        ShadowPrices prices = RandomNetworks.TrySolve(problem, allowShortage: true).Prices;
        Assert.Equal([3, 4], prices.Sources);
        Assert.Equal([0, 0], prices.Destinations);
        Assert.Equal(5, prices.ReducedCost(0, 1));
    }

    [Fact]
    public void ASourcesPrice_IsWhatAnExtraItemChanges_EvenInADegeneratePlan()
    {
        int dearer = 0;
        for (int seed = 0; seed < 2000; seed++)
        {
            (Problem problem, bool allowShortage) = (RandomNetworks.Make(seed, side: seed % 10 == 0 ? 16 : 4, most: 5), seed % 3 > 0);
            if (RandomNetworks.TrySolve(problem, allowShortage) is { Plan: { } plan, Prices: var prices })
            {
                int source = seed % problem.Sources.Count;
                Problem more = problem.WithSupply(problem.Sources[source].Name, problem.Sources[source].Supply + 1);
                Assert.Equal(
                    (seed, RandomNetworks.TrySolve(more, allowShortage).Plan.LeaderCost - plan.LeaderCost), (seed, prices.Sources[source]));
                dearer += prices.Sources[source] > 0 ? 1 : 0;
            }
        }

        Assert.InRange(dearer, 50, 1000);
    }

    [Fact]
    public void EveryOtherPrice_IsWhatAnExtraItemChanges_WhereAnItemLessChangesTheOpposite()
    {
        Dictionary<string, int> confirmed = [];
        for (int seed = 0; seed < 700; seed++)
        {
            (Problem problem, bool allowShortage) = (RandomNetworks.Make(seed, side: 4, most: 30), seed % 3 > 0);
            if (RandomNetworks.TrySolve(problem, allowShortage) is not { Plan: { } plan, Prices: var prices })
            {
                continue;
            }

            foreach ((string kind, decimal? price, Func<int, Problem> changed) in Figures(problem, prices))
            {
                (decimal?, decimal?) Change(int items) => RandomNetworks.TrySolve(changed(items), allowShortage).Plan is var other
                    ? ((other?.LeaderCost - plan.LeaderCost) / items, (other?.Unmet.Sum(x => x.Quantity) - plan.Unmet.Sum(x => x.Quantity)) / items)
                    : default;
                if (Change(1) is (decimal cost, _) up && up == Change(-1))
                {
                    Assert.Equal((seed, kind, cost), (seed, kind, price));
                    confirmed[kind] = confirmed.GetValueOrDefault(kind) + (cost != 0 ? 1 : 0);
                }
            }
        }

        Assert.Equal(5, confirmed.Count(kind => kind.Value >= 5));
    }

    private static void AssertProved(Plan plan, ShadowPrices prices)
    {
        Assert.Equal(plan.LeaderCost, new Definitions(plan.Problem, allowShortage: false).Judge(plan));
        Assert.Equal(plan.LeaderCost, DualValue(plan.Problem, prices));
        AssertReducedCostsFollowFromPrices(plan.Problem, prices);
    }

    /// <summary>Each price whose amount is above 0, with the problem in which that amount is so many items more.</summary>
    private static IEnumerable<(string Kind, decimal? Price, Func<int, Problem> Changed)> Figures(Problem problem, ShadowPrices prices)
    {
        static IEnumerable<T> With<T>(IEnumerable<T> places, T old, T changed) =>
            places.Select(place => Equals(place, old) ? changed : place);
        foreach ((int i, Source place) in problem.Sources.Index().Where(source => source.Item.MustShip > 0))
        {
            yield return ("mustShip", prices.MustShip[i], more => problem.WithSources(With(problem.Sources, place, place with { MustShip = place.MustShip + more })));
        }

        foreach ((int j, Destination place) in problem.Destinations.Index().Where(destination => destination.Item.Demand > 0))
        {
            yield return ("demand", prices.Destinations[j], more => problem.WithDemand(place.Name, place.Demand + more));
            if (place.UpTo > 0)
            {
                yield return ("upTo", prices.UpTo[j], more => problem.WithDestinations(With(problem.Destinations, place, place with { UpTo = place.UpTo + more })));
            }
        }

        foreach ((int k, Hub place) in problem.Hubs.Index().Where(hub => hub.Item.Capacity > 0))
        {
            yield return ("hub", prices.Hubs[k], more => problem.WithHubs(With(problem.Hubs, place, place with { Capacity = place.Capacity + more })));
        }

        foreach ((int row, int column, decimal capacity) in problem.Capacity?.Figures() ?? [])
        {
            if (capacity > 0 && prices.ReducedCost(row, column) is < 0 and var price)
            {
                yield return ("lane", price, more => problem.WithCapacity(problem.Capacity.With(row, column, capacity + more)));
            }
        }
    }

    /// <summary>Every amount and limit times its price. A price of the wrong sign, or on a limit that is not there, fails.</summary>
    private static decimal DualValue(Problem problem, ShadowPrices prices)
    {
        static decimal Most(decimal price, decimal? limit) =>
            price == 0 ? 0 : price < 0 ? price * limit.Value : throw new InvalidOperationException();
        static decimal Least(decimal price, decimal limit) => -Most(-price, limit);
        decimal OnLane(LaneFigure lane, decimal price) =>
            price < 0 ? Most(price, problem.Capacity[lane.Row, lane.Column]) : Least(price, problem.Minimum?[lane.Row, lane.Column] ?? 0);
        decimal OnDemand(Destination place, decimal price) => place.UpTo is null ? price * place.Demand : Least(price, place.Demand);
        return problem.Sources.Select((place, i) => Most(prices.Sources[i], place.Supply) + Least(prices.MustShip[i], place.MustShip)).Sum()
            + problem.Destinations.Select((place, j) => OnDemand(place, prices.Destinations[j]) + Most(prices.UpTo[j], place.UpTo)).Sum()
            + problem.Hubs.Select((place, k) => Most(prices.Hubs[k], place.Capacity)).Sum()
            + problem.Cost.Figures().Sum(lane => OnLane(lane, prices.ReducedCost(lane.Row, lane.Column).Value));
    }

    /// <summary>An item's worth at a hub is not reported, so it is worked out from one lane, and must then fit all the others.</summary>
    private static void AssertReducedCostsFollowFromPrices(Problem problem, ShadowPrices prices)
    {
        decimal?[] worth =
        [
            .. prices.Sources.Zip(prices.MustShip, (supply, least) => -supply - least),
            .. problem.Hubs.Select(_ => (decimal?)null),
            .. prices.Destinations.Zip(prices.UpTo, (demand, most) => demand + most),
        ];
        for (int round = 0; round <= Math.Min(problem.Hubs.Count, 8); round++)
        {
            foreach ((int row, int column, decimal cost) in problem.FullCost.Figures())
            {
                decimal toll = problem.Senders[row] is Hub ? -prices.Hubs[row - problem.Sources.Count] : 0;
                (decimal rise, int to) = (cost + toll - prices.ReducedCost(row, column).Value, problem.RowOfReceiver(column));
                worth[to] ??= worth[row] + rise;
                worth[row] ??= worth[to] - rise;
                Assert.Equal(worth[to], worth[row] + rise);
            }
        }
    }
}

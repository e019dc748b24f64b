namespace Stackhaul.Tests.Networks;

/// <summary>Seeded problems with no follower. Each has some of: hubs, lanes between any places, ranges, limits and costs at places.</summary>
internal static class RandomNetworks
{
    /// <param name="seed">The seed.</param>
    /// <param name="side">At most so many sources, hubs and destinations each.</param>
    /// <param name="most">The largest amount.</param>
    /// <param name="mostLanes">Where few lanes are wanted for brute force, their number; each then has a capacity in a network.</param>
    public static Problem Make(int seed, int side, int most, int? mostLanes = null)
    {
        var random = new Random(seed);
        (bool network, bool ranges, bool limits) = (random.Next(2) == 0, random.Next(2) == 0, random.Next(3) > 0);
        int leastCost = random.Next(3) == 0 ? -6 : 0, dearest = random.Next(2) == 0 ? 4 : 60;
        bool Chance(double share) => random.NextDouble() < share;
        int Count() => random.Next(1, side + 1);

        Source[] sources = Many(Count(), i => new Source($"S{i}", random.Next(2 * most)) { Cost = Chance(0.2) ? random.Next(-2, 9) : 0 });
        sources = [.. sources.Select(place => ranges && Chance(0.4) ? place with { MustShip = random.Next((int)place.Supply + 1) } : place)];
        Destination[] destinations = Many(Count(), j => new Destination($"D{j}", random.Next(most)));
        destinations = [.. destinations.Select(place => ranges && Chance(0.6) ? place with { UpTo = place.Demand + random.Next(2 * most) } : place)];
        Hub[] hubs = Many(network ? Count() - 1 : 0, k => new Hub($"H{k}") { Capacity = Chance(0.5) ? random.Next(2 * most) : null, Cost = random.Next(3) });

        int places = sources.Length + hubs.Length + destinations.Length;
        (int rows, int columns) = network ? (places, places) : (sources.Length, destinations.Length);
        double open = Math.Min(mostLanes / (double)(rows * columns) ?? 1, network ? 0.15 + (random.NextDouble() / 2) : 0.5 + random.NextDouble());
        int left = mostLanes ?? int.MaxValue;
        var cost = LaneTable.FromFunction(rows, columns, (_, _) => Chance(open) && left-- > 0 ? random.Next(leastCost, dearest) : null);
        double capped = network && mostLanes is not null ? 1 : limits ? random.NextDouble() : 0;
        LaneTable capacity = cost.Select(_ => Chance(capped) ? random.Next(most + 1) : null);
        LaneTable minimum = cost.Select(lane => limits && Chance(1.0 / Math.Max(6, cost.Count)) ? Math.Min(random.Next(3), capacity[lane.Row, lane.Column] ?? most) : null);
        return network
            ? Problem.Network(sources, hubs, destinations, cost, capacity, minimum)
            : new Problem(sources, destinations, cost).WithCapacity(capacity).WithMinimum(minimum);
    }

    /// <summary>The solution, or null if a cycle gains without limit.</summary>
    public static Solution TrySolve(Problem problem, bool allowShortage, Vectors.Hardware hardware = default)
    {
        try
        {
            return Solver.Solve(problem, new SolveOptions { AllowShortage = allowShortage }, hardware, TestContext.Current.CancellationToken);
        }
        catch (ProblemException fault) when (fault.Fault.Contains("without limit", StringComparison.Ordinal))
        {
            return null;
        }
    }

    private static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];
}

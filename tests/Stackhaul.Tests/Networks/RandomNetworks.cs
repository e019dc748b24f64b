namespace Stackhaul.Tests.Networks;

/// <summary>
/// Seeded problems with no follower. Each has some of: hubs, lanes between any places, ranges, limits and costs at places.
/// </summary>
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
        sources =
            [.. sources.Select(place => ranges && Chance(0.4) ? place with { MustShip = random.Next((int)place.Supply + 1) } : place)];
        Destination[] destinations = Many(Count(), j => new Destination($"D{j}", random.Next(most)));
        destinations =
            [.. destinations.Select(place => ranges && Chance(0.6) ? place with { UpTo = place.Demand + random.Next(2 * most) } : place)];
        Hub[] hubs = Many(network ? Count() - 1 : 0, k => new Hub($"H{k}") { Capacity = Chance(0.5) ? random.Next(2 * most) : null, Cost = random.Next(3) });

        int places = sources.Length + hubs.Length + destinations.Length;
        (int rows, int columns) = network ? (places, places) : (sources.Length, destinations.Length);
        double open =
            Math.Min(mostLanes / (double)(rows * columns) ?? 1, network ? 0.15 + (random.NextDouble() / 2) : 0.5 + random.NextDouble());
        int left = mostLanes ?? int.MaxValue;
        var cost = LaneTable.FromFunction(rows, columns, (_, _) => Chance(open) && left-- > 0 ? random.Next(leastCost, dearest) : null);
        double capped = network && mostLanes is not null ? 1 : limits ? random.NextDouble() : 0;
        LaneTable capacity = cost.Select(_ => Chance(capped) ? random.Next(most + 1) : null);
        LaneTable minimum = cost.Select(lane => limits && Chance(1.0 / Math.Max(6, cost.Count)) ? Math.Min(random.Next(3), capacity[lane.Row, lane.Column] ?? most) : null);
        return network
            ? Problem.Network(sources, hubs, destinations, cost, capacity, minimum)
            : new Problem(sources, destinations, cost).WithCapacity(capacity).WithMinimum(minimum);
    }

    /// <summary>
    /// Some hundreds of places with a few lanes each, whose amounts and limits fit a plan that is drawn first. Lanes may gain,
    /// but only those that run forward in a fixed order of the places, and the way back costs more.
    /// </summary>
    public static Problem Sparse(int seed)
    {
        var random = new Random(seed);
        (int count, int gain, int reach) = (random.Next(260, 400), seed % 2 * 30, seed % 3 == 0 ? 3 : 1000);
        (int[] sent, int[] passed) = (new int[count], new int[count]);
        Dictionary<(int, int), Lane> lanes = [];
        for (int tries = random.Next(count, 4 * count); tries > 0; tries--)
        {
            int from = random.Next(count), to = random.Next(Math.Max(0, from - reach), Math.Min(count, from + reach + 1));
            (int load, int cost) =
                (Math.Max(0, random.Next(-9, 9)), from < to ? random.Next(-gain, 60) : random.Next(60) + (gain * (from - to)));
            var lane = new Lane($"P{from}", $"P{to}", cost)
            {
                Capacity = random.Next(3) == 0 ? load + random.Next(4) : null,
                Minimum = random.Next(20) == 0 ? random.Next(load + 1) : null,
            };
            if (from != to && lanes.TryAdd((from, to), lane))
            {
                (sent[from], sent[to], passed[from]) = (sent[from] + load, sent[to] - load, passed[from] + load);
            }
        }

        var builder = new ProblemBuilder();
        int Play() => seed % 5 > 1 ? random.Next(3) : 0;
        for (int place = 0; place < count; place++)
        {
            _ = sent[place] switch
            {
                > 0 and var amount => builder.Add(new Source($"P{place}", amount + Play()) { MustShip = Play() == 1 ? amount : 0 }),
                < 0 and var amount => builder.Add(new Destination($"P{place}", -amount) { UpTo = Play() == 1 ? 1e6m : null }),
                _ => builder.Add(new Hub($"P{place}") { Capacity = random.Next(2) == 0 ? passed[place] + 1 : null }),
            };
        }

        return lanes.Values.Aggregate(builder, (built, lane) => built.Add(lane)).Build();
    }

    /// <summary>The solution, or null if a cycle gains without limit.</summary>
    public static Solution TrySolve(Problem problem, bool allowShortage, Vectors.Hardware hardware = default)
    {
        try
        {
            return Solver.Solve(
                problem, new SolveOptions { AllowShortage = allowShortage }, hardware, TestContext.Current.CancellationToken);
        }
        catch (ProblemException fault) when (fault.Fault.Contains("without limit", StringComparison.Ordinal))
        {
            return null;
        }
    }

    private static T[] Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];
}

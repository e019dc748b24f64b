namespace Stackhaul.Tests.Support;

/// <summary>Seeded problems with closed lanes, surplus, zeros, negative costs and, as the figures' range is narrow, many ties.</summary>
internal static class SmallProblems
{
    public static Problem Make(int seed, FollowerGoal? goal, int mostSources = 4, int mostPerParty = 3, int mostDemand = 3)
    {
        var random = new Random(seed);
        int sources = random.Next(Math.Max(1, mostSources - 2), mostSources + 1);
        int followers = goal is null ? 0 : random.Next(Math.Max(1, mostPerParty - 2), mostPerParty + 1);
        Party[] parties = [.. Enumerable.Repeat(Party.Leader, random.Next(1, mostPerParty + 1)), .. Enumerable.Repeat(Party.Follower, followers)];
        random.Shuffle(parties);
        Destination[] destinations = [.. parties.Select((party, j) => new Destination($"D{j}", random.Next(8) == 0 ? 0 : random.Next(1, mostDemand + 1), party))];

        int[] supply = new int[sources];
        int spare = random.Next(3) == 0 ? random.Next(-1, 4) : 0;
        for (int item = 0; item < destinations.Sum(d => d.Demand) + spare; item++)
        {
            supply[random.Next(sources)]++;
        }

        int closedPercent = random.Next(3) * 10, range = random.Next(2) == 0 ? 4 : 20, least = random.Next(4) == 0 ? -range / 2 : 0;
        LaneTable Table(int columns, int closed) =>
            LaneTable.FromFunction(sources, columns, (_, _) => random.Next(100) < closed ? null : least + random.Next(range));
        return new Problem(
            supply.Select((amount, i) => new Source($"S{i}", amount)),
            destinations,
            Table(parties.Length, closedPercent),
            goal is null ? null : new Follower(goal.Value, Table(random.Next(2) == 0 ? followers : parties.Length, closedPercent / 2)),
            new ProblemOptions { Surplus = random.Next(3) == 0 ? Party.Leader : Party.Follower });
    }

    /// <summary>A copy with its places in another order, and its amounts and figures changed by functions.</summary>
    public static Problem Changed(
        this Problem problem, int? shuffle = null, Func<decimal, decimal> amount = null, Func<decimal, decimal> cost = null, Func<decimal, decimal> figure = null, decimal? unit = null)
    {
        int[] rows = [.. Enumerable.Range(0, problem.Sources.Count)], columns = [.. Enumerable.Range(0, problem.Destinations.Count)];
        if (shuffle is int seed)
        {
            new Random(seed).Shuffle(rows);
            new Random(seed + 1).Shuffle(columns);
        }

        amount ??= value => value;
        LaneTable Table(Func<int, int, decimal?> at, Func<decimal, decimal> change) =>
            LaneTable.FromFunction(rows.Length, columns.Length, (i, j) => at(rows[i], columns[j]) is { } value ? change?.Invoke(value) ?? value : null);
        return new Problem(
            rows.Select(i => problem.Sources[i] with { Supply = amount(problem.Sources[i].Supply) }),
            columns.Select(j => problem.Destinations[j] with { Demand = amount(problem.Destinations[j].Demand) }),
            Table((i, j) => problem.Cost[i, j], cost),
            problem.Follower is null ? null : problem.Follower with { Table = Table(problem.FollowerFigure, figure) },
            problem.Options with { Unit = unit });
    }
}

namespace Stackhaul.Tests.Support;

/// <summary>Seeded problems with closed lanes, surplus, zeros, negative costs and, as the figures' range is narrow, many ties.</summary>
internal static class SmallProblems
{
    public static Problem Make(int seed, FollowerGoal? goal, int mostSources = 4, int mostPerParty = 3, int mostDemand = 3)
    {
        var random = new Random(seed);
        int sources = random.Next(Math.Max(1, mostSources - 2), mostSources + 1);
        int followers = goal is null ? 0 : random.Next(Math.Max(1, mostPerParty - 2), mostPerParty + 1);
        int leaders = random.Next(1, mostPerParty + 1);
        Party[] parties = [.. Enumerable.Repeat(Party.Leader, leaders), .. Enumerable.Repeat(Party.Follower, followers)];
        random.Shuffle(parties);
        int Demand() => random.Next(8) == 0 ? 0 : random.Next(1, mostDemand + 1);
        Destination[] destinations = [.. parties.Select((party, j) => new Destination($"D{j}", Demand(), party))];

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

    /// <summary>
    /// A copy with capacities on a few lanes, on half or on all, and for every other seed some minimums. Most limits are ones that a
    /// random plan keeps. The others are drawn blindly: a capacity may be 0, and a minimum may lie on a closed lane.
    /// </summary>
    public static Problem WithLimits(this Problem problem, int seed)
    {
        var random = new Random(HashOf(seed, 1));
        int limitedPercent = random.GetItems([25, 50, 100], 1)[0], minimumPercent = random.Next(2) * 25;
        int[,] plan = RandomPlan(problem, random);
        int Capacity(int i, int j) => random.Next(30) == 0 ? random.Next(2) : Math.Max(plan[i, j], 1 + (random.Next(4) / 3));
        int Minimum(int i, int j) => random.Next(30) == 0 ? 1 : random.Next(Math.Min(1, plan[i, j]), plan[i, j] + 1);
        LaneTable Table(int percent, Func<int, int, int> limit) => LaneTable.FromFunction(
            problem.Sources.Count, problem.Destinations.Count, (i, j) => random.Next(100) < percent ? limit(i, j) : null);
        return problem.WithCapacity(Table(limitedPercent, Capacity)).WithMinimum(Table(minimumPercent, Minimum));
    }

    /// <summary>A copy whose follower's destinations are shared out among two or three carriers, one of them unnamed.</summary>
    public static Problem WithCarriers(this Problem problem, int seed)
    {
        var random = new Random(HashOf(seed, 2));
        string[] names = random.Next(3) == 0 ? ["Red", null, "Blue"] : ["Red", null];
        return problem.WithDestinations(problem.Destinations.Select(place =>
            place.ServedBy == Party.Follower ? place with { Carrier = names[random.Next(names.Length)] } : place));
    }

    /// <summary>A copy in which the leader's figures are profits, and each source has a cost per item.</summary>
    public static Problem WithProfitAndSourceCosts(this Problem problem, int seed)
    {
        var random = new Random(HashOf(seed, 3));
        return problem
            .WithProfit(problem.Cost)
            .WithSources(problem.Sources.Select(place => place with { Cost = random.Next(-2, 12) / 2m }));
    }

    /// <summary>A copy with its places in another order, and its amounts, limits and figures changed by functions.</summary>
    public static Problem Changed(
        this Problem problem,
        int? shuffle = null,
        Func<decimal, decimal> amount = null,
        Func<decimal, decimal> cost = null,
        Func<decimal, decimal> figure = null,
        decimal? unit = null)
    {
        int[] rows = [.. Enumerable.Range(0, problem.Sources.Count)], columns = [.. Enumerable.Range(0, problem.Destinations.Count)];
        if (shuffle is int seed)
        {
            new Random(seed).Shuffle(rows);
            new Random(seed + 1).Shuffle(columns);
        }

        amount ??= value => value;
        LaneTable Table(Func<int, int, decimal?> at, Func<decimal, decimal> change) => LaneTable.FromFunction(
            rows.Length, columns.Length, (i, j) => at(rows[i], columns[j]) is { } value ? change?.Invoke(value) ?? value : null);
        LaneTable Limits(LaneTable limits) => limits is null ? null : Table((i, j) => limits[i, j], amount);
        var changed = new Problem(
            rows.Select(i => problem.Sources[i] with { Supply = amount(problem.Sources[i].Supply) }),
            columns.Select(j => problem.Destinations[j] with { Demand = amount(problem.Destinations[j].Demand) }),
            Table((i, j) => problem.Cost[i, j], cost),
            problem.Follower is null ? null : problem.Follower with { Table = Table(problem.FollowerFigure, figure) },
            problem.Options with { Unit = unit });
        return changed.WithCapacity(Limits(problem.Capacity)).WithMinimum(Limits(problem.Minimum));
    }

    /// <summary>Serves each item from any source that can still send it; a few may go unserved.</summary>
    private static int[,] RandomPlan(Problem problem, Random random)
    {
        int[,] plan = new int[problem.Sources.Count, problem.Destinations.Count];
        decimal[] stock = [.. problem.Sources.Select(place => place.Supply)];
        for (int j = 0; j < problem.Destinations.Count; j++)
        {
            for (int item = 0; item < problem.Destinations[j].Demand; item++)
            {
                int[] able = [.. Enumerable.Range(0, stock.Length).Where(i => stock[i] > 0 && problem.IsOpen(i, j))];
                if (able.Length > 0)
                {
                    int source = able[random.Next(able.Length)];
                    stock[source]--;
                    plan[source, j]++;
                }
            }
        }

        return plan;
    }

    /// <summary>Another seed for each use, so that a problem's limits do not repeat the draws that made the problem.</summary>
    private static int HashOf(int seed, int use) => unchecked(((seed * 4) + use) * 1_000_003) & int.MaxValue;
}

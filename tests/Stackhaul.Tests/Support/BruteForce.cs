namespace Stackhaul.Tests.Support;

/// <summary>Tries every plan and every reply, straight from the definitions. For whole amounts; shares no code with the solver.</summary>
internal sealed class BruteForce(Problem problem, TieRule ties)
{
    private const int BitsPerStock = 8;

    private readonly Terms[][] lanesInto =
    [
        .. problem.Destinations.Select((_, j) => problem.Sources.Select((source, i) => new Terms(
            Least: (int?)problem.Minimum?[i, j] ?? 0,
            Most: problem.IsOpen(i, j) ? (int?)problem.Capacity?[i, j] ?? int.MaxValue : 0,
            PerItem: (problem.Cost[i, j] ?? 0) + source.Cost,
            problem.FollowerFigure(i, j))).ToArray()),
    ];

    private delegate void Visit(int[] left, decimal cost, decimal objective);

    /// <summary>The leader's least cost, and its least cost if it could dictate; null if the demands cannot be met.</summary>
    public static (decimal Bilevel, decimal Centralized)? Solve(Problem problem, Assumptions assumptions)
    {
        var search = new BruteForce(problem, assumptions.Ties);
        decimal mostShortage = assumptions.AllowShortage ? problem.Destinations.Sum(place => place.Demand) : 0;
        for (int shortage = 0; shortage <= mostShortage; shortage++)
        {
            if (search.Solve([.. problem.Sources.Select(place => (int)place.Supply), shortage]) is { } costs)
            {
                return costs;
            }
        }

        return null;
    }

    private static long Key(int[] stock)
    {
        long key = 0;
        foreach (int amount in stock)
        {
            key = checked((key * (1 << BitsPerStock)) + (byte)amount);
        }

        return key;
    }

    /// <summary>What comes later depends only on the stock that is left, so only the cheapest way to each such stock matters.</summary>
    private static List<Outcome> CheapestForEachStock(IEnumerable<Outcome> outcomes) =>
    [
        .. outcomes.GroupBy(outcome => Key(outcome.Left)).Select(same =>
            new Outcome(same.First().Left, same.Min(outcome => outcome.Bilevel), same.Min(outcome => outcome.Centralized))),
    ];

    private (decimal, decimal)? Solve(int[] supply)
    {
        ILookup<Party, int> served = Enumerable.Range(0, problem.Destinations.Count).ToLookup(j => problem.Destinations[j].ServedBy);
        List<Outcome> outcomes = [];
        Ship([.. served[Party.Leader]], supply, (left, cost, _) => outcomes.Add(new Outcome([.. left], cost, cost)));

        int[][] carriers = [.. served[Party.Follower].GroupBy(j => problem.Destinations[j].Carrier).Select(carrier => carrier.ToArray())];
        bool handsOver = carriers.Length > 1 || problem.Options.Surplus == Party.Leader;
        foreach (int[] carrier in carriers)
        {
            outcomes = [.. CheapestForEachStock(outcomes).SelectMany(before => Replies(carrier, before, handsOver))];
        }

        return outcomes.Count == 0 ? null : (outcomes.Min(outcome => outcome.Bilevel), outcomes.Min(outcome => outcome.Centralized));
    }

    /// <summary>A leader that hands stock over chooses what stays, and the carrier chooses among replies that leave just that.</summary>
    private IEnumerable<Outcome> Replies(int[] carrier, Outcome before, bool handsOver)
    {
        List<(int[] Left, decimal Cost, decimal Objective)> replies = [];
        Ship(carrier, before.Left, (left, cost, objective) => replies.Add((handsOver ? [.. left] : [], cost, objective)));
        foreach (var choice in replies.GroupBy(reply => Key(reply.Left)))
        {
            decimal best = choice.Min(reply => reply.Objective);
            decimal[] tied = [.. choice.Where(reply => reply.Objective == best).Select(reply => reply.Cost)];
            decimal chosen = ties == TieRule.Optimistic ? tied.Min() : tied.Max();
            yield return new Outcome(choice.First().Left, before.Bilevel + chosen, before.Centralized + choice.Min(reply => reply.Cost));
        }
    }

    /// <summary>Visits every way to serve some destinations. The last stock is the shortage, which is free and instant.</summary>
    private void Ship(int[] served, int[] stock, Visit visit)
    {
        bool byTime = problem.Follower?.Goal == FollowerGoal.Time;
        Serve(0, 0, byTime ? decimal.MinValue : 0);

        void Serve(int done, decimal cost, decimal objective)
        {
            if (done == served.Length)
            {
                visit(stock, cost, objective);
                return;
            }

            Load(done, 0, (int)problem.Destinations[served[done]].Demand, cost, objective);
        }

        void Load(int done, int i, int wanted, decimal cost, decimal objective)
        {
            Terms[] lanes = lanesInto[served[done]];
            if (i == lanes.Length)
            {
                if (wanted <= stock[i])
                {
                    stock[i] -= wanted;
                    Serve(done + 1, cost, objective);
                    stock[i] += wanted;
                }

                return;
            }

            (int least, int most, decimal perItem, decimal? figure) = lanes[i];
            for (int items = least; items <= most && items <= wanted && items <= stock[i]; items++)
            {
                decimal next = items == 0 || figure is not { } own ? objective
                    : byTime ? Math.Max(objective, own)
                    : objective + (items * own);
                stock[i] -= items;
                Load(done, i + 1, wanted - items, items == 0 ? cost : cost + (items * perItem), next);
                stock[i] += items;
            }
        }
    }

    private sealed record Terms(int Least, int Most, decimal PerItem, decimal? FollowerFigure);

    /// <summary>The stock that is left, and the least that the leader has paid so far, in earnest and if it could dictate.</summary>
    private sealed record Outcome(int[] Left, decimal Bilevel, decimal Centralized);
}

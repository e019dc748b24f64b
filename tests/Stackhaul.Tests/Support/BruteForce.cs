namespace Stackhaul.Tests.Support;

/// <summary>Tries every plan and every reply, straight from the definitions. For whole amounts; shares no code with the solver.</summary>
internal static class BruteForce
{
    /// <summary>The leader's least cost, and its least cost if it could dictate; null if the demands cannot be met.</summary>
    public static (decimal Bilevel, decimal Centralized)? Solve(Problem problem, Assumptions assumptions)
    {
        for (int shortage = 0; shortage <= (assumptions.AllowShortage ? problem.Destinations.Sum(d => d.Demand) : 0); shortage++)
        {
            if (Solve(problem, assumptions.Ties, [.. problem.Sources.Select(s => (int)s.Supply), shortage]) is { } costs)
            {
                return costs;
            }
        }

        return null;
    }

    private static (decimal, decimal)? Solve(Problem problem, TieRule ties, int[] supply)
    {
        var leaders = new Dictionary<string, (int[] Left, decimal Cost)>();
        Ship(problem, Party.Leader, supply, (left, cost, _) =>
        {
            string key = string.Join(',', left);
            leaders[key] = ([.. left], leaders.TryGetValue(key, out var known) ? Math.Min(known.Cost, cost) : cost);
        });

        List<(decimal Bilevel, decimal Centralized)> outcomes = [];
        foreach ((int[] leftover, decimal leaderCost) in leaders.Values)
        {
            // A leader that keeps the surplus chooses what stays, and the follower only chooses among replies that leave just that.
            List<(string Stays, decimal Cost, decimal Objective)> replies = [];
            Ship(problem, Party.Follower, leftover, (left, cost, objective) =>
                replies.Add((problem.Options.Surplus == Party.Leader ? string.Join(',', left) : "", cost, objective)));
            foreach (var choice in replies.GroupBy(reply => reply.Stays))
            {
                decimal best = choice.Min(reply => reply.Objective);
                decimal[] tied = [.. choice.Where(reply => reply.Objective == best).Select(reply => reply.Cost)];
                outcomes.Add((leaderCost + (ties == TieRule.Optimistic ? tied.Min() : tied.Max()), leaderCost + choice.Min(reply => reply.Cost)));
            }
        }

        return outcomes.Count == 0 ? null : (outcomes.Min(o => o.Bilevel), outcomes.Min(o => o.Centralized));
    }

    /// <summary>Visits every way to serve a party's destinations. The last stock is the shortage, which is free and instant.</summary>
    private static void Ship(Problem problem, Party party, int[] stock, Action<int[], decimal, decimal> visit)
    {
        int[] served = [.. Enumerable.Range(0, problem.Destinations.Count).Where(j => problem.Destinations[j].ServedBy == party)];
        int[] items = [.. served.SelectMany(j => Enumerable.Repeat(j, (int)problem.Destinations[j].Demand))];
        bool byTime = problem.Follower?.Goal == FollowerGoal.Time;
        Place(0, 0, 0, byTime ? decimal.MinValue : 0);

        void Place(int item, int lastSource, decimal cost, decimal objective)
        {
            if (item == items.Length)
            {
                visit(stock, cost, objective);
                return;
            }

            int j = items[item];
            for (int i = item > 0 && items[item - 1] == j ? lastSource : 0; i < stock.Length; i++)
            {
                bool real = i < problem.Sources.Count;
                if (stock[i] > 0 && (!real || problem.IsOpen(i, j)))
                {
                    decimal? figure = real ? problem.FollowerFigure(i, j) : null;
                    stock[i]--;
                    Place(item + 1, i, cost + (real ? problem.Cost[i, j].Value : 0), byTime ? Math.Max(objective, figure ?? objective) : objective + (figure ?? 0));
                    stock[i]++;
                }
            }
        }
    }
}

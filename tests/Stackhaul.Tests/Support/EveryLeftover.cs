namespace Stackhaul.Tests.Support;

/// <summary>One way for a party to serve its destinations, and the stock that remains. The last stock is the shortage.</summary>
internal sealed record Way(Shipment[] Shipments, decimal[] Remaining, decimal Cost, decimal Objective);

/// <summary>What happens at a leftover: the leader's cheapest shipments that leave it, and every reply that is feasible.</summary>
internal sealed record Leftover(decimal[] Amounts, Way Own, Way[] Replies)
{
    public decimal BestObjective => Replies.Min(reply => reply.Objective);

    /// <summary>The follower's objective as plans give it: 0, not "before all times", if it ships nothing.</summary>
    public decimal ShownObjective => BestObjective == decimal.MinValue ? 0 : BestObjective;

    public decimal Cost(TieRule ties)
    {
        IEnumerable<decimal> tied = Replies.Where(reply => reply.Objective == BestObjective).Select(reply => reply.Cost);
        return Own.Cost + (ties == TieRule.Optimistic ? tied.Min() : tied.Max());
    }

    public ProposedPlan With(Way reply) => new([.. Own.Shipments, .. reply.Shipments]);
}

/// <summary>Tries every shipment at every leftover, straight from the definitions.</summary>
internal static class EveryLeftover
{
    public static string Key(IEnumerable<decimal> amounts) => string.Join(' ', amounts.Select(amount => Math.Abs((double)amount)));

    /// <summary>The leftovers that let both parties meet their demands, by <see cref="Key"/>.</summary>
    public static Dictionary<string, Leftover> Of(Problem problem, bool allowShortage)
    {
        Dictionary<string, Leftover> found = [];
        for (decimal shortage = 0; found.Count == 0 && (shortage == 0 || allowShortage); shortage += problem.Unit)
        {
            IEnumerable<Way> cheapest = Ways(problem, Party.Leader, [.. problem.Sources.Select(source => source.Supply), shortage])
                .GroupBy(way => Key(way.Remaining))
                .Select(ways => ways.MinBy(way => way.Cost));
            foreach (Way own in cheapest.OrderBy(way => way.Cost))
            {
                decimal[] Left(Way reply) =>
                    [.. own.Remaining[..^1].Select((amount, i) => amount - (problem.Options.Surplus == Party.Leader ? reply.Remaining[i] : 0))];
                foreach (IGrouping<string, Way> replies in Ways(problem, Party.Follower, own.Remaining).GroupBy(reply => Key(Left(reply))))
                {
                    found.TryAdd(replies.Key, new Leftover(Left(replies.First()), own, [.. replies]));
                }
            }
        }

        return found;
    }

    /// <summary>Every whole leftover within some bounds, whether or not the parties can meet their demands.</summary>
    public static IEnumerable<decimal[]> Within(Problem problem, LeftoverBounds bounds) => problem.Sources
        .Aggregate((IEnumerable<decimal[]>)[[]], (heads, source) => heads.SelectMany(
            head => Enumerable.Range(0, (int)(source.Supply / problem.Unit) + 1).Select(units => (decimal[])[.. head, units * problem.Unit])))
        .Where(amounts => amounts.Sum() >= bounds.LeastTotal && amounts.Sum() <= bounds.MostTotal);

    private static IEnumerable<Way> Ways(Problem problem, Party party, decimal[] stock)
    {
        bool byTime = problem.Follower?.Goal == FollowerGoal.Time;
        IEnumerable<Way> Serve(Way way, int j, int i, decimal wanted)
        {
            if (wanted == 0 || i == stock.Length)
            {
                return wanted == 0 ? [way] : [];
            }

            bool real = i < problem.Sources.Count;
            int most = real && !problem.IsOpen(i, j) ? 0 : (int)(Math.Min(wanted, way.Remaining[i]) / problem.Unit);
            return Enumerable.Range(0, most + 1).Select(units => units * problem.Unit).SelectMany(goods =>
            {
                Way next = way with { Remaining = [.. way.Remaining.Select((amount, source) => source == i ? amount - goods : amount)] };
                if (real && goods > 0)
                {
                    decimal figure = problem.FollowerFigure(i, j) ?? 0;
                    decimal objective = byTime ? Math.Max(way.Objective, figure) : way.Objective + (figure * goods);
                    next = new Way([.. way.Shipments, new Shipment(i, j, goods)], next.Remaining, way.Cost + (problem.Cost[i, j].Value * goods), objective);
                }

                return Serve(next, j, i + 1, wanted - goods);
            });
        }

        return Enumerable.Range(0, problem.Destinations.Count).Where(j => problem.Destinations[j].ServedBy == party).Aggregate(
            (IEnumerable<Way>)[new Way([], stock, 0, byTime ? decimal.MinValue : 0)],
            (ways, j) => ways.SelectMany(way => Serve(way, j, 0, problem.Destinations[j].Demand)));
    }
}

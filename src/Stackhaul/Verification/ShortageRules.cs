namespace Stackhaul.Verification;

/// <summary>The rules for unmet demand, in a plan that keeps all the other amounts.</summary>
internal static class ShortageRules
{
    public static IEnumerable<Fault> Check(Ledger ledger, ProposedPlan plan, CancellationToken cancellation) =>
        CheckStated(ledger, plan).Concat(CheckLeast(ledger, cancellation));

    /// <summary>
    /// The shortage is the least possible exactly when no spare stock can reach a destination that is short, by any chain of lanes
    /// that can carry a unit more and of shipments that can give one up.
    /// </summary>
    public static IEnumerable<Fault> CheckLeast(Ledger ledger, CancellationToken cancellation)
    {
        Problem problem = ledger.Problem;
        int[] needy = [.. Enumerable.Range(0, problem.Destinations.Count).Where(destination => ledger.Unmet(destination).Sign > 0)];
        if (needy.Length == 0)
        {
            yield break;
        }

        List<int>[] feeders = Feeders(ledger, cancellation);
        var queue = new Queue<(int Place, int Needy)>(needy.Select(destination => (ledger.NumberOfDestination(destination), destination)));
        HashSet<int> reached = [.. queue.Select(entry => entry.Place)];
        while (queue.TryDequeue(out (int Place, int Needy) next))
        {
            if (SpareAt(ledger, next.Place) is { } spare)
            {
                yield return new Fault(
                    FaultKind.Shortage,
                    $"More is unmet than need be: {problem.Destinations[next.Needy].Name} lacks {ledger.Unmet(next.Needy)}, and {spare} could reduce that.",
                    next.Place < problem.Senders.Count ? next.Place : null,
                    next.Needy);
                yield break;
            }

            foreach (int feeder in feeders[next.Place].Where(reached.Add))
            {
                queue.Enqueue((feeder, next.Needy));
            }
        }
    }

    /// <summary>A plan need not list what is unmet; one that does must be right.</summary>
    private static IEnumerable<Fault> CheckStated(Ledger ledger, ProposedPlan plan)
    {
        var stated = new Exact[plan.Unmet.Count == 0 ? 0 : ledger.Problem.Destinations.Count];
        foreach (Shortfall shortfall in plan.Unmet)
        {
            stated[shortfall.Destination] += shortfall.Quantity;
        }

        return
            from destination in Enumerable.Range(0, stated.Length)
            let lack = ledger.Unmet(destination)
            where (stated[destination] - lack).Sign != 0
            let name = ledger.Problem.Destinations[destination].Name
            select new Fault(
                FaultKind.Shortage, $"The plan says that {name} lacks {stated[destination]}, but its shipments leave it short of {lack}.", null, destination);
    }

    /// <summary>The goods that a place could do without, in words; null if it has none.</summary>
    private static string? SpareAt(Ledger ledger, int place)
    {
        Problem problem = ledger.Problem;
        if (place < problem.Sources.Count)
        {
            return ledger.Unshipped(place).Sign > 0 ? $"the unshipped stock at {problem.Sources[place].Name}" : null;
        }

        int destination = place - ledger.NumberOfDestination(0);
        bool getsExtra = destination >= 0 && destination < problem.Destinations.Count
            && (ledger.Received(destination) - problem.Destinations[destination].Demand).Sign > 0;
        return getsExtra ? $"what {problem.Destinations[destination].Name} gets above its demand" : null;
    }

    /// <summary>
    /// For each place, those that could hand it one more unit. A hub's way in is a place of its own, after all the others.
    /// </summary>
    private static List<int>[] Feeders(Ledger ledger, CancellationToken cancellation)
    {
        Problem problem = ledger.Problem;
        int places = ledger.NumberOfDestination(problem.Destinations.Count);
        List<int>[] feeders = [.. Enumerable.Range(0, places + problem.Hubs.Count).Select(_ => new List<int>())];
        foreach ((int row, int column, _) in problem.Cost.Figures().Where(lane => problem.IsOpen(lane.Row, lane.Column)))
        {
            cancellation.ThrowIfCancellationRequested();
            int end = problem.Receivers[column] is Hub ? places + column - problem.Destinations.Count : problem.RowOfReceiver(column);
            Join(row, end, ledger.On(row, column), problem.Minimum?[row, column], problem.Capacity?[row, column]);
        }

        foreach ((int hub, Hub place) in problem.Hubs.Index())
        {
            Join(places + hub, ledger.NumberOfHub(hub), ledger.Leaving(ledger.NumberOfHub(hub)), least: null, place.Capacity);
        }

        return feeders;

        void Join(int start, int end, Exact goods, decimal? least, decimal? most)
        {
            if (most is not { } capacity || (goods + problem.Unit - capacity).Sign <= 0)
            {
                feeders[end].Add(start);
            }

            if (goods.Sign > 0 && (goods - problem.Unit - least.GetValueOrDefault()).Sign >= 0)
            {
                feeders[start].Add(end);
            }
        }
    }
}

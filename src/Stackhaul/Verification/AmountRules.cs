namespace Stackhaul.Verification;

/// <summary>The rules that need no follower: signs, closed lanes, units, supplies, demands and the shortage.</summary>
internal static class AmountRules
{
    public static List<Fault> Check(Ledger ledger, ProposedPlan plan, bool allowShortage)
    {
        List<Fault> faults = [.. CheckLanes(ledger, plan), .. CheckSupplies(ledger), .. CheckDemands(ledger, allowShortage)];
        if (faults.Count == 0)
        {
            faults.AddRange(CheckStatedShortage(ledger, plan));
            faults.AddRange(CheckLeastShortage(ledger));
        }

        return faults;
    }

    public static IEnumerable<Fault> CheckLanes(Ledger ledger, ProposedPlan plan)
    {
        Problem problem = ledger.Problem;
        Fault OnLane(FaultKind kind, int source, int destination, Exact quantity, string but) => new(
            kind, $"{problem.Sources[source].Name} → {problem.Destinations[destination].Name} carries {quantity}, {but}.", source, destination);

        // Each entry on its own, lest a negative one hide in a lane's sum.
        foreach ((int source, int destination, decimal quantity) in plan.Shipments.Where(shipment => shipment.Quantity < 0))
        {
            yield return OnLane(FaultKind.NegativeQuantity, source, destination, quantity, "which is below zero");
        }

        foreach ((int source, int destination, Exact quantity) in ledger.Loads)
        {
            if (!problem.IsOpen(source, destination))
            {
                yield return OnLane(FaultKind.ClosedLane, source, destination, quantity, "but that lane is closed");
            }

            if (!quantity.In(problem.Unit).IsWhole)
            {
                yield return OnLane(FaultKind.Unit, source, destination, quantity, $"which is no multiple of the unit {(Exact)problem.Unit}");
            }
        }
    }

    public static IEnumerable<Fault> CheckSupplies(Ledger ledger) =>
        from source in Enumerable.Range(0, ledger.Problem.Sources.Count)
        where ledger.Unshipped(source).Sign < 0
        let place = ledger.Problem.Sources[source]
        select new Fault(FaultKind.Supply, $"{place.Name} ships {ledger.Sent(source)}, but has only {place.Supply}.", source);

    public static IEnumerable<Fault> CheckDemands(Ledger ledger, bool allowShortage) =>
        from destination in Enumerable.Range(0, ledger.Problem.Destinations.Count)
        let lack = ledger.Unmet(destination).Sign
        where lack < 0 || (lack > 0 && !allowShortage)
        let place = ledger.Problem.Destinations[destination]
        select new Fault(FaultKind.Demand, $"{place.Name} gets {ledger.Received(destination)}, but needs {place.Demand}.", null, destination);

    /// <summary>A plan need not list what is unmet; one that does must be right.</summary>
    private static IEnumerable<Fault> CheckStatedShortage(Ledger ledger, ProposedPlan plan)
    {
        var stated = new Exact[ledger.Problem.Destinations.Count];
        foreach (Shortfall shortfall in plan.Unmet)
        {
            stated[shortfall.Destination] += shortfall.Quantity;
        }

        return
            from destination in Enumerable.Range(0, plan.Unmet.Count == 0 ? 0 : stated.Length)
            where (stated[destination] - ledger.Unmet(destination)).Sign != 0
            select new Fault(
                FaultKind.Shortage,
                $"The plan says that {ledger.Problem.Destinations[destination].Name} lacks {stated[destination]}, but its shipments leave it short of {ledger.Unmet(destination)}.",
                null,
                destination);
    }

    /// <summary>
    /// The shortage is the least possible exactly when no unshipped stock can reach a destination that is short, either directly
    /// or by taking over another source's shipment and so freeing that source's stock.
    /// </summary>
    private static IEnumerable<Fault> CheckLeastShortage(Ledger ledger)
    {
        Problem problem = ledger.Problem;
        int[] needy = [.. Enumerable.Range(0, problem.Destinations.Count).Where(destination => ledger.Unmet(destination).Sign > 0)];
        ILookup<int, int> servedFrom = ledger.Loads.ToLookup(load => load.Source, load => load.Destination);
        var queue = new Queue<(int Destination, int Needy)>(needy.Select(destination => (destination, destination)));
        HashSet<int> reachedDestinations = [.. needy];
        bool[] reachedSources = new bool[problem.Sources.Count];
        while (queue.TryDequeue(out (int Destination, int Needy) next))
        {
            for (int source = 0; source < reachedSources.Length; source++)
            {
                if (reachedSources[source] || !problem.IsOpen(source, next.Destination))
                {
                    continue;
                }

                if (ledger.Unshipped(source).Sign > 0)
                {
                    yield return new Fault(
                        FaultKind.Shortage,
                        $"More is unmet than need be: {problem.Destinations[next.Needy].Name} lacks {ledger.Unmet(next.Needy)}, and the unshipped stock at {problem.Sources[source].Name} could reduce that.",
                        source,
                        next.Needy);
                    yield break;
                }

                reachedSources[source] = true;
                foreach (int destination in servedFrom[source].Where(reachedDestinations.Add))
                {
                    queue.Enqueue((destination, next.Needy));
                }
            }
        }
    }
}

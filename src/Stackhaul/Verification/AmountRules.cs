namespace Stackhaul.Verification;

/// <summary>The rules that need no follower: signs, closed lanes, units, limits, supplies, demands and hubs.</summary>
internal static class AmountRules
{
    public static List<Fault> Check(Ledger ledger, ProposedPlan plan, bool allowShortage, CancellationToken cancellation)
    {
        List<Fault> faults =
        [
            .. CheckLanes(ledger, plan),
            .. CheckBonuses(ledger.Problem, plan),
            .. CheckSupplies(ledger),
            .. CheckHubs(ledger),
            .. CheckDemands(ledger, allowShortage),
        ];
        return faults.Count > 0 ? faults : [.. ShortageRules.Check(ledger, plan, cancellation)];
    }

    public static IEnumerable<Fault> CheckLanes(Ledger ledger, ProposedPlan plan)
    {
        Problem problem = ledger.Problem;
        Fault OnLane(FaultKind kind, int source, int destination, Exact quantity, string but) =>
            new(kind, $"{NameOfLane(problem, source, destination)} carries {quantity}, {but}.", source, destination);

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
            else if (problem.Capacity?[source, destination] is { } most && (quantity - most).Sign > 0)
            {
                yield return OnLane(FaultKind.Capacity, source, destination, quantity, $"but its capacity is {(Exact)most}");
            }

            if (!quantity.In(problem.Unit).IsWhole)
            {
                yield return OnLane(
                    FaultKind.Unit, source, destination, quantity, $"which is no multiple of the unit {(Exact)problem.Unit}");
            }
        }

        foreach ((int source, int destination, decimal least) in problem.Minimum?.Figures() ?? [])
        {
            if (least > 0 && ledger.On(source, destination) is var quantity && (quantity - least).Sign < 0)
            {
                yield return OnLane(FaultKind.Minimum, source, destination, quantity, $"but its minimum is {(Exact)least}");
            }
        }
    }

    public static IEnumerable<Fault> CheckBonuses(Problem problem, ProposedPlan plan)
    {
        foreach ((int source, int destination, decimal perItem) in plan.Bonuses.Where(bonus => bonus.PerItem != 0))
        {
            string? but =
                perItem < 0 ? "which is below zero"
                : problem.CarrierOf(destination) is null ? "but no carrier serves that destination"
                : problem.Follower!.Goal == FollowerGoal.Time ? "but the carrier minds only its longest time"
                : !problem.IsOpen(source, destination) ? "but that lane is closed"
                : null;
            if (but is not null)
            {
                string lane = NameOfLane(problem, source, destination);
                yield return new Fault(FaultKind.Bonus, $"{lane} has a bonus of {(Exact)perItem}, {but}.", source, destination);
            }
        }
    }

    public static IEnumerable<Fault> CheckSupplies(Ledger ledger)
    {
        foreach ((int source, Source place) in ledger.Problem.Sources.Index())
        {
            Exact sent = ledger.Sent(source);
            if ((sent - place.Supply).Sign > 0)
            {
                yield return new Fault(FaultKind.Supply, $"{place.Name} ships {sent}, but has only {(Exact)place.Supply}.", source);
            }
            else if (place.MustShip > 0 && (sent - place.MustShip).Sign < 0)
            {
                yield return new Fault(
                    FaultKind.Supply, $"{place.Name} ships {sent}, but must ship at least {(Exact)place.MustShip}.", source);
            }
            else if (sent.Sign < 0 && ledger.Arriving(source).Sign > 0)
            {
                yield return new Fault(
                    FaultKind.Supply, $"{place.Name} takes in {ledger.Arriving(source)}, but ships only {ledger.Leaving(source)}.", source);
            }
        }
    }

    public static IEnumerable<Fault> CheckHubs(Ledger ledger)
    {
        foreach ((int hub, Hub place) in ledger.Problem.Hubs.Index())
        {
            int number = ledger.NumberOfHub(hub);
            (Exact arriving, Exact leaving) = (ledger.Arriving(number), ledger.Leaving(number));
            if ((arriving - leaving).Sign != 0)
            {
                yield return new Fault(FaultKind.Hub, $"{place.Name} takes in {arriving}, but passes on {leaving}.", number);
            }
            else if (place.Capacity is { } most && (leaving - most).Sign > 0)
            {
                yield return new Fault(FaultKind.Hub, $"{place.Name} passes on {leaving}, but its capacity is {(Exact)most}.", number);
            }
        }
    }

    public static IEnumerable<Fault> CheckDemands(Ledger ledger, bool allowShortage)
    {
        foreach ((int destination, Destination place) in ledger.Problem.Destinations.Index())
        {
            Exact received = ledger.Received(destination);
            bool tooLittle = (received - (allowShortage ? 0 : place.Demand)).Sign < 0;
            bool tooMuch = (received - (place.UpTo ?? place.Demand)).Sign > 0;
            if (tooMuch && place.UpTo is { } most)
            {
                yield return new Fault(
                    FaultKind.Demand, $"{place.Name} gets {received}, but takes at most {(Exact)most}.", null, destination);
            }
            else if (tooLittle || tooMuch)
            {
                yield return new Fault(
                    FaultKind.Demand, $"{place.Name} gets {received}, but needs {(Exact)place.Demand}.", null, destination);
            }
        }
    }

    private static string NameOfLane(Problem problem, int source, int destination) =>
        $"{problem.Senders[source].Name} → {problem.Receivers[destination].Name}";
}

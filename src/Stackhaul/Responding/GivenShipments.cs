using Stackhaul.Verification;

namespace Stackhaul.Responding;

/// <summary>The leader's part of a proposed plan, checked, and the stock that it gives each carrier.</summary>
internal sealed class GivenShipments
{
    private readonly Ledger ledger;

    /// <param name="problem">The problem that the plan is for.</param>
    /// <param name="plan">The plan as someone states it.</param>
    /// <param name="allowShortage">Whether demand may go unmet.</param>
    /// <param name="leastShortage">What must go unmet in all, which is also the most that may.</param>
    /// <exception cref="ProblemException">The shipments break a rule.</exception>
    public GivenShipments(Problem problem, ProposedPlan plan, bool allowShortage, decimal leastShortage)
    {
        Problem = problem;
        HandsOver = problem.Surplus == Party.Leader && problem.Carriers.Any(carrier => DemandOf(carrier).Sign > 0);
        ledger = Ledger.Of(problem, plan);
        if (!HandsOver)
        {
            ledger = new Ledger(ledger.Tariff, LeadersLoads);
        }

        CheckLeadersPart(plan, allowShortage);
        AllottedShortage = ShortageLeftOf(leastShortage);
        if (HandsOver)
        {
            CheckHandOvers();
        }
    }

    public Problem Problem { get; }

    /// <summary>The part of the shortage that the leader passes on to the carriers.</summary>
    public decimal AllottedShortage { get; }

    public IReadOnlyList<Bonus> Bonuses => ledger.Tariff.Bonuses();

    /// <summary>Whether each carrier gets exactly what it is to ship, rather than all that the leader leaves.</summary>
    private bool HandsOver { get; }

    private IEnumerable<Load> LeadersLoads => ledger.Loads.Where(load => !ledger.IsFollowers(load));

    /// <summary>For each source, what a carrier may ship from there.</summary>
    /// <exception cref="ProblemException">A hand-over is below 0, or is no multiple of the unit.</exception>
    public decimal[] StockOf(Carrier carrier)
    {
        var stock = new Exact[Problem.Sources.Count];
        foreach (Load load in ledger.Loads.Where(load => Problem.CarrierOf(load.Destination) == carrier))
        {
            stock[load.Source] += load.Quantity;
        }

        return [.. stock.Select((handed, source) => HandsOver ? Checked(handed, source) : ledger.Unshipped(source).ToDecimal())];
    }

    /// <summary>The whole plan, with the carriers' replies.</summary>
    /// <exception cref="ProblemException">A total is too large for a decimal.</exception>
    public Plan Completed(IEnumerable<Shipment> replies) =>
        new Ledger(ledger.Tariff, LeadersLoads.Concat(Ledger.LoadsOf(replies))).ToPlan();

    /// <summary>A plan that strands the carriers because it says nothing of their stock is incomplete, not infeasible.</summary>
    /// <exception cref="ProblemException">The plan should say what is handed over, and does not.</exception>
    public void RequireAHandOver()
    {
        if (HandsOver && !ledger.Loads.Any(ledger.IsFollowers))
        {
            throw new ProblemException(
                $"You keep the surplus, so the plan must say what it hands over, but it has no shipment to a carrier's destination",
                $"Add some: a carrier's total from each source is its hand-over");
        }
    }

    private static Exact Sum(IEnumerable<Exact> amounts) => amounts.Aggregate(default(Exact), (sum, amount) => sum + amount);

    private Exact DemandOf(Carrier carrier) =>
        Sum(carrier.Destinations.Select(destination => (Exact)Problem.Destinations[destination].Demand));

    private bool IsLeaders(int destination) => Problem.CarrierOf(destination) is null;

    // What the verifier calls a fault is bad input here, but only in the leader's part.
    private void CheckLeadersPart(ProposedPlan plan, bool allowShortage)
    {
        IEnumerable<Fault> faults = AmountRules.CheckLanes(ledger, plan).Concat(AmountRules.CheckDemands(ledger, allowShortage))
            .Where(fault => IsLeaders(fault.Destination!.Value))
            .Concat(AmountRules.CheckSupplies(ledger))
            .Concat(AmountRules.CheckHubs(ledger))
            .Concat(AmountRules.CheckBonuses(Problem, plan));
        if (faults.FirstOrDefault() is { } first)
        {
            throw new ProblemException($"{first.Message.TrimEnd('.')}", $"Correct the plan: only shipments that you can make have a reply");
        }
    }

    private decimal ShortageLeftOf(decimal leastShortage)
    {
        Exact lack = Sum(Enumerable.Range(0, Problem.Destinations.Count).Where(IsLeaders).Select(ledger.Unmet));
        Exact left = leastShortage - lack;
        return left.Sign >= 0 ? left.ToDecimal() : throw new ProblemException(
            $"Your own destinations lack {lack} in the plan, which is {-left} more than need go unmet in all", $"Ship more to them");
    }

    private void CheckHandOvers()
    {
        (Exact allHanded, Exact allDemand) = (default, default);
        foreach (Carrier carrier in Problem.Carriers)
        {
            (Exact handed, Exact demand) = (Sum(StockOf(carrier).Select(amount => (Exact)amount)), DemandOf(carrier));
            if (Problem.Carriers.Count > 1)
            {
                RequireNoExcess(handed, demand, carrier.Name ?? "the unnamed carrier");
            }

            (allHanded, allDemand) = (allHanded + handed, allDemand + demand);
        }

        RequireNoExcess(allHanded, allDemand - AllottedShortage, Problem.Carriers.Count > 1 ? "the carriers" : "the carrier");

        static void RequireNoExcess(Exact handed, Exact deliverable, string whom)
        {
            if (handed - deliverable is { Sign: > 0 } excess)
            {
                throw new ProblemException(
                    $"The plan hands over {handed}, which is {excess} more than {whom} can deliver",
                    $"You keep the surplus, so hand over just what is needed");
            }
        }
    }

    private decimal Checked(Exact handed, int source) => handed.Sign >= 0 && handed.In(Problem.Unit).IsWhole
        ? handed.ToDecimal()
        : throw new ProblemException(
            $"The plan hands over {handed} at \"{Problem.Sources[source].Name}\"",
            $"Make the carrier's shipments from there add up to 0 or more, in units of {Problem.Unit}");
}

using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>A plan that the user already has, priced at the problem's figures. It need not be feasible.</summary>
internal sealed class Baseline
{
    /// <param name="name">What to call it within a sentence, such as "today's plan".</param>
    /// <param name="problem">The problem as it is now.</param>
    /// <param name="given">Both parties' shipments, or just yours.</param>
    /// <param name="assumptions">The tie rule, and whether demand may go unmet.</param>
    public Baseline(string name, Problem problem, ProposedPlan given, Assumptions assumptions)
    {
        // The totals that a saved plan states were true of the figures of its day.
        given = given with { LeaderCost = null, FollowerObjective = null };
        Plan? completed = ListsOnlyYours(problem, given) ? WithReply(problem, given, assumptions) : null;
        ProposedPlan whole = completed is null ? given : ProposedPlan.From(completed);
        Verdict verdict = Verifier.Verify(problem, whole, assumptions);

        (Name, Shipments, IsCompleted) = (name, whole.Shipments, completed is not null);
        Faults = verdict.IsFeasible ? [] : [.. verdict.Faults];
        UsesClosedLanes = verdict.LeaderCost is null;
        Cost = verdict.LeaderCost ?? CostOnOpenLanes(problem, whole);
        CostWithOwnReply = verdict.Faults.Any(fault => fault.Kind == FaultKind.BetterReply) ? verdict.BetterReply?.LeaderCost : null;
    }

    public string Name { get; }

    /// <summary>Whether it comes from the problem's own workbook.</summary>
    public bool IsStored { get; private init; }

    public string Label => Wording.Capitalised(Name);

    public IReadOnlyList<Shipment> Shipments { get; }

    /// <summary>What you pay for it as it stands.</summary>
    public Exact Cost { get; }

    /// <summary>What makes it infeasible.</summary>
    public Fault[] Faults { get; }

    public bool IsFeasible => Faults.Length == 0;

    /// <summary>Whether it uses lanes that have no cost, so that <see cref="Cost"/> leaves them out.</summary>
    public bool UsesClosedLanes { get; }

    /// <summary>Whether the carrier's reply had to be worked out.</summary>
    public bool IsCompleted { get; }

    /// <summary>What you would pay with the reply that the carrier prefers; null if the plan's own is as good for it as any.</summary>
    public decimal? CostWithOwnReply { get; }

    /// <summary>The plan in the problem's own workbook; null unless its cells are simply the quantities on lanes of the problem.</summary>
    public static Baseline? Of(StoredPlan? stored, Problem problem, Assumptions assumptions)
    {
        if (stored is not { Shipments.Count: > 0 })
        {
            return null;
        }

        (Dictionary<string, int> rows, Dictionary<string, int> columns) = (IndexesOf(problem.Senders), IndexesOf(problem.Receivers));
        if (!stored.Shipments.All(lane => rows.ContainsKey(lane.From) && columns.ContainsKey(lane.To)))
        {
            return null;
        }

        var plan = new ProposedPlan([.. stored.Shipments.Select(lane => new Shipment(rows[lane.From], columns[lane.To], lane.Quantity))]);
        try
        {
            return new Baseline("the workbook's plan", problem, plan, assumptions) { IsStored = true };
        }
        catch (ProblemException)
        {
            // Its total has too many digits. Nobody asked for this comparison, so it must not stand in the way of the answer.
            return null;
        }
    }

    /// <summary>A source and a destination may share a name, which then means the first.</summary>
    private static Dictionary<string, int> IndexesOf(IReadOnlyList<IPlace> places) =>
        places.Index().DistinctBy(place => place.Item.Name).ToDictionary(place => place.Item.Name, place => place.Index);

    private static bool ListsOnlyYours(Problem problem, ProposedPlan plan) =>
        problem.Destinations.Any(place => place is { ServedBy: Party.Follower, Demand: > 0 })
        && plan.Shipments.All(shipment => shipment.Quantity == 0 || problem.CarrierOf(shipment.Destination) is null);

    private static Plan? WithReply(Problem problem, ProposedPlan plan, Assumptions assumptions)
    {
        try
        {
            return Responder.Respond(problem, plan, assumptions).Plan;
        }
        catch (ProblemException)
        {
            // The verifier names what is wrong with it.
            return null;
        }
    }

    private static Exact CostOnOpenLanes(Problem problem, ProposedPlan plan)
    {
        Dictionary<(int, int), decimal> quantities = LaneChange.ByLane(
            plan.Shipments.Where(lane => problem.IsOpen(lane.Source, lane.Destination)));
        return Exact.Sum(quantities, lane => (Exact)problem.FullCost[lane.Key.Item1, lane.Key.Item2].GetValueOrDefault() * lane.Value)
            + Exact.Sum(plan.Bonuses, bonus => (Exact)bonus.PerItem * quantities.GetValueOrDefault((bonus.Source, bonus.Destination)));
    }
}

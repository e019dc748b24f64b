namespace Stackhaul.Tests.Verification;

/// <summary>Every whole plan of a tiny problem that keeps its limits and leaves the least unmet, straight from the definitions.</summary>
internal sealed class EveryPlan
{
    private readonly Problem problem;

    public EveryPlan(Problem problem)
    {
        this.problem = problem;
        IEnumerable<Shipment[]> plans = [[]];
        foreach ((int source, int destination, _) in LaneTable.FromFunction(problem.Sources.Count, problem.Destinations.Count, (_, _) => 0).Figures())
        {
            plans = [.. plans.SelectMany(plan => Extended(plan, source, destination))];
        }

        decimal most = plans.Select(Shipped).DefaultIfEmpty().Max();
        Plans = [.. plans.Where(plan => Shipped(plan) == most)];
    }

    public Shipment[][] Plans { get; }

    /// <summary>The plans that a carrier could turn this one into.</summary>
    public IEnumerable<Shipment[]> Choices(Shipment[] plan, Carrier carrier)
    {
        IEnumerable<Shipment> Others(Shipment[] of) => of.Where(lane => problem.CarrierOf(lane.Destination) != carrier);
        IEnumerable<decimal> Sent(Shipment[] of) => problem.Sources.Select((_, i) => Shipped(of.Where(lane => lane.Source == i)));
        return Plans.Where(other =>
            Others(other).SequenceEqual(Others(plan)) && (problem.Surplus == Party.Follower || Sent(other).SequenceEqual(Sent(plan))));
    }

    public decimal Objective(Shipment[] plan, Carrier carrier, IReadOnlyList<Bonus> bonuses)
    {
        Shipment[] own = [.. plan.Where(lane => problem.CarrierOf(lane.Destination) == carrier)];
        decimal Figure(Shipment lane) => problem.FollowerFigure(lane.Source, lane.Destination).Value;
        return problem.Follower.Goal == FollowerGoal.Time
            ? own.Select(Figure).Append(decimal.MinValue).Max()
            : own.Sum(lane => (Figure(lane) - BonusOn(lane, bonuses)) * lane.Quantity);
    }

    public decimal Cost(Shipment[] plan, IReadOnlyList<Bonus> bonuses) => plan.Sum(lane =>
        (problem.Cost[lane.Source, lane.Destination].Value + problem.Sources[lane.Source].Cost + BonusOn(lane, bonuses)) * lane.Quantity);

    public bool IsBestFor(Shipment[] plan, Carrier carrier, IReadOnlyList<Bonus> bonuses) =>
        Choices(plan, carrier).All(other => Objective(other, carrier, bonuses) >= Objective(plan, carrier, bonuses));

    /// <summary>What the plan becomes when a carrier picks its reply.</summary>
    public Shipment[] Reply(Shipment[] plan, Carrier carrier, IReadOnlyList<Bonus> bonuses, TieRule ties) => Choices(plan, carrier)
        .OrderBy(other => Objective(other, carrier, bonuses))
        .ThenBy(other => ties == TieRule.Optimistic ? Cost(other, bonuses) : -Cost(other, bonuses))
        .First();

    private static decimal Shipped(IEnumerable<Shipment> plan) => plan.Sum(lane => lane.Quantity);

    private static decimal BonusOn(Shipment lane, IReadOnlyList<Bonus> bonuses) =>
        bonuses.Where(bonus => (bonus.Source, bonus.Destination) == (lane.Source, lane.Destination)).Sum(bonus => bonus.PerItem);

    private IEnumerable<Shipment[]> Extended(Shipment[] plan, int source, int destination)
    {
        decimal left = problem.Sources[source].Supply - Shipped(plan.Where(lane => lane.Source == source));
        decimal wanted = problem.Destinations[destination].Demand - Shipped(plan.Where(lane => lane.Destination == destination));
        decimal most = problem.IsOpen(source, destination)
            ? Math.Min(Math.Min(left, wanted), problem.Capacity?[source, destination] ?? left)
            : 0;
        for (decimal goods = problem.Minimum?[source, destination] ?? 0; goods <= most; goods++)
        {
            yield return goods == 0 ? plan : [.. plan, new Shipment(source, destination, goods)];
        }
    }
}

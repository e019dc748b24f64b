namespace Stackhaul.Verification;

/// <summary>The goods on one lane, exactly.</summary>
internal readonly record struct Load(int Source, int Destination, Exact Quantity);

/// <summary>A plan's shipments added up: by lane, by source and by destination.</summary>
internal sealed class Ledger
{
    private readonly Exact[] sentByLeader;
    private readonly Exact[] sentByFollower;
    private readonly Exact[] received;

    public Ledger(Problem problem, IEnumerable<Load> loads)
    {
        Problem = problem;
        Loads =
        [
            .. loads.GroupBy(load => ((long)load.Source * problem.Destinations.Count) + load.Destination)
                .OrderBy(lane => lane.Key)
                .Select(lane => lane.Aggregate((sum, load) => sum with { Quantity = sum.Quantity + load.Quantity }))
                .Where(load => load.Quantity.Sign != 0),
        ];
        sentByLeader = new Exact[problem.Sources.Count];
        sentByFollower = new Exact[problem.Sources.Count];
        received = new Exact[problem.Destinations.Count];
        foreach (Load load in Loads)
        {
            (IsFollowers(load) ? sentByFollower : sentByLeader)[load.Source] += load.Quantity;
            received[load.Destination] += load.Quantity;
        }
    }

    public Problem Problem { get; }

    /// <summary>Each lane that carries goods, once, ordered by source and then by destination.</summary>
    public IReadOnlyList<Load> Loads { get; }

    public static Ledger Of(Problem problem, ProposedPlan plan)
    {
        if (plan.Shipments is null || plan.Unmet is null)
        {
            throw new ProblemException($"The plan's shipments or its unmet demand are null. Give an empty list.");
        }

        CheckIndexes("source", plan.Shipments.Select(shipment => shipment.Source), problem.Sources.Count);
        CheckIndexes("destination", plan.Shipments.Select(shipment => shipment.Destination), problem.Destinations.Count);
        CheckIndexes("destination", plan.Unmet.Select(shortfall => shortfall.Destination), problem.Destinations.Count);
        return new Ledger(problem, plan.Shipments.Select(shipment => new Load(shipment.Source, shipment.Destination, shipment.Quantity)));
    }

    public bool IsFollowers(Load load) => Problem.Destinations[load.Destination].ServedBy == Party.Follower;

    public Exact Sent(int source) => sentByLeader[source] + sentByFollower[source];

    public Exact Unshipped(int source) => Problem.Sources[source].Supply - Sent(source);

    public Exact Received(int destination) => received[destination];

    public Exact Unmet(int destination) => Problem.Destinations[destination].Demand - received[destination];

    /// <summary>The stock that the follower may choose from.</summary>
    public Exact Leftover(int source) =>
        Problem.Options.Surplus == Party.Leader ? sentByFollower[source] : Problem.Sources[source].Supply - sentByLeader[source];

    public Exact? LeaderCost() => UsesClosedLane() ? null : Total(Loads, load => Problem.Cost[load.Source, load.Destination]);

    public Exact? FollowerObjective()
    {
        if (Problem.Follower is null || UsesClosedLane())
        {
            return null;
        }

        decimal? Figure(Load load) => Problem.FollowerFigure(load.Source, load.Destination);
        return Problem.Follower.Goal == FollowerGoal.Cost ? Total(Loads.Where(IsFollowers), Figure) : (Exact)(Loads.Max(Figure) ?? 0);
    }

    public Plan ToPlan()
    {
        IEnumerable<int> sources = Enumerable.Range(0, Problem.Sources.Count);
        return new Plan
        {
            Problem = Problem,
            Shipments = [.. Loads.Select(load => new Shipment(load.Source, load.Destination, load.Quantity.ToDecimal()))],
            Unmet = [.. Enumerable.Range(0, received.Length).Where(j => Unmet(j).Sign > 0).Select(j => new Shortfall(j, Unmet(j).ToDecimal()))],
            LeaderCost = LeaderCost().GetValueOrDefault().ToDecimal(),
            FollowerObjective = FollowerObjective()?.ToDecimal(),
            Leftover = [.. sources.Select(source => Leftover(source).ToDecimal())],
            Unshipped = [.. sources.Select(source => Unshipped(source).ToDecimal())],
        };
    }

    private static void CheckIndexes(string kind, IEnumerable<int> indexes, int count)
    {
        foreach (int index in indexes.Where(index => index < 0 || index >= count))
        {
            throw new ProblemException($"The plan names {kind} {index}, which the problem lacks. Use an index from 0 to {count - 1}.");
        }
    }

    private static Exact Total(IEnumerable<Load> loads, Func<Load, decimal?> figure) =>
        loads.Aggregate(default(Exact), (sum, load) => sum + (load.Quantity * figure(load).GetValueOrDefault()));

    private bool UsesClosedLane() => Loads.Any(load => !Problem.IsOpen(load.Source, load.Destination));
}

namespace Stackhaul.Verification;

/// <summary>The goods on one lane, exactly.</summary>
internal readonly record struct Load(int Source, int Destination, Exact Quantity);

/// <summary>A plan's shipments added up: by lane and by place. A place's number is as in <see cref="Problem.RowOfReceiver"/>.</summary>
internal sealed class Ledger
{
    private readonly Exact[] leaving;
    private readonly Exact[] arriving;
    private readonly Exact[] sentByFollower;
    private readonly Dictionary<(int, int), Exact> byLane;

    public Ledger(Tariff tariff, IEnumerable<Load> loads)
    {
        (Tariff, Problem, byLane) = (tariff, tariff.Problem, []);
        foreach (Load load in loads)
        {
            byLane[(load.Source, load.Destination)] = On(load.Source, load.Destination) + load.Quantity;
        }

        Loads =
        [
            .. byLane.Where(lane => lane.Value.Sign != 0)
                .Select(lane => new Load(lane.Key.Item1, lane.Key.Item2, lane.Value))
                .OrderBy(load => ((long)load.Source * Problem.Receivers.Count) + load.Destination),
        ];
        int places = NumberOfDestination(Problem.Destinations.Count);
        (leaving, arriving, sentByFollower) = (new Exact[places], new Exact[places], new Exact[Problem.Sources.Count]);
        foreach (Load load in Loads)
        {
            leaving[load.Source] += load.Quantity;
            arriving[Problem.RowOfReceiver(load.Destination)] += load.Quantity;
            if (IsFollowers(load))
            {
                sentByFollower[load.Source] += load.Quantity;
            }
        }
    }

    public Problem Problem { get; }

    public Tariff Tariff { get; }

    /// <summary>Each lane that carries goods, once, ordered by source and then by destination.</summary>
    public IReadOnlyList<Load> Loads { get; }

    /// <exception cref="ProblemException">The plan names a place that the problem lacks.</exception>
    public static Ledger Of(Problem problem, ProposedPlan plan)
    {
        if (plan.Shipments is null || plan.Unmet is null || plan.Bonuses is null)
        {
            throw new ProblemException($"The plan's shipments, unmet demand or bonuses are null", $"Give an empty list");
        }

        CheckIndexes("source", plan.Shipments.Select(shipment => shipment.Source), problem.Senders.Count);
        CheckIndexes("destination", plan.Shipments.Select(shipment => shipment.Destination), problem.Receivers.Count);
        CheckIndexes("destination", plan.Unmet.Select(shortfall => shortfall.Destination), problem.Destinations.Count);
        CheckIndexes("source", plan.Bonuses.Select(bonus => bonus.Source), problem.Senders.Count);
        CheckIndexes("destination", plan.Bonuses.Select(bonus => bonus.Destination), problem.Receivers.Count);
        return new Ledger(new Tariff(problem, plan.Bonuses), LoadsOf(plan.Shipments));
    }

    public static IEnumerable<Load> LoadsOf(IEnumerable<Shipment> shipments) =>
        shipments.Select(shipment => new Load(shipment.Source, shipment.Destination, shipment.Quantity));

    public bool IsFollowers(Load load) => Problem.CarrierOf(load.Destination) is not null;

    public int NumberOfHub(int hub) => Problem.Sources.Count + hub;

    public int NumberOfDestination(int destination) => Problem.Sources.Count + Problem.Hubs.Count + destination;

    public Exact On(int source, int destination) => byLane.GetValueOrDefault((source, destination));

    public Exact Leaving(int place) => leaving[place];

    public Exact Arriving(int place) => arriving[place];

    /// <summary>What leaves a source, less what arrives there.</summary>
    public Exact Sent(int source) => leaving[source] - arriving[source];

    public Exact Unshipped(int source) => Problem.Sources[source].Supply - Sent(source);

    /// <summary>What arrives at a destination, less what leaves it.</summary>
    public Exact Received(int destination) => arriving[NumberOfDestination(destination)] - leaving[NumberOfDestination(destination)];

    /// <summary>What a destination lacks of its demand; 0 if it gets that or more.</summary>
    public Exact Unmet(int destination) =>
        Problem.Destinations[destination].Demand - Received(destination) is { Sign: > 0 } lack ? lack : default;

    /// <summary>The stock that the follower may choose from.</summary>
    public Exact Leftover(int source) => sentByFollower[source] + (Problem.Surplus == Party.Leader ? default : Unshipped(source));

    /// <summary>What the leader pays; null if goods travel on a closed lane.</summary>
    public Exact? LeaderCost()
    {
        if (UsesClosedLane())
        {
            return null;
        }

        Exact total = Total(Loads, Tariff.LaneCost);
        for (int source = 0; source < Problem.Sources.Count; source++)
        {
            total += Sent(source) * Problem.Sources[source].Cost;
        }

        for (int hub = 0; hub < Problem.Hubs.Count; hub++)
        {
            total += leaving[NumberOfHub(hub)] * Problem.Hubs[hub].Cost;
        }

        return total;
    }

    /// <summary>
    /// The objective of one carrier, or else of all together; null with no follower, or if goods travel on a closed lane.
    /// </summary>
    public Exact? FollowerObjective(Carrier? carrier = null)
    {
        if (Problem.Follower is null || UsesClosedLane())
        {
            return null;
        }

        IEnumerable<Load> loads = Loads.Where(load => carrier is null ? IsFollowers(load) : Problem.CarrierOf(load.Destination) == carrier);
        return Problem.Follower.Goal == FollowerGoal.Cost
            ? Total(loads, Tariff.FollowerCost)
            : (Exact)(loads.Max(load => Problem.FollowerFigure(load.Source, load.Destination)) ?? 0);
    }

    /// <exception cref="ProblemException">A total is too large for a decimal.</exception>
    public Plan ToPlan()
    {
        IEnumerable<int> sources = Enumerable.Range(0, Problem.Sources.Count);
        IEnumerable<int> needy = Enumerable.Range(0, Problem.Destinations.Count).Where(destination => Unmet(destination).Sign > 0);
        return new Plan
        {
            Problem = Problem,
            Shipments = [.. Loads.Select(load => new Shipment(load.Source, load.Destination, load.Quantity.ToDecimal()))],
            Unmet = [.. needy.Select(destination => new Shortfall(destination, Unmet(destination).ToDecimal()))],
            Bonuses = Tariff.Bonuses(),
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
            throw new ProblemException($"The plan names {kind} {index}, which the problem lacks", $"Use an index from 0 to {count - 1}");
        }
    }

    private static Exact Total(IEnumerable<Load> loads, Func<int, int, Exact> perItem) =>
        loads.Aggregate(default(Exact), (sum, load) => sum + (load.Quantity * perItem(load.Source, load.Destination)));

    private bool UsesClosedLane() => Loads.Any(load => !Problem.IsOpen(load.Source, load.Destination));
}

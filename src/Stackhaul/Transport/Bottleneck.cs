using Stackhaul.Scaling;

namespace Stackhaul.Transport;

/// <summary>
/// Adds up the amounts and limits on the border of a group of places, which show that a problem has no plan.
/// Places are numbered as the rows of a network. The border may run through a hub, between where goods arrive and where they leave.
/// </summary>
internal sealed class Bottleneck(ScaledProblem scaled, Func<int, bool> arrivesInside, Func<int, bool> leavesInside)
{
    private readonly Problem problem = scaled.Problem;
    private readonly UnitScale scale = scaled.Scale;
    private readonly List<Limit> limits = [];

    // What is asked of the group and what it can do, in units and as clauses.
    private readonly List<string> needs = [];
    private readonly List<string> offers = [];
    private long needed;
    private long available;
    private bool isRounded;

    private int FirstDestination => problem.Sources.Count + problem.Hubs.Count;

    private int[] Sources => field ??= Inside(0, problem.Sources.Count);

    private int[] Destinations => field ??= Inside(FirstDestination, problem.Destinations.Count);

    public static Bottleneck Around(ScaledProblem scaled, IEnumerable<int> places)
    {
        HashSet<int> inside = [.. places];
        return new Bottleneck(scaled, inside.Contains, inside.Contains);
    }

    /// <summary>The first lower limit that is above its own upper limit, if any.</summary>
    public static Infeasibility? FirstContradiction(ScaledProblem scaled)
    {
        (Problem problem, UnitScale scale) = (scaled.Problem, scaled.Scale);
        foreach ((int row, int column, long least) in scaled.Minimums)
        {
            if (!problem.IsOpen(row, column) || scaled.CapacityOn(row, column) < least)
            {
                return Around(scaled, [row, problem.RowOfReceiver(column)]).OfLane(row, column);
            }
        }

        for (int source = 0; source < scaled.Supply.Length; source++)
        {
            if (problem.Sources[source].MustShip > problem.Sources[source].Supply)
            {
                return Around(scaled, [source]).OfSource(source);
            }
        }

        for (int destination = 0; destination < scaled.Demand.Length; destination++)
        {
            if (scale.UnitsAtMost(problem.Destinations[destination].UpTo) < scaled.Demand[destination])
            {
                return Around(scaled, [problem.RowOfReceiver(destination)]).OfDestination(destination);
            }
        }

        return null;
    }

    /// <summary>
    /// The group needs more than can reach it. If the kind is <see cref="InfeasibilityKind.Limits"/>, even without its demands.
    /// </summary>
    /// <param name="kind">Whether its demands count.</param>
    /// <param name="part">Where only a part of the supplies is on offer, its name, as in "has 20 left".</param>
    public Infeasibility Lack(InfeasibilityKind kind, string part = "")
    {
        int[] needy = kind == InfeasibilityKind.Shortage ? Destinations : [];
        (needed, available) = (needy.Sum(place => scaled.Demand[place]), Sources.Sum(place => scaled.Supply[place]));
        AddIf(needed > 0, needs, BottleneckText.Need(problem, needy, scale.Quantity(needed)));
        AddIf(Sources.Length > 0, offers, BottleneckText.Hold(problem, Sources, scale.Quantity(available), part));
        AddBorder(goodsComeIn: true);
        return limits.Count == 0 && !problem.IsNetwork
            ? new Infeasibility(problem, needy, Sources, scale.Quantity(needed), scale.Quantity(available), part)
            : Result(kind, needy, BottleneckText.OutOfReach(needs, scale.Quantity(needed), offers, scale.Quantity(available)));
    }

    /// <summary>More is forced into the group than it can take or pass on.</summary>
    public Infeasibility Excess()
    {
        foreach (int source in Sources.Where(source => problem.Sources[source].MustShip > 0))
        {
            AddLeast(LimitKind.MustShip, problem.Sources[source], null, problem.Sources[source].MustShip);
        }

        foreach (Destination place in Destinations.Select(destination => problem.Destinations[destination]))
        {
            long most = scale.UnitsAtMost(place.UpTo ?? place.Demand);
            available += most;
            if (place.UpTo is { } upTo)
            {
                Note(LimitKind.UpTo, place, null, most, upTo);
            }
        }

        AddIf(Destinations.Length > 0, offers, BottleneckText.Take(problem, Destinations, scale.Quantity(available)));
        AddBorder(goodsComeIn: false);
        string reason = BottleneckText.NoRoom(needs, scale.Quantity(needed), offers, scale.Quantity(available));
        return Result(InfeasibilityKind.Limits, Destinations, reason);
    }

    private static void AddIf(bool applies, List<string> clauses, string clause) => clauses.AddRange(applies ? [clause] : []);

    private Infeasibility OfLane(int row, int column)
    {
        AddLeast(LimitKind.LaneMinimum, problem.Senders[row], problem.Receivers[column], problem.Minimum![row, column]!.Value);
        if (!problem.IsOpen(row, column))
        {
            return Contradiction("it is closed");
        }

        AddMost(LimitKind.LaneCapacity, problem.Senders[row], problem.Receivers[column], problem.Capacity![row, column]!.Value);
        return Contradiction(FormattableString.Invariant($"its capacity is {limits[^1].Amount}"));
    }

    private Infeasibility OfSource(int source)
    {
        AddLeast(LimitKind.MustShip, problem.Sources[source], null, problem.Sources[source].MustShip);
        available = scaled.Supply[source];
        return Contradiction(FormattableString.Invariant($"it has only {scale.Quantity(available)}"));
    }

    private Infeasibility OfDestination(int destination)
    {
        needed = scaled.Demand[destination];
        needs.Add(BottleneckText.Need(problem, [destination], scale.Quantity(needed)));
        AddMost(LimitKind.UpTo, problem.Destinations[destination], null, problem.Destinations[destination].UpTo!.Value);
        return Contradiction(FormattableString.Invariant($"it takes at most {limits[^1].Amount}"));
    }

    private Infeasibility Contradiction(string offer) =>
        Result(InfeasibilityKind.Limits, Destinations, BottleneckText.Contradiction(needs[0], offer));

    /// <summary>Capacities count the way that the goods should cross the border, and minimums the other way.</summary>
    private void AddBorder(bool goodsComeIn)
    {
        foreach ((int row, int column, decimal least) in problem.Minimum?.Figures() ?? [])
        {
            if (least > 0 && Crosses(row, column, inwards: !goodsComeIn))
            {
                AddLeast(LimitKind.LaneMinimum, problem.Senders[row], problem.Receivers[column], least);
            }
        }

        foreach ((int row, int column, decimal most) in problem.Capacity?.Figures() ?? [])
        {
            if (Crosses(row, column, inwards: goodsComeIn) && problem.IsOpen(row, column))
            {
                AddMost(LimitKind.LaneCapacity, problem.Senders[row], problem.Receivers[column], most);
            }
        }

        for (int place = problem.Sources.Count; place < FirstDestination; place++)
        {
            if (leavesInside(place) == goodsComeIn && arrivesInside(place) != goodsComeIn)
            {
                AddMost(LimitKind.HubCapacity, problem.Senders[place], null, ((Hub)problem.Senders[place]).Capacity!.Value);
            }
        }
    }

    private bool Crosses(int row, int column, bool inwards) =>
        leavesInside(row) != inwards && arrivesInside(problem.RowOfReceiver(column)) == inwards;

    private void AddLeast(LimitKind kind, IPlace place, IPlace? to, decimal amount)
    {
        needed += scale.UnitsAtLeast(amount);
        needs.Add(BottleneckText.Clause(Note(kind, place, to, scale.UnitsAtLeast(amount), amount)));
    }

    private void AddMost(LimitKind kind, IPlace place, IPlace? to, decimal amount)
    {
        available += scale.UnitsAtMost(amount);
        offers.Add(BottleneckText.Clause(Note(kind, place, to, scale.UnitsAtMost(amount), amount)));
    }

    private Limit Note(LimitKind kind, IPlace place, IPlace? to, long units, decimal given)
    {
        limits.Add(new Limit(kind, place, to, scale.Quantity(units)));
        isRounded |= limits[^1].Amount != given;
        return limits[^1];
    }

    private int[] Inside(int first, int count) =>
        [.. Enumerable.Range(0, count).Where(index => arrivesInside(first + index) || leavesInside(first + index))];

    private Infeasibility Result(InfeasibilityKind kind, int[] destinations, string reason) =>
        new(destinations, Sources, scale.Quantity(needed), scale.Quantity(available))
        {
            Kind = kind,
            Hubs = Inside(problem.Sources.Count, problem.Hubs.Count),
            Limits = limits.AsReadOnly(),
            Reason = isRounded ? reason + BottleneckText.Rounding(problem) : reason,
        };
}

using System.Numerics;

namespace Stackhaul.Scaling;

/// <summary>
/// A feasible problem as the engines see it: balanced, in whole units and whole costs, without zero amounts, the leader's
/// destinations first and then each carrier's. An imaginary source, the last, holds any shortage. An imaginary destination, the last
/// of its owner's, takes any surplus. Their lanes are free, unlimited and faster than all others.
/// The lanes' minimums are shipped already: amounts, capacities, flows and costs count only what lies above them.
/// </summary>
internal sealed class Instance
{
    public const int Imaginary = -1;

    /// <summary>The capacity of a lane that has none, or one that cannot bind.</summary>
    public const long Unlimited = long.MaxValue;

    private readonly long[]? capacities;
    private readonly int[] carriers;
    private readonly int[] carrierStarts;

    /// <param name="scaled">A problem that is no network, and whose limits can be kept.</param>
    /// <param name="shortage">The demand that cannot be met.</param>
    /// <exception cref="ProblemException">The numbers have too many digits.</exception>
    public Instance(ScaledProblem scaled, long shortage)
    {
        (Scaled, Problem, Scale) = (scaled, scaled.Problem, scaled.Scale);
        (long[] supply, long[] demand) = scaled.AboveMinimums();
        long surplus = supply.Sum() + shortage - demand.Sum();
        List<int> sources = PlacesWith(supply);
        if (shortage > 0)
        {
            sources.Add(Imaginary);
        }

        List<List<int>> parties = ByParty(PlacesWith(demand));
        Goal = parties.Count > 1 ? Problem.Follower!.Goal : null;
        if (surplus > 0)
        {
            parties[Goal is not null && Problem.Surplus == Party.Follower ? 1 : 0].Add(Imaginary);
        }

        (DestinationOf, carriers, carrierStarts) = Concatenated(parties);
        (SourceOf, LeaderCount) = ([.. sources], parties[0].Count);
        Supply = Array.ConvertAll(SourceOf, source => source == Imaginary ? shortage : supply[source]);
        Demand = Array.ConvertAll(DestinationOf, destination => destination == Imaginary ? surplus : demand[destination]);
        TotalUnits = Supply.Sum();
        CheckDigits();
        capacities = Problem.Capacity is null ? null : BindingCapacities();
        HasCapacities = capacities is not null && capacities.AsSpan().ContainsAnyExcept(0, Unlimited);
        FixedCost = (Int128)scaled.CostOf(Minimums);
        SlowestMinimum = Problem.Follower?.Goal == FollowerGoal.Time && Minimums.Length > 0
            ? Minimums.Max(lane => Problem.FollowerFigure(lane.Source, lane.Destination))
            : null;
    }

    public Problem Problem { get; }

    public ScaledProblem Scaled { get; }

    public UnitScale Scale { get; }

    /// <summary>What the follower minimises; null if there is no follower, or if it has nothing to deliver.</summary>
    public FollowerGoal? Goal { get; }

    /// <summary>Each source's index in the problem, or <see cref="Imaginary"/>.</summary>
    public int[] SourceOf { get; }

    /// <summary>Each destination's index in the problem, or <see cref="Imaginary"/>.</summary>
    public int[] DestinationOf { get; }

    public long[] Supply { get; }

    public long[] Demand { get; }

    public long TotalUnits { get; }

    public int SourceCount => Supply.Length;

    public int DestinationCount => Demand.Length;

    /// <summary>The destinations before this index are the leader's, and the rest the follower's.</summary>
    public int LeaderCount { get; }

    public int FollowerCount => DestinationCount - LeaderCount;

    /// <summary>The carriers that have something to deliver.</summary>
    public int CarrierCount => carrierStarts.Length - 1;

    /// <summary>No whole cost is further from zero than this.</summary>
    public BigInteger LargestCost => Problem.FullCost.Largest;

    /// <summary>Whether some open lane has a capacity that can bind.</summary>
    public bool HasCapacities { get; }

    /// <summary><see cref="Capacity"/> as a function; null if no capacity can bind.</summary>
    public LaneCapacity? Capacities => HasCapacities ? Capacity : null;

    /// <summary>Whether lanes that have a cost may be closed, by the follower's table or for lack of room.</summary>
    public bool ClosesMoreLanes => Problem.Follower?.Table.AllOpen == false || (capacities is not null && capacities.Contains(0));

    /// <summary>Each minimum above 0, by the problem's own indexes: its places may have nothing left, and so none here.</summary>
    public Flow[] Minimums => Scaled.Minimums;

    /// <summary>The leader's whole cost of the minimums.</summary>
    public Int128 FixedCost { get; }

    /// <summary>The longest time among a time follower's lanes with a minimum; null if there is none.</summary>
    public decimal? SlowestMinimum { get; }

    /// <summary>A lane's minimum, by the problem's own indexes.</summary>
    public long MinimumOn(int problemSource, int problemDestination) => Scaled.MinimumOn(problemSource, problemDestination);

    /// <summary>The carrier that serves a destination, or -1 if the leader does.</summary>
    public int CarrierOf(int destination) => carriers[destination];

    public Range DestinationsOf(int carrier) => carrierStarts[carrier]..carrierStarts[carrier + 1];

    public bool IsImaginary(int source, int destination) => (SourceOf[source] | DestinationOf[destination]) < 0;

    public bool IsOpen(int source, int destination) => capacities is not null
        ? Capacity(source, destination) > 0
        : IsImaginary(source, destination) || Problem.IsOpen(SourceOf[source], DestinationOf[destination]);

    /// <summary>The most units on an open lane, or <see cref="Unlimited"/>.</summary>
    public long Capacity(int source, int destination) =>
        capacities is null ? Unlimited : capacities[(source * DestinationCount) + destination];

    /// <summary>The leader's whole cost on a lane; null if either table closes it.</summary>
    public Int128? Cost(int source, int destination) => IsOpen(source, destination) ? OpenCost<Int128>(source, destination) : null;

    /// <summary>The leader's whole cost on an open lane.</summary>
    public T OpenCost<T>(int source, int destination)
        where T : IBinaryInteger<T> =>
        IsImaginary(source, destination) ? T.Zero : Problem.FullCost.Whole<T>(SourceOf[source], DestinationOf[destination]);

    /// <summary>A cost follower's whole cost on an open lane to one of its destinations.</summary>
    public T FollowerCost<T>(int source, int destination)
        where T : IBinaryInteger<T> =>
        IsImaginary(source, destination)
            ? T.Zero
            : Problem.Follower!.Table.Whole<T>(SourceOf[source], Problem.FollowerColumn(DestinationOf[destination]));

    /// <summary>What the leader pays for some flows, in whole costs × units.</summary>
    public Int128 CostOf(ReadOnlySpan<Flow> flows)
    {
        Int128 total = 0;
        foreach (Flow flow in flows)
        {
            total += OpenCost<Int128>(flow.Source, flow.Destination) * flow.Units;
        }

        return total;
    }

    /// <summary>What each source has left once the leader's part of some flows has gone.</summary>
    public long[] LeftoverOf(ReadOnlySpan<Flow> flows)
    {
        long[] leftover = [.. Supply];
        foreach (Flow flow in flows)
        {
            leftover[flow.Source] -= flow.Destination < LeaderCount ? flow.Units : 0;
        }

        return leftover;
    }

    private static List<int> PlacesWith(long[] amounts)
    {
        List<int> places = [];
        for (int place = 0; place < amounts.Length; place++)
        {
            if (amounts[place] > 0)
            {
                places.Add(place);
            }
        }

        return places;
    }

    private static (int[] Destinations, int[] Carriers, int[] CarrierStarts) Concatenated(List<List<int>> parties)
    {
        List<int> destinations = [], carriers = [], ends = [];
        for (int party = 0; party < parties.Count; party++)
        {
            destinations.AddRange(parties[party]);
            parties[party].ForEach(_ => carriers.Add(party - 1));
            ends.Add(destinations.Count);
        }

        return ([.. destinations], [.. carriers], [.. ends]);
    }

    /// <summary>The leader's destinations, and then those of each carrier that has any.</summary>
    private List<List<int>> ByParty(List<int> destinations)
    {
        List<List<int>> parties = [[]];
        while (parties.Count <= Problem.Carriers.Count)
        {
            parties.Add([]);
        }

        destinations.ForEach(destination => parties[Problem.CarrierIndex(destination) + 1].Add(destination));
        List<int> leaders = parties[0];
        parties.RemoveAll(party => party.Count == 0 && party != leaders);
        return parties;
    }

    /// <summary>The room on each lane; 0 if it is closed.</summary>
    private long[] BindingCapacities()
    {
        long[] rooms = new long[SourceCount * DestinationCount];
        for (int source = 0, lane = 0; source < SourceCount; source++)
        {
            for (int destination = 0; destination < DestinationCount; destination++)
            {
                (int row, int column) = (SourceOf[source], DestinationOf[destination]);
                long room = IsImaginary(source, destination) ? Unlimited : Problem.IsOpen(row, column) ? Scaled.RoomOn(row, column) : 0;
                rooms[lane++] = room < Math.Min(Supply[source], Demand[destination]) ? room : Unlimited;
            }
        }

        return rooms;
    }

    private void CheckDigits()
    {
        BigInteger followerCost = Goal == FollowerGoal.Cost ? Problem.Follower!.Table.Largest : 0;
        (int smallerSide, int followersSide) = (Math.Min(SourceCount, DestinationCount), Math.Min(SourceCount, FollowerCount));
        if (!DigitLimits.Allow(Goal, LargestCost, followerCost, Math.Max(TotalUnits, Scaled.Supply.Sum()), smallerSide, followersSide))
        {
            throw Widths.TooManyDigits();
        }
    }
}

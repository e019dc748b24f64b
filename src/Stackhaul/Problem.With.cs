namespace Stackhaul;

// Each method checks its copy like any new problem, and shares the tables that it does not change.
public sealed partial class Problem
{
    /// <summary>A copy with other sources, as many and in the same order.</summary>
    /// <exception cref="ProblemException">The copy makes no sense.</exception>
    public Problem WithSources(IEnumerable<Source> sources)
    {
        ArgumentNullException.ThrowIfNull(sources);
        return new Problem(Parts with { Sources = [.. sources] });
    }

    /// <summary>A copy with other hubs, as many and in the same order.</summary>
    /// <exception cref="ProblemException">The copy makes no sense.</exception>
    public Problem WithHubs(IEnumerable<Hub> hubs)
    {
        ArgumentNullException.ThrowIfNull(hubs);
        Hub[] given = [.. hubs];
        return given.Length == Hubs.Count
            ? new Problem(Parts with { Hubs = [.. given] })
            : throw new ProblemException(
                $"The problem has {Hubs.Count} hubs, not {given.Length}", $"Build a new problem to add or remove a place");
    }

    /// <summary>A copy with other destinations, as many and in the same order. Each keeps its column of the follower's table.</summary>
    /// <exception cref="ProblemException">The copy makes no sense, or hands the follower a destination that its table lacks.</exception>
    public Problem WithDestinations(IEnumerable<Destination> destinations)
    {
        IReadOnlyList<Destination> given = AsServed(destinations);
        return new Problem(Parts with { Destinations = given, Follower = FollowerFor(given) });
    }

    /// <summary>A copy in which one source holds another amount.</summary>
    /// <exception cref="ProblemException">No source has that name, or the amount makes no sense.</exception>
    public Problem WithSupply(string source, decimal supply)
    {
        int changed = IndexOf(Sources, source, "source");
        return WithSources(Sources.Select((place, index) => index == changed ? place with { Supply = supply } : place));
    }

    /// <summary>A copy in which one destination needs another amount.</summary>
    /// <exception cref="ProblemException">No destination has that name, or the amount makes no sense.</exception>
    public Problem WithDemand(string destination, decimal demand)
    {
        int changed = IndexOf(Destinations, destination, "destination");
        return WithDestinations(Destinations.Select((place, index) => index == changed ? place with { Demand = demand } : place));
    }

    /// <summary>A copy with another <see cref="Cost"/> table. The measure stays as it is.</summary>
    /// <exception cref="ProblemException">The table has the wrong size.</exception>
    public Problem WithCost(LaneTable cost)
    {
        ArgumentNullException.ThrowIfNull(cost);
        return new Problem(Parts with { Cost = cost });
    }

    /// <summary>A copy with another figure in the <see cref="Cost"/> table for one lane; null closes it.</summary>
    /// <exception cref="ProblemException">No lane can join places of those names.</exception>
    public Problem WithLaneCost(string from, string to, decimal? cost) =>
        WithCost(Cost.With(
            IndexOf(Senders, from, IsNetwork ? "place" : "source"), IndexOf(Receivers, to, IsNetwork ? "place" : "destination"), cost));

    /// <summary>A copy in which the leader earns these figures per item, and wants the most.</summary>
    /// <exception cref="ProblemException">The table has the wrong size.</exception>
    public Problem WithProfit(LaneTable profit)
    {
        ArgumentNullException.ThrowIfNull(profit);
        return new Problem(Parts with { Cost = profit.Select(lane => -lane.Figure), Options = Options with { Measure = Measure.Profit } });
    }

    /// <summary>
    /// A copy with other lane capacities, in a table the size of <see cref="Cost"/>. A lane without a figure has no limit.
    /// </summary>
    /// <exception cref="ProblemException">The table has the wrong size, or a figure below 0.</exception>
    public Problem WithCapacity(LaneTable? capacity) => new(Parts with { Capacity = capacity });

    /// <summary>A copy with other lane minimums, in a table the size of <see cref="Cost"/>. A lane without a figure has none.</summary>
    /// <exception cref="ProblemException">The table has the wrong size, or a figure below 0.</exception>
    public Problem WithMinimum(LaneTable? minimum) => new(Parts with { Minimum = minimum });

    /// <summary>A copy in which the follower has another goal or table. With null, the leader serves every destination itself.</summary>
    /// <exception cref="ProblemException">The copy makes no sense.</exception>
    public Problem WithFollower(Follower? follower) => new(Parts with
    {
        Follower = follower,
        Destinations = follower is null ? [.. Destinations.Select(place => place with { ServedBy = Party.Leader, Carrier = null })] : Destinations,
    });

    /// <summary>A copy with other options: <c>problem.WithOptions(problem.Options with { Unit = 10 })</c>.</summary>
    /// <exception cref="ProblemException">The copy makes no sense.</exception>
    public Problem WithOptions(ProblemOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new Problem(Parts with { Options = options });
    }

    private static int IndexOf(IReadOnlyList<IPlace> places, string name, string kind)
    {
        for (int index = 0; index < places.Count; index++)
        {
            if (places[index].Name == name)
            {
                return index;
            }
        }

        throw new ProblemException($"No {kind} is named \"{name}\"", $"Spell the name as the problem does");
    }

    /// <summary>A narrow table's columns go by position, so they must follow their destinations when those change hands.</summary>
    private Follower? FollowerFor(IReadOnlyList<Destination> destinations)
    {
        if (Follower is null || Follower.Table.Columns == Destinations.Count || destinations.Count != Destinations.Count)
        {
            return Follower;
        }

        int[] served = [.. Enumerable.Range(0, destinations.Count).Where(index => destinations[index]?.ServedBy == Party.Follower)];
        foreach (int index in served.Where(index => followerColumns[index] < 0))
        {
            throw new ProblemException(
                $"The carrier is to serve \"{destinations[index].Name}\", but its table has no column for that destination",
                $"First give the carrier a table with a column for every destination");
        }

        return served.Length == Follower.Table.Columns
            ? Follower
            : Follower with { Table = LaneTable.FromFunction(Sources.Count, served.Length, (row, column) => FollowerFigure(row, served[column])) };
    }
}

namespace Stackhaul;

/// <summary>The assumptions and the limits of a list of regions.</summary>
public sealed record RegionOptions : Assumptions
{
    /// <summary>The list stops at this many regions; 1,000 by default.</summary>
    public int MaxRegions { get; init; } = 1_000;

    /// <summary>
    /// The list stops at this many pieces; 20,000 by default. The limit on the work for a large problem, whose pieces are
    /// large too, grows with it.
    /// </summary>
    public int MaxPieces { get; init; } = 20_000;

    /// <summary>Told of each region as it is found, with the number so far.</summary>
    public IProgress<int>? Progress { get; init; }
}

/// <summary>Why a list of regions stopped early.</summary>
public enum RegionLimit
{
    /// <summary>There are more regions than <see cref="RegionOptions.MaxRegions"/>.</summary>
    Regions,

    /// <summary>There are more pieces than <see cref="RegionOptions.MaxPieces"/>.</summary>
    Pieces,

    /// <summary>The problem is large, and took the work that <see cref="RegionOptions.MaxPieces"/> allows on fewer pieces.</summary>
    Work,

    /// <summary>The caller cancelled.</summary>
    Cancelled,
}

/// <summary>The possible leftovers, split into regions. Immutable.</summary>
public sealed class RegionMap
{
    internal RegionMap(Problem problem, Assumptions assumptions, LeftoverBounds bounds) =>
        (Problem, Assumptions, Bounds) = (problem, assumptions.WithoutLimits(), bounds);

    /// <summary>The problem whose leftovers these are.</summary>
    public Problem Problem { get; }

    /// <summary>The assumptions under which they were split.</summary>
    public Assumptions Assumptions { get; }

    /// <summary>What every leftover satisfies.</summary>
    public LeftoverBounds Bounds { get; }

    /// <summary>The regions: by time for a time follower, and otherwise the leader's cheapest first.</summary>
    public IReadOnlyList<Region> Regions { get; internal init; } = [];

    /// <summary>The best of the listed regions' bests: the optimum, if the list is complete. Null if none is listed.</summary>
    public BestLeftover? Best => Regions.MinBy(region => region.Best.LeaderCost)?.Best;

    /// <summary>Whether every leftover that lets both parties meet their demands lies in some piece.</summary>
    public bool IsComplete => StoppedBy is null;

    /// <summary>The limit that cut the list short, if one did. One listed region may then lack some of its pieces.</summary>
    public RegionLimit? StoppedBy { get; internal init; }

    /// <summary>Who cannot be served, if the problem is infeasible and so has no regions; otherwise null.</summary>
    public Infeasibility? Infeasibility { get; internal init; }
}

/// <summary>What happens at one leftover. Immutable.</summary>
public sealed class RegionPoint
{
    internal RegionPoint(Problem problem, Assumptions assumptions, LeftoverBounds bounds) =>
        (Problem, Assumptions, Bounds) = (problem, assumptions.WithoutLimits(), bounds);

    /// <summary>The problem whose leftover this is.</summary>
    public Problem Problem { get; }

    /// <summary>The assumptions under which it was answered.</summary>
    public Assumptions Assumptions { get; }

    /// <summary>What every leftover satisfies.</summary>
    public LeftoverBounds Bounds { get; }

    /// <summary>The leader's cheapest shipments that leave it, and the follower's reply; null if a party cannot meet its demands.</summary>
    public Plan? Plan { get; internal init; }

    /// <summary>A piece that holds the leftover; null with no plan, or if its formulas would take over 100 million numbers.</summary>
    public Piece? Piece { get; internal init; }

    /// <summary>The follower's total cost or longest time throughout that piece's region; null with no follower or no piece.</summary>
    public Formula? FollowerObjective { get; internal init; }

    /// <summary>Who cannot be served, if a party cannot meet its demands; otherwise null.</summary>
    public Infeasibility? Infeasibility { get; internal init; }
}

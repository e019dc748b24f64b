namespace Stackhaul;

/// <summary>How a random problem's costs and times come about.</summary>
public enum ProblemFamily
{
    /// <summary>
    /// Places are points in a 1000 × 1000 square. Each party's figure is 10 plus the distance with noise of its own:
    /// ±20% for the leader and ±40% for the follower. The parties mostly agree.
    /// </summary>
    Geo,

    /// <summary>Every figure is drawn from 1 to 100, independently.</summary>
    Uniform,

    /// <summary>Costs are drawn from 1 to 100, and the follower's figure is 111 − cost ± 10. The parties mostly disagree.</summary>
    Opposed,

    /// <summary>
    /// Invented towns of very different sizes, and depots in the large ones, with 10% spare stock. The follower serves the towns farthest
    /// from a depot, and minds the road distance or the driving time. The leader pays it by a rate card that differs between depots.
    /// </summary>
    National,
}

/// <summary>The kind and the size of a random problem.</summary>
public sealed record GeneratorOptions
{
    /// <summary>How the figures come about; <see cref="ProblemFamily.Geo"/> by default.</summary>
    public ProblemFamily Family { get; init; }

    /// <summary>
    /// What the follower minimises; by default, cost. Null gives a classic problem, in which the leader serves every destination.
    /// </summary>
    public FollowerGoal? Follower { get; init; } = FollowerGoal.Cost;

    /// <summary>The number of sources; 10 by default.</summary>
    public int Sources { get; init; } = 10;

    /// <summary>The number of destinations, of both parties together; 10 by default.</summary>
    public int Destinations { get; init; } = 10;

    /// <summary>How many of the destinations the follower serves; by default half, rounded up. They come last.</summary>
    public int? FollowerDestinations { get; init; }

    /// <summary>Picks one problem of this kind and size; 1 by default.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>How many cost followers share the follower's destinations, taking them in turn; 1 by default.</summary>
    public int Carriers { get; init; } = 1;

    /// <summary>
    /// The percentage of lanes with a capacity, mostly 30 to 80% of what the lane could carry without one. Above 0, about one lane
    /// for every ten places also has a minimum of 1.
    /// </summary>
    public int LimitedPercent { get; init; }

    /// <summary>
    /// How many lanes are open, as far as there are that many. By default all, or with hubs three for each place at either end.
    /// </summary>
    public int? Lanes { get; init; }

    /// <summary>
    /// The number of hubs, each with a capacity and a cost, through which all goods pass. They need a problem with no follower.
    /// </summary>
    public int Hubs { get; init; }

    /// <summary>
    /// Whether sources may keep a quarter of their stock, and destinations take a quarter more or less. Only with no follower.
    /// </summary>
    public bool Ranges { get; init; }

    /// <summary>Whether the leader earns a price less each lane's cost, and pays a cost per item at each source.</summary>
    public bool Profit { get; init; }

    /// <summary>The number of the follower's destinations, given or not.</summary>
    internal int Served => FollowerDestinations ?? (Follower is null ? 0 : Destinations - (Destinations / 2));

    internal bool IsList => Lanes is not null || Hubs > 0;
}

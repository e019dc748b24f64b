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
}

/// <summary>The kind and the size of a random problem.</summary>
public sealed record GeneratorOptions
{
    /// <summary>How the figures come about; <see cref="ProblemFamily.Geo"/> by default.</summary>
    public ProblemFamily Family { get; init; }

    /// <summary>What the follower minimises; by default, cost. Null gives a classic problem, in which the leader serves every destination.</summary>
    public FollowerGoal? Follower { get; init; } = FollowerGoal.Cost;

    /// <summary>The number of sources; 10 by default.</summary>
    public int Sources { get; init; } = 10;

    /// <summary>The number of destinations, of both parties together; 10 by default.</summary>
    public int Destinations { get; init; } = 10;

    /// <summary>How many of the destinations the follower serves; by default half, rounded up. They come last.</summary>
    public int? FollowerDestinations { get; init; }

    /// <summary>Picks one problem of this kind and size; 1 by default.</summary>
    public long Seed { get; init; } = 1;
}

namespace Stackhaul;

/// <summary>One of the two parties that ship.</summary>
public enum Party
{
    /// <summary>The company: it ships first, and pays for every shipment.</summary>
    Leader,

    /// <summary>The carrier: it serves its destinations from the leftover, as suits it best.</summary>
    Follower,
}

/// <summary>A <see cref="Source"/>, a <see cref="Hub"/> or a <see cref="Destination"/>.</summary>
public interface IPlace
{
    /// <summary>What people call it.</summary>
    string Name { get; }

    /// <summary>Where it is, for maps. The solver ignores it.</summary>
    Location? Location { get; }
}

/// <summary>A place that holds stock.</summary>
/// <param name="Name">Unique among the sources.</param>
/// <param name="Supply">The stock it holds; 0 or more.</param>
public sealed record Source(string Name, decimal Supply) : IPlace
{
    /// <inheritdoc/>
    public Location? Location { get; init; }

    /// <summary>
    /// What the leader pays for each item that leaves it, whoever ships it. In a network, items that arrive count against those.
    /// </summary>
    public decimal Cost { get; init; }

    /// <summary>It ships at least this much. Only for a problem with no follower.</summary>
    public decimal MustShip { get; init; }
}

/// <summary>A place that needs stock.</summary>
/// <param name="Name">Unique among the destinations.</param>
/// <param name="Demand">The stock it needs; 0 or more.</param>
/// <param name="ServedBy">The party that ships to it.</param>
public sealed record Destination(string Name, decimal Demand, Party ServedBy = Party.Leader) : IPlace
{
    /// <inheritdoc/>
    public Location? Location { get; init; }

    /// <summary>
    /// The name of the follower that serves it, where there are several. A <see cref="Problem"/> sets <see cref="ServedBy"/> to match.
    /// </summary>
    public string? Carrier { get; init; }

    /// <summary>The most that it takes, which makes <see cref="Demand"/> the least. Only for a problem with no follower.</summary>
    public decimal? UpTo { get; init; }
}

/// <summary>A place that passes goods on, and keeps none. Only for a problem with no follower.</summary>
/// <param name="Name">Unique among all places.</param>
public sealed record Hub(string Name) : IPlace
{
    /// <inheritdoc/>
    public Location? Location { get; init; }

    /// <summary>The most that it can pass on; null for no limit.</summary>
    public decimal? Capacity { get; init; }

    /// <summary>What the leader pays for each item that it passes on.</summary>
    public decimal Cost { get; init; }
}

using Stackhaul.Transport;

namespace Stackhaul;

/// <summary>What stands in the way of a plan.</summary>
public enum InfeasibilityKind
{
    /// <summary>Too little can reach some destinations. There is a plan if a shortage is allowed.</summary>
    Shortage,

    /// <summary>Some limits cannot be kept, even if a shortage is allowed.</summary>
    Limits,
}

/// <summary>The kinds of limit on a lane or a place.</summary>
public enum LimitKind
{
    /// <summary>A figure of <see cref="Problem.Capacity"/>.</summary>
    LaneCapacity,

    /// <summary>A figure of <see cref="Problem.Minimum"/>.</summary>
    LaneMinimum,

    /// <summary>A <see cref="Hub.Capacity"/>.</summary>
    HubCapacity,

    /// <summary>A <see cref="Source.MustShip"/>.</summary>
    MustShip,

    /// <summary>A <see cref="Destination.UpTo"/>.</summary>
    UpTo,
}

/// <summary>One of a problem's limits.</summary>
/// <param name="Kind">What it limits.</param>
/// <param name="Place">The place that it is on, or that its lane leaves.</param>
/// <param name="To">The place that its lane reaches; null for a limit on a place.</param>
/// <param name="Amount">The limit in force, which is a multiple of <see cref="Problem.Unit"/>.</param>
public sealed record Limit(LimitKind Kind, IPlace Place, IPlace? To, decimal Amount);

/// <summary>
/// A group of places that needs more than can reach it, or that must pass on more than it can. Without limits, it is a group of
/// destinations that needs more than all the sources that reach it hold.
/// </summary>
public sealed class Infeasibility
{
    // Where only a part of the supplies is on offer, `part` names it, as in "has 20 left".
    internal Infeasibility(
        Problem problem, IReadOnlyList<int> destinations, IReadOnlyList<int> sources, decimal demand, decimal supply, string part = "")
        : this(destinations, sources, demand, supply) => Reason = BottleneckText.LackOfStock(problem, this, part);

    internal Infeasibility(IReadOnlyList<int> destinations, IReadOnlyList<int> sources, decimal demand, decimal supply) =>
        (Destinations, Sources, Demand, Supply) = (destinations, sources, demand, supply);

    /// <summary>Whether allowing a shortage would help.</summary>
    public InfeasibilityKind Kind { get; internal init; }

    /// <summary>The group's destinations, as indexes into <see cref="Problem.Destinations"/>.</summary>
    public IReadOnlyList<int> Destinations { get; }

    /// <summary>The group's sources, as indexes into <see cref="Problem.Sources"/>. Without limits, every source that reaches it.</summary>
    public IReadOnlyList<int> Sources { get; }

    /// <summary>The group's hubs, as indexes into <see cref="Problem.Hubs"/>.</summary>
    public IReadOnlyList<int> Hubs { get; internal init; } = [];

    /// <summary>Every limit that counts towards <see cref="Demand"/> or <see cref="Supply"/>.</summary>
    public IReadOnlyList<Limit> Limits { get; internal init; } = [];

    /// <summary>What is asked of the group in all: demands, minimums and what sources must ship.</summary>
    public decimal Demand { get; }

    /// <summary>The most of that which can be had or carried; less than <see cref="Demand"/>.</summary>
    public decimal Supply { get; }

    /// <summary>The same in a sentence, with the places' names as given. Long lists are cut short.</summary>
    public string Reason { get; internal init; } = "";
}

namespace Stackhaul;

/// <summary>Goods on one lane.</summary>
/// <param name="Source">An index into <see cref="Problem.Sources"/>.</param>
/// <param name="Destination">An index into <see cref="Problem.Destinations"/>.</param>
/// <param name="Quantity">How much travels.</param>
public readonly record struct Shipment(int Source, int Destination, decimal Quantity);

/// <summary>Demand that goes unmet, where a shortage is allowed.</summary>
/// <param name="Destination">An index into <see cref="Problem.Destinations"/>.</param>
/// <param name="Quantity">How much it lacks.</param>
public readonly record struct Shortfall(int Destination, decimal Quantity);

/// <summary>Both parties' shipments, and what follows from them. Immutable.</summary>
public sealed class Plan
{
    internal Plan()
    {
    }

    /// <summary>Every lane that carries goods, of both parties, ordered by source and then by destination.</summary>
    public IReadOnlyList<Shipment> Shipments { get; internal init; } = [];

    /// <summary>The demand that goes unmet, ordered by destination. Empty unless a shortage is allowed.</summary>
    public IReadOnlyList<Shortfall> Unmet { get; internal init; } = [];

    /// <summary>What the leader pays, for its own shipments and the follower's.</summary>
    public decimal LeaderCost { get; internal init; }

    /// <summary>The follower's total cost or longest time, 0 if it ships nothing; null with no follower.</summary>
    public decimal? FollowerObjective { get; internal init; }

    /// <summary>
    /// For each source, the stock that the follower may choose from: all that the leader does not ship, or just the hand-over
    /// where <see cref="ProblemOptions.Surplus"/> is the leader's.
    /// </summary>
    public IReadOnlyList<decimal> Leftover { get; internal init; } = [];

    /// <summary>For each source, the stock that neither party ships.</summary>
    public IReadOnlyList<decimal> Unshipped { get; internal init; } = [];
}

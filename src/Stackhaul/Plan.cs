using Stackhaul.Model;

namespace Stackhaul;

/// <summary>Goods on one lane.</summary>
/// <param name="Source">An index into <see cref="Problem.Sources"/>; in a network, into <see cref="Problem.Senders"/>.</param>
/// <param name="Destination">An index into <see cref="Problem.Destinations"/>; in a network, into <see cref="Problem.Receivers"/>.</param>
/// <param name="Quantity">How much travels.</param>
public readonly record struct Shipment(int Source, int Destination, decimal Quantity);

/// <summary>Demand that goes unmet, where a shortage is allowed.</summary>
/// <param name="Destination">An index into <see cref="Problem.Destinations"/>.</param>
/// <param name="Quantity">How much it lacks.</param>
public readonly record struct Shortfall(int Destination, decimal Quantity);

/// <summary>What the leader promises a cost follower for each item on one of its lanes.</summary>
/// <param name="Source">An index into <see cref="Problem.Sources"/>.</param>
/// <param name="Destination">An index into <see cref="Problem.Destinations"/>.</param>
/// <param name="PerItem">The bonus, in the money of both parties.</param>
public readonly record struct Bonus(int Source, int Destination, decimal PerItem);

/// <summary>Both parties' shipments, and what follows from them. Immutable.</summary>
public sealed class Plan
{
    internal Plan()
    {
    }

    /// <summary>The problem that the plan is for.</summary>
    public Problem Problem { get; internal init; } = null!;

    /// <summary>Every lane that carries goods, of both parties, ordered by source and then by destination.</summary>
    public IReadOnlyList<Shipment> Shipments { get; internal init; } = [];

    /// <summary>The <see cref="Shipments"/> in the same order, with their places' names, their party and their cost.</summary>
    public IReadOnlyList<ShipmentDetail> Details => field ??= PlanTotals.Details(this);

    /// <summary>The demand that goes unmet, ordered by destination. Empty unless a shortage is allowed.</summary>
    public IReadOnlyList<Shortfall> Unmet { get; internal init; } = [];

    /// <summary>What the leader pays, for its own shipments and the follower's, bonuses included.</summary>
    public decimal LeaderCost { get; internal init; }

    /// <summary>Minus <see cref="LeaderCost"/>, where the problem's measure is profit; otherwise null.</summary>
    public decimal? Profit => Problem.Options.Measure == Measure.Profit ? 0 - LeaderCost : null;

    /// <summary>Each bonus above 0, ordered by source and then by destination. Empty unless bonuses are allowed.</summary>
    public IReadOnlyList<Bonus> Bonuses { get; internal init; } = [];

    /// <summary>What the <see cref="Bonuses"/> come to, on all that their lanes carry.</summary>
    /// <exception cref="ProblemException">The total is too large for a decimal.</exception>
    public decimal BonusCost => PlanTotals.BonusCost(this);

    /// <summary>Each carrier's part of the plan, in the order of <see cref="Problem.Carriers"/>.</summary>
    /// <exception cref="ProblemException">A total is too large for a decimal.</exception>
    public IReadOnlyList<CarrierShare> Carriers => field ??= PlanTotals.Shares(this);

    /// <summary>
    /// The follower's total cost net of bonuses, or its longest time; 0 if it ships nothing, and null with no follower.
    /// With several carriers it is their sum.
    /// </summary>
    public decimal? FollowerObjective { get; internal init; }

    /// <summary>
    /// For each source, the stock that the follower may choose from: all that the leader does not ship, or just the hand-over
    /// where <see cref="Problem.Surplus"/> is the leader's.
    /// </summary>
    public IReadOnlyList<decimal> Leftover { get; internal init; } = [];

    /// <summary>For each source, the stock that neither party ships.</summary>
    public IReadOnlyList<decimal> Unshipped { get; internal init; } = [];
}

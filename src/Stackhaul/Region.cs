namespace Stackhaul;

/// <summary>
/// Leftovers that the follower answers in one way: for a cost follower, with the same lanes; for a time follower, with the same
/// longest time. Immutable. It holds at least one whole leftover that lets both parties meet their demands.
/// </summary>
public sealed class Region
{
    internal Region(Formula? followerObjective, BestLeftover best, IReadOnlyList<Piece> pieces) =>
        (FollowerObjective, Best, Pieces) = (followerObjective, best, pieces);

    /// <summary>
    /// Formulas that are all 0 or more in the region. They speak of the follower alone; those of the pieces also say
    /// where the leader can meet its own demands.
    /// </summary>
    public IReadOnlyList<Formula> Where { get; internal init; } = [];

    /// <summary>What stops a time follower from finishing sooner: unless the list is empty, at least one of these is 0 or more.</summary>
    public IReadOnlyList<Formula> WhereAny { get; internal init; } = [];

    /// <summary>The follower's total cost or longest time; null with no follower.</summary>
    public Formula? FollowerObjective { get; }

    /// <summary>The leader's cheapest leftover in the <see cref="Pieces"/>.</summary>
    public BestLeftover Best { get; }

    /// <summary>The convex parts of the region, on each of which one set of formulas gives the whole plan. They may overlap.</summary>
    public IReadOnlyList<Piece> Pieces { get; }
}

/// <summary>Leftovers at which one set of formulas gives the follower's reply and the leader's cheapest shipments. Immutable.</summary>
public sealed class Piece
{
    internal Piece(
        IReadOnlyList<Formula> where, IReadOnlyList<ShipmentFormula> shipments, IReadOnlyList<ShortfallFormula> unmet, Formula leaderCost) =>
        (Where, Shipments, Unmet, LeaderCost) = (where, shipments, unmet, leaderCost);

    /// <summary>The piece holds the leftovers, within the <see cref="LeftoverBounds"/>, at which all of these are 0 or more.</summary>
    public IReadOnlyList<Formula> Where { get; }

    /// <summary>Both parties' shipments, ordered by source and then by destination.</summary>
    public IReadOnlyList<ShipmentFormula> Shipments { get; }

    /// <summary>The demand that goes unmet, ordered by destination. Empty unless a shortage is allowed.</summary>
    public IReadOnlyList<ShortfallFormula> Unmet { get; }

    /// <summary>What the leader pays, for its own shipments and the follower's.</summary>
    public Formula LeaderCost { get; }
}

/// <summary>A leftover at which the leader pays least, and what it pays. Immutable.</summary>
public sealed class BestLeftover
{
    internal BestLeftover(decimal leaderCost, IReadOnlyList<decimal> leftover) => (LeaderCost, Leftover) = (leaderCost, leftover);

    /// <summary>What the leader pays, for its own shipments and the follower's.</summary>
    public decimal LeaderCost { get; }

    /// <summary>What it leaves at each source.</summary>
    public IReadOnlyList<decimal> Leftover { get; }
}

/// <summary>What every leftover satisfies, and so goes without saying in a region's conditions. Immutable.</summary>
public sealed class LeftoverBounds
{
    internal LeftoverBounds()
    {
    }

    /// <summary>For each source, the least that it can keep, given the total and the others' supplies.</summary>
    public IReadOnlyList<decimal> Least { get; internal init; } = [];

    /// <summary>For each source, the most that it can keep, given the total and its supply.</summary>
    public IReadOnlyList<decimal> Most { get; internal init; } = [];

    /// <summary>
    /// The least that the leftovers add up to. It is below <see cref="MostTotal"/> only in a shortage, which the leader allots.
    /// </summary>
    public decimal LeastTotal { get; internal init; }

    /// <summary>The most that the leftovers add up to.</summary>
    public decimal MostTotal { get; internal init; }

    /// <summary>The source whose leftover the total fixes, and whose coefficient is 0 in every formula; null in a shortage.</summary>
    public int? FixedSource { get; internal init; }
}

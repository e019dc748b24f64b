namespace Stackhaul;

/// <summary>The ways in which a plan can be wrong.</summary>
public enum FaultKind
{
    /// <summary>A quantity is below zero.</summary>
    NegativeQuantity,

    /// <summary>Goods travel on a closed lane.</summary>
    ClosedLane,

    /// <summary>A quantity is no whole multiple of the unit.</summary>
    Unit,

    /// <summary>A source ships more than it has, or less than it must.</summary>
    Supply,

    /// <summary>A destination gets more or less than it needs.</summary>
    Demand,

    /// <summary>More demand goes unmet than need be, or the plan misstates what is unmet.</summary>
    Shortage,

    /// <summary>The leader's cost or the follower's objective is not what the plan says.</summary>
    StatedFigure,

    /// <summary>The follower has a reply that is better for it.</summary>
    BetterReply,

    /// <summary>The reply is as good for the follower as any, but the tie rule picks another.</summary>
    TieRule,

    /// <summary>A lane carries more than its capacity.</summary>
    Capacity,

    /// <summary>A lane carries less than its minimum.</summary>
    Minimum,

    /// <summary>A hub passes on more or less than it takes in, or more than its capacity.</summary>
    Hub,

    /// <summary>A bonus is below zero, or is on a lane that no cost follower can use.</summary>
    Bonus,
}

/// <summary>One thing that is wrong with a plan.</summary>
public sealed class Fault
{
    internal Fault(FaultKind kind, FormattableString message, int? source = null, int? destination = null) =>
        (Kind, Message, Source, Destination) = (kind, FormattableString.Invariant(message), source, destination);

    /// <summary>The rule that the plan breaks.</summary>
    public FaultKind Kind { get; }

    /// <summary>The fault in a sentence, with the places' names as given.</summary>
    public string Message { get; }

    /// <summary>The source or hub at fault, or the start of the lane, as an index into <see cref="Problem.Senders"/>.</summary>
    public int? Source { get; }

    /// <summary>The destination at fault, or the end of the lane, as an index into <see cref="Problem.Receivers"/>.</summary>
    public int? Destination { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}

/// <summary>What <see cref="Verifier"/> found. Immutable.</summary>
public sealed class Verdict
{
    internal Verdict(Problem problem, Assumptions assumptions) =>
        (Problem, Assumptions) = (problem, assumptions.WithoutLimits());

    /// <summary>The problem that the plan was checked against.</summary>
    public Problem Problem { get; }

    /// <summary>The assumptions under which it was checked.</summary>
    public Assumptions Assumptions { get; }

    /// <summary>Whether the plan has no fault. A valid plan need not be the leader's cheapest.</summary>
    public bool IsValid => Faults.Count == 0;

    /// <summary>Everything that is wrong with the plan.</summary>
    public IReadOnlyList<Fault> Faults { get; internal init; } = [];

    /// <summary>Whether the amounts, lanes, limits, units and bonuses are right. The follower's part is judged only if they are.</summary>
    public bool IsFeasible { get; internal init; }

    /// <summary>What the leader pays for the shipments and bonuses as they stand; null if one is on a closed lane.</summary>
    public decimal? LeaderCost { get; internal init; }

    /// <summary>The follower's total cost or longest time as they stand; null with no follower, or if one is on a closed lane.</summary>
    public decimal? FollowerObjective { get; internal init; }

    /// <summary>The leader's shipments with the reply that the follower would choose instead; null if it would do its part.</summary>
    public Plan? BetterReply { get; internal init; }

    /// <summary>
    /// The same shipments, with the least bonuses at which a cost follower has no better reply. They replace the plan's own, and may
    /// leave it indifferent. Null unless a cost follower has a better reply.
    /// </summary>
    public Plan? LeastBonuses { get; internal init; }
}

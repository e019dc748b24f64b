namespace Stackhaul;

/// <summary>A plan as someone states it, which may be partial or wrong.</summary>
/// <param name="Shipments">The goods on each lane, in any order.</param>
public sealed record ProposedPlan(IReadOnlyList<Shipment> Shipments)
{
    /// <summary>The demand that it leaves unmet.</summary>
    public IReadOnlyList<Shortfall> Unmet { get; init; } = [];

    /// <summary>The bonuses that it promises the follower. Several on one lane add up.</summary>
    public IReadOnlyList<Bonus> Bonuses { get; init; } = [];

    /// <summary>What it says that the leader pays, if it says.</summary>
    public decimal? LeaderCost { get; init; }

    /// <summary>What it says that the follower's total cost or longest time is, if it says.</summary>
    public decimal? FollowerObjective { get; init; }

    /// <summary>The claims that a solver's plan makes.</summary>
    public static ProposedPlan From(Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return new ProposedPlan(plan.Shipments)
        {
            Unmet = plan.Unmet,
            Bonuses = plan.Bonuses,
            LeaderCost = plan.LeaderCost,
            FollowerObjective = plan.FollowerObjective,
        };
    }
}

namespace Stackhaul;

/// <summary>What a search established.</summary>
public enum SolveStatus
{
    /// <summary>No plan costs the leader less.</summary>
    Optimal,

    /// <summary>The search stopped early, with a plan and a bound.</summary>
    Feasible,

    /// <summary>The demands cannot all be met, or the limits cannot be kept.</summary>
    Infeasible,
}

/// <summary>The outcome of a search. Immutable: it shares no buffer with the solver.</summary>
public sealed class Solution
{
    internal Solution(Problem problem, Assumptions assumptions) =>
        (Problem, Assumptions) = (problem, assumptions.WithoutLimits());

    /// <summary>The problem that was solved: the one given, unless <see cref="Warnings"/> says that figures were rounded.</summary>
    public Problem Problem { get; }

    /// <summary>A sentence for each kind of figure that <see cref="FloatRounding"/> had to change. Usually there are none.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The assumptions under which it was solved.</summary>
    public Assumptions Assumptions { get; }

    /// <summary>Whether the search proved the optimum, was stopped, or found the problem infeasible.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>The cheapest plan found, with the follower's reply; null only if the problem is infeasible.</summary>
    public Plan? Plan { get; internal init; }

    /// <summary>
    /// No plan costs the leader less than this; null if the problem is infeasible, or the figure too large for a decimal.
    /// </summary>
    public decimal? Bound { get; internal init; }

    /// <summary>(cost − bound) ÷ |cost|; null with no plan, or if the cost is too near 0 to divide by and the bound is lower.</summary>
    public decimal? Gap => Plan is not null && Bound is { } bound ? SolveProgress.GapBetween(Plan.LeaderCost, bound) : null;

    /// <summary>
    /// A cheapest plan if the leader could dictate every shipment. Null if the problem is infeasible, or a total is too large for a decimal.
    /// </summary>
    public Plan? CentralizedPlan { get; internal init; }

    /// <summary>
    /// What happens if the leader ships its part of <see cref="CentralizedPlan"/> and the follower replies in its own way.
    /// It never costs less than <see cref="Plan"/>. Null with no follower, if the problem is infeasible, or if a total is too large
    /// for a decimal.
    /// </summary>
    public Plan? NaivePlan { get; internal init; }

    /// <summary>The shadow prices of a feasible problem with no follower; null otherwise, or if one is too large for a decimal.</summary>
    public ShadowPrices? Prices { get; internal init; }

    /// <summary>Why there is no plan, if the problem is infeasible; otherwise null.</summary>
    public Infeasibility? Infeasibility { get; internal init; }

    /// <summary>The work that the search took.</summary>
    public SolveStatistics Statistics { get; internal set; } = new(TimeSpan.Zero, 0, []);
}

/// <summary>The work that a search took.</summary>
public sealed class SolveStatistics
{
    internal SolveStatistics(TimeSpan elapsed, long nodes, IReadOnlyList<SolveProgress> history) =>
        (Elapsed, Nodes, History) = (elapsed, nodes, history);

    /// <summary>The time that the solve took.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The nodes of the search tree that were solved.</summary>
    public long Nodes { get; }

    /// <summary>The best cost and the bound over time: at most a few hundred points, the last being the final state.</summary>
    public IReadOnlyList<SolveProgress> History { get; }
}

/// <summary>The state of a search at one moment. A figure that is too large for a decimal stands as the nearest one.</summary>
public sealed class SolveProgress
{
    // A decimal holds a little more than this.
    private const double WidestGap = 1e27;

    internal SolveProgress(TimeSpan elapsed, long nodes, decimal bestCost, decimal bound) =>
        (Elapsed, Nodes, BestCost, Bound) = (elapsed, nodes, bestCost, bound);

    /// <summary>The time since the solve began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The nodes solved so far.</summary>
    public long Nodes { get; }

    /// <summary>The leader's cost of the best plan so far.</summary>
    public decimal BestCost { get; }

    /// <summary>No plan costs the leader less than this.</summary>
    public decimal Bound { get; }

    /// <inheritdoc cref="Solution.Gap"/>
    public decimal? Gap => GapBetween(BestCost, Bound);

    internal static decimal? GapBetween(decimal cost, decimal bound) =>
        cost == bound ? 0
        : Math.Abs((double)bound) >= WidestGap * Math.Abs((double)cost) ? null
        : Math.Sign(cost) - (bound / Math.Abs(cost));
}

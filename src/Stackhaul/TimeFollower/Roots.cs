using Stackhaul.Transport;

namespace Stackhaul.TimeFollower;

/// <summary>Which roots are still to be searched; shared by all threads.</summary>
internal sealed class Roots(LaneOrder order)
{
    private readonly bool[] settled = new bool[order.Lanes.Length];
    private volatile int settledBefore;

    /// <summary>The lanes up to the lowest feasible level need no root.</summary>
    public int First { get; } = order.EndOf(order.LowestLevel);

    public int Last => settled.Length - 1;

    /// <summary>All roots before this one are settled.</summary>
    public int FirstUnsettled => settledBefore;

    /// <summary>Whether a root is known to hold no plan better than the incumbent.</summary>
    public bool IsSettled(int root) => root < settledBefore || settled[root];

    public void Settle(int root) => settled[root] = true;

    /// <summary>Two threads may race here. The loser's figure is true too, and only settles less.</summary>
    public void SettleBefore(int root) => settledBefore = Math.Max(settledBefore, root);
}

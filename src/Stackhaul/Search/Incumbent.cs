using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.Search;

/// <summary>The best plan so far, shared by all threads. The follower's true reply to its leftover costs the leader no more.</summary>
internal sealed class Incumbent(Flow[] flows, Int128 cost)
{
    private readonly Lock gate = new();
    private volatile Entry best = new(flows, cost);

    /// <summary>Only plans that cost less than this are of interest.</summary>
    public Int128 Cost => best.Cost;

    public Flow[] Flows => best.Flows;

    /// <summary>The same plan, in a holder of its own.</summary>
    public Incumbent Copy()
    {
        Entry entry = best;
        return new Incumbent(entry.Flows, entry.Cost);
    }

    /// <summary>Keeps a copy of a plan if it is the cheapest so far, and says whether it was.</summary>
    public bool Offer(ReadOnlySpan<Flow> flows, Int128 cost)
    {
        lock (gate)
        {
            if (cost >= best.Cost)
            {
                return false;
            }

            best = new Entry([.. flows], cost);
            return true;
        }
    }

    private sealed record Entry(Flow[] Flows, Int128 Cost);
}

using Stackhaul.Scaling;

namespace Stackhaul.Transport;

/// <summary>Destinations that need more than can reach them.</summary>
/// <param name="Destinations">The group.</param>
/// <param name="Sources">The sources whose lanes into the group could take all their stock. Without capacities, all that reach it.</param>
/// <param name="Demand">What the group needs.</param>
/// <param name="Supply">The stock at those sources, plus the capacities of the <see cref="FullLanes"/>.</param>
internal sealed record HallSet(int[] Destinations, int[] Sources, long Demand, long Supply)
{
    /// <summary>The lanes into the group from all other sources, with their capacities.</summary>
    public Flow[] FullLanes { get; init; } = [];
}

/// <summary>
/// Weighs groups of destinations against what can reach them. A source gives a group its stock, or what its lanes hold if that is less.
/// </summary>
internal sealed class HallGroups(long[] supply, long[] demand, LanesInto lanes, WorkMeter meter)
{
    // What each source's lanes into the group in hand could carry, and what that group needs beyond what it can get.
    private readonly Int128[] room = new Int128[supply.Length];
    private long lack;

    /// <summary>The first destination that cannot be served even alone, if any.</summary>
    public HallSet? FirstAlone()
    {
        for (int destination = 0; destination < demand.Length; destination++)
        {
            Count(destination, 1);
            bool lacks = lack > 0;
            Count(destination, -1);
            if (lacks)
            {
                return Describe([destination]);
            }
        }

        return null;
    }

    /// <summary>Drops destinations from a group that lacks stock, the smallest first, for as long as the rest still does.</summary>
    public int[] Shrink(IEnumerable<int> members)
    {
        List<int> group = [.. members.OrderBy(member => demand[member])];
        group.ForEach(member => Count(member, 1));
        while (group.RemoveAll(TryToDrop) > 0)
        {
            // Dropping a destination can free a source, and so let another go.
        }

        group.ForEach(member => Count(member, -1));
        return [.. group.Order()];
    }

    public HallSet Describe(int[] group)
    {
        Array.ForEach(group, member => Count(member, 1));
        HashSet<int> drained = [];
        List<Flow> full = [];
        foreach (int destination in group)
        {
            foreach (int source in lanes.SourcesOf(destination))
            {
                if (room[source] >= supply[source])
                {
                    drained.Add(source);
                }
                else
                {
                    full.Add(new Flow(source, destination, lanes.Capacity(source, destination)));
                }
            }
        }

        long needed = group.Sum(destination => demand[destination]);
        var set = new HallSet(group, [.. drained.Order()], needed, needed - lack) { FullLanes = [.. full] };
        Array.ForEach(group, member => Count(member, -1));
        return set;
    }

    private bool TryToDrop(int member)
    {
        Count(member, -1);
        if (lack > 0)
        {
            return true;
        }

        Count(member, 1);
        return false;
    }

    /// <summary>Takes a destination into the group in hand, or with a sign of -1 out of it.</summary>
    private void Count(int destination, int sign)
    {
        lack += sign * demand[destination];
        foreach (int source in lanes.SourcesOf(destination))
        {
            lack += Offer(source);
            room[source] += sign * Math.Min(lanes.Capacity(source, destination), supply[source]);
            lack -= Offer(source);
        }

        meter.Pass(lanes.SourcesOf(destination).Length);
    }

    private long Offer(int source) => (long)Int128.Min(room[source], supply[source]);
}

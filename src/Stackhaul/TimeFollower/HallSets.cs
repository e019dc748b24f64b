// What a node knows of the reason why the follower cannot finish sooner.
//
// Open the follower's lanes one by one, in LaneOrder, until it can ship its leftover. The last lane opened is the root, and those
// before it are fast. The fast lanes alone do not do, so the maximum flow on them has a cut: a group of destinations, and some
// sources, its suppliers, such that
//
//     the group's demand  >  the leftover at the suppliers + the capacity of the fast lanes into the group from the other sources.
//
// Those others are the outer sources. The root mends the cut, so it runs from an outer source into the group. Without capacities no
// fast lane may do that, the suppliers are all that reach the group fast, and this is Hall's theorem.
//
// A complete plan ships all of the leftover and meets all of the demand. In its quantities, the same condition reads
//
//     1 + what suppliers send outside + the room left on fast lanes from outer sources into the group
//       ≤ what outer sources send into the group on the other lanes.
//
// A plan that keeps this for any cut, on the lanes up to the root's level, is a best reply; and every best reply above the lowest
// level keeps it for some cut. A node has decided only some places, and leaves out each term that depends on the others, except on
// the right, where it counts them. So every plan below the node keeps the node's inequality.
//
// One cut for each leftover is enough: the smallest of those that fall furthest short. Moving one place out of that cut narrows the
// shortfall, and moving one in does not widen it. So a destination is in the group exactly when the fast lanes from outer sources
// cannot serve it, and the search may drop any node that breaks this rule. HallSets.Limits.cs draws more from it.
//
// Invariant: an unlimited fast lane into the group comes from a supplier, and one from an outer source goes outside. A destination
// that the fast lanes cannot serve without the suppliers is in the group.

using System.Runtime.CompilerServices;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

/// <summary>A node's cut, as far as it is decided. Each decision returns false if it leaves no cut that this node has to search.</summary>
internal sealed partial class HallSets(Instance instance, LaneOrder order, WorkMeter meter)
{
    private readonly ulong[] suppliers = new ulong[Bits.WordsFor(instance.SourceCount)];
    private readonly ulong[] outerSources = new ulong[Bits.WordsFor(instance.SourceCount)];
    private readonly ulong[] group = new ulong[Bits.WordsFor(instance.DestinationCount)];
    private readonly ulong[] outside = new ulong[Bits.WordsFor(instance.DestinationCount)];
    private readonly ulong[] undecided = new ulong[Bits.WordsFor(instance.DestinationCount)];

    public FastLanes Fast { get; } = new(instance, order);

    /// <summary>The root's position in the order of lanes.</summary>
    public int Root { get; private set; }

    public int Level { get; private set; }

    public ReadOnlySpan<ulong> Suppliers => suppliers;

    /// <summary>The sources that are known to be no suppliers.</summary>
    public ReadOnlySpan<ulong> OuterSources => outerSources;

    public ReadOnlySpan<ulong> Group => group;

    /// <summary>The follower's destinations that are known to be outside the group.</summary>
    public ReadOnlySpan<ulong> Outside => outside;

    /// <summary>The follower's other destinations.</summary>
    public ReadOnlySpan<ulong> Undecided => undecided;

    /// <summary>
    /// The inequality is that this, plus each lane's <see cref="Weight(int, int)"/> times its quantity, is at most 0. It is 1, plus the
    /// capacity of the fast lanes from outer sources into the group, as <see cref="Deduce"/> last found it.
    /// </summary>
    public long Constant { get; private set; } = 1;

    /// <summary>Starts afresh from a root.</summary>
    public bool Begin(int root)
    {
        Fast.MoveTo(root);
        (Root, Level) = (root, order.LevelAt(root));
        Array.Clear(suppliers);
        Array.Clear(outerSources);
        Array.Clear(group);
        Array.Clear(outside);
        for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
        {
            undecided.Add(destination);
        }

        return MakeOuter(order.Lanes[root].Source) && TakeIn(order.Lanes[root].Destination);
    }

    public bool TakeIn(int destination)
    {
        if (outside.Has(destination))
        {
            return false;
        }

        undecided.Remove(destination);
        group.Add(destination);
        ReadOnlySpan<ulong> sources = Fast.UnlimitedSources(destination);
        for (int word = 0; word < sources.Length; word++)
        {
            suppliers[word] |= sources[word];
        }

        return TakeInThoseThatNeedTheSuppliers();
    }

    public bool LeaveOut(int destination)
    {
        undecided.Remove(destination);
        outside.Add(destination);
        return !group.Has(destination);
    }

    public bool MakeSupplier(int source)
    {
        suppliers.Add(source);
        return !outerSources.Has(source) && TakeInThoseThatNeedTheSuppliers();
    }

    public bool MakeOuter(int source)
    {
        outerSources.Add(source);
        ReadOnlySpan<ulong> destinations = Fast.UnlimitedDestinations(source);
        for (int word = 0; word < destinations.Length; word++)
        {
            outside[word] |= destinations[word];
            undecided[word] &= ~destinations[word];
        }

        return !suppliers.Has(source);
    }

    /// <summary>Decides the places that the decisions so far leave no choice. Call it after them, before the inequality is used.</summary>
    public bool Deduce() => Afford() && (!instance.HasCapacities || DeduceFromCapacities());

    /// <summary>A lane's coefficient in the node's inequality.</summary>
    public int Weight(int source, int destination) =>
        destination < instance.LeaderCount ? 0 : Weight(source, destination, order.PositionOf(source, destination));

    /// <summary>As the other overload, for one of the follower's lanes up to the level, at a known position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Weight(int source, int destination, int position)
    {
        (int supplies, int goesOutside) = (Bit(suppliers, source), Bit(outside, destination));
        int entersGroup = position >= Root ? 1 & ~(supplies | goesOutside) : Bit(outerSources, source) & Bit(group, destination);
        return (supplies & goesOutside) - entersGroup;
    }

    public bool KeepsItsInvariant()
    {
        bool holds = true;
        for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
        {
            holds &= Bit(group, destination) + Bit(outside, destination) + Bit(undecided, destination) == 1;
            holds &= group.Has(destination) || !Fast.FallShortWithout(suppliers, destination);
            ReadOnlySpan<ulong> sources = Fast.UnlimitedSources(destination);
            for (int word = 0; word < sources.Length; word++)
            {
                holds &= !group.Has(destination) || (sources[word] & ~suppliers[word]) == 0;
                holds &= outside.Has(destination) || (sources[word] & outerSources[word]) == 0;
            }
        }

        return holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bit(ulong[] set, int member) => (int)(set[member >> 6] >> member) & 1;

    private bool TakeInThoseThatNeedTheSuppliers()
    {
        foreach (int destination in Outside.Members())
        {
            if (Fast.FallShortWithout(suppliers, destination))
            {
                return false;
            }
        }

        foreach (int destination in Undecided.Members())
        {
            if (Fast.FallShortWithout(suppliers, destination))
            {
                undecided.Remove(destination);
                group.Add(destination);
            }
        }

        return true;
    }

    /// <summary>Leaves out the destinations whose fast sources would take more than the <see cref="SpareStock"/> with them.</summary>
    private bool Afford()
    {
        long spare = SpareStock();
        foreach (int destination in Undecided.Members())
        {
            if (spare <= 0)
            {
                return false;
            }

            if (Fast.StockWithout(suppliers, destination) >= spare)
            {
                LeaveOut(destination);
                spare -= instance.Demand[destination];
            }
        }

        return spare > 0;
    }

    /// <summary>
    /// What the sources other than the suppliers hold, beyond what the outside needs. It must be above 0: the suppliers keep too
    /// little for the group only if the others keep more than the outside needs, and they cannot keep more than they have.
    /// </summary>
    private long SpareStock()
    {
        long spare = instance.TotalUnits;
        foreach (int source in Suppliers.Members())
        {
            spare -= instance.Supply[source];
        }

        foreach (int destination in Outside.Members())
        {
            spare -= instance.Demand[destination];
        }

        return spare;
    }
}

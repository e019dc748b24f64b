// What a node knows of the reason why the follower cannot finish sooner.
//
// The follower needs the lanes at a level only if some group of its destinations needs more than is left at the group's
// suppliers: the sources that reach it faster. Some lane at that level then enters the group from another source. The first such
// lane in LaneOrder is the node's root, so every lane before the root counts as fast.
//
// Invariant: every fast source of a destination inside is a supplier, and the root's source is none, so all that it reaches fast
// is outside. A destination whose fast sources are all suppliers is inside, as taking it in only adds demand.

using System.Numerics;
using System.Runtime.CompilerServices;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

internal sealed class HallSets(Instance instance, LaneOrder order)
{
    private readonly BitTable fastSources = new(instance.DestinationCount, instance.SourceCount);
    private readonly BitTable fastDestinations = new(instance.SourceCount, instance.DestinationCount);
    private readonly ulong[] suppliers = new ulong[Bits.WordsFor(instance.SourceCount)];
    private readonly ulong[] outside = new ulong[Bits.WordsFor(instance.DestinationCount)];
    private readonly ulong[] undecided = new ulong[Bits.WordsFor(instance.DestinationCount)];

    /// <summary>The root's position in the order of lanes.</summary>
    public int Root { get; private set; }

    public int Level { get; private set; }

    public ReadOnlySpan<ulong> Suppliers => suppliers;

    /// <summary>The follower's destinations that are known to be outside the group.</summary>
    public ReadOnlySpan<ulong> Outside => outside;

    public ReadOnlySpan<ulong> Undecided => undecided;

    public ReadOnlySpan<ulong> FastSources(int destination) => fastSources[destination];

    /// <summary>Starts afresh from a root; false if it has no group.</summary>
    public bool Begin(int root)
    {
        for (int position = Math.Min(root, Root); position < Math.Max(root, Root); position++)
        {
            (int source, int destination) = order.Lanes[position];
            fastSources[destination][source >> 6] ^= 1UL << source;
            fastDestinations[source][destination >> 6] ^= 1UL << destination;
        }

        (Root, Level) = (root, order.LevelAt(root));
        Array.Clear(suppliers);
        fastDestinations[order.Lanes[root].Source].CopyTo(outside);
        Array.Clear(undecided);
        for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
        {
            undecided[destination >> 6] |= ~outside[destination >> 6] & (1UL << destination);
        }

        return TakeIn(order.Lanes[root].Destination);
    }

    /// <summary>Puts a destination into the group; false if the group is then one that another node covers.</summary>
    public bool TakeIn(int destination)
    {
        if (outside.Has(destination))
        {
            return false;
        }

        for (int word = 0; word < suppliers.Length; word++)
        {
            suppliers[word] |= fastSources[destination][word];
        }

        foreach (int other in Outside.Members())
        {
            if (IsCovered(other))
            {
                return false;
            }
        }

        foreach (int other in Undecided.Members())
        {
            if (IsCovered(other))
            {
                undecided.Remove(other);
            }
        }

        return true;
    }

    /// <summary>Puts a destination outside; false if it is inside already.</summary>
    public bool LeaveOut(int destination)
    {
        bool possible = undecided.Has(destination) || outside.Has(destination);
        undecided.Remove(destination);
        outside.Add(destination);
        return possible;
    }

    /// <summary>
    /// A lane's part in the inequality that every plan of this node keeps: what the suppliers send outside, plus one, is at most
    /// what the other sources send inside. Undecided destinations get the benefit of the doubt.
    /// </summary>
    public int Weight(int source, int destination) =>
        destination < instance.LeaderCount ? 0 : Weight(source, destination, order.PositionOf(source, destination));

    /// <summary>As the other overload, for one of the follower's lanes up to the level, at a known position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Weight(int source, int destination, int position)
    {
        int supplies = (int)(suppliers[source >> 6] >> source) & 1, isOutside = (int)(outside[destination >> 6] >> destination) & 1;
        return (supplies & isOutside) - ((position >= Root ? 1 : 0) & ~(supplies | isOutside));
    }

    /// <summary>
    /// Leaves out the destinations that the group cannot afford; false if it cannot afford what it has. The suppliers keep too
    /// little for the group only if the other sources keep more than all that the outside needs, and they cannot keep more than
    /// they have.
    /// </summary>
    public bool Afford()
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

        foreach (int destination in Undecided.Members())
        {
            if (spare <= 0)
            {
                return false;
            }

            if (StockBeyondSuppliers(destination) >= spare)
            {
                LeaveOut(destination);
                spare -= instance.Demand[destination];
            }
        }

        return spare > 0;
    }

    /// <summary>The part of the invariant above that a decision could break.</summary>
    public bool KeepsItsInvariant()
    {
        bool holds = !Suppliers.Has(order.Lanes[Root].Source);
        for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
        {
            bool inside = !outside.Has(destination) && !undecided.Has(destination);
            holds &= inside == IsCovered(destination);
        }

        return holds;
    }

    private long StockBeyondSuppliers(int destination)
    {
        ReadOnlySpan<ulong> fast = fastSources[destination];
        long stock = 0;
        for (int word = 0; word < fast.Length; word++)
        {
            for (ulong rest = fast[word] & ~suppliers[word]; rest != 0; rest &= rest - 1)
            {
                stock += instance.Supply[(word << 6) + BitOperations.TrailingZeroCount(rest)];
            }
        }

        return stock;
    }

    private bool IsCovered(int destination)
    {
        ReadOnlySpan<ulong> fast = fastSources[destination];
        ulong beyond = 0;
        for (int word = 0; word < fast.Length; word++)
        {
            beyond |= fast[word] & ~suppliers[word];
        }

        return beyond == 0;
    }
}

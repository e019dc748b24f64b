using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

/// <summary>The follower's lanes before a root, as sets. Those with a capacity are kept apart from those without.</summary>
internal sealed class FastLanes(Instance instance, LaneOrder order)
{
    private readonly BitTable unlimitedSources = new(instance.DestinationCount, instance.SourceCount);
    private readonly BitTable unlimitedDestinations = new(instance.SourceCount, instance.DestinationCount);
    private readonly BitTable limitedSources = new(instance.HasCapacities ? instance.DestinationCount : 0, instance.SourceCount);

    /// <summary>The root's position in the order of lanes, which is also the number of fast lanes.</summary>
    public int Root { get; private set; }

    public ReadOnlySpan<ulong> UnlimitedSources(int destination) => unlimitedSources[destination];

    public ReadOnlySpan<ulong> UnlimitedDestinations(int source) => unlimitedDestinations[source];

    /// <summary>Only for an instance with capacities.</summary>
    public ReadOnlySpan<ulong> LimitedSources(int destination) => limitedSources[destination];

    public void MoveTo(int root)
    {
        for (int position = Math.Min(root, Root); position < Math.Max(root, Root); position++)
        {
            (int source, int destination) = order.Lanes[position];
            if (instance.HasCapacities && instance.Capacity(source, destination) != Instance.Unlimited)
            {
                Flip(limitedSources[destination], source);
            }
            else
            {
                Flip(unlimitedSources[destination], source);
                Flip(unlimitedDestinations[source], destination);
            }
        }

        Root = root;
    }

    /// <summary>Whether the fast lanes from all but some sources are too few or too narrow to serve a destination.</summary>
    public bool FallShortWithout(ReadOnlySpan<ulong> sources, int destination)
    {
        ReadOnlySpan<ulong> unlimited = unlimitedSources[destination];
        ulong others = 0;
        for (int word = 0; word < unlimited.Length; word++)
        {
            others |= unlimited[word] & ~sources[word];
        }

        return others == 0 && (!instance.HasCapacities || CapacityWithout(sources, destination) < instance.Demand[destination]);
    }

    /// <summary>What the limited fast lanes from all but some sources can bring to a destination.</summary>
    public long CapacityWithout(ReadOnlySpan<ulong> sources, int destination)
    {
        ReadOnlySpan<ulong> limited = limitedSources[destination];
        long capacity = 0;
        for (int word = 0; word < limited.Length; word++)
        {
            for (ulong rest = limited[word] & ~sources[word]; rest != 0; rest &= rest - 1)
            {
                capacity += instance.Capacity((word << 6) + BitOperations.TrailingZeroCount(rest), destination);
            }
        }

        return capacity;
    }

    /// <summary>The stock at all but some of the sources with an unlimited fast lane to a destination.</summary>
    public long StockWithout(ReadOnlySpan<ulong> sources, int destination)
    {
        ReadOnlySpan<ulong> unlimited = unlimitedSources[destination];
        long stock = 0;
        for (int word = 0; word < unlimited.Length; word++)
        {
            for (ulong rest = unlimited[word] & ~sources[word]; rest != 0; rest &= rest - 1)
            {
                stock += instance.Supply[(word << 6) + BitOperations.TrailingZeroCount(rest)];
            }
        }

        return stock;
    }

    private static void Flip(Span<ulong> set, int member) => set[member >> 6] ^= 1UL << member;
}

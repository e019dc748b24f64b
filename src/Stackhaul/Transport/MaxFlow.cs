// How much demand can be met at all, whatever the cost.
//
// Each destination in turn takes stock along shortest augmenting paths. When none is left, the destinations that the search
// visited have used up every source that reaches them, and still want more: by Hall's theorem, that is the whole reason.

using System.Numerics;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>Destinations that need more than the sources with an open lane to any of them hold.</summary>
internal sealed record HallSet(int[] Destinations, int[] Sources, long Demand, long Supply);

internal sealed class MaxFlow
{
    // Each try costs a search, and the first few nearly always hold the smallest group.
    private const int MostGroupsTried = 32;

    private readonly long[] supply;
    private readonly long[] demand;
    private readonly long[] stock;
    private readonly BitTable sourcesOf;
    private readonly Dictionary<int, long>[] sent;
    private readonly List<int> wanting = [];
    private readonly List<int> visited = [];
    private readonly ulong[] stocked;
    private readonly ulong[] seenSources;
    private readonly ulong[] seenDestinations;
    private readonly int[] sourceServes;
    private readonly int[] destinationGivesUp;

    /// <summary>Meets as much of the demand as it can. The totals need not be equal.</summary>
    public MaxFlow(long[] supply, long[] demand, Func<int, int, bool> isOpen)
    {
        (this.supply, this.demand, stock) = (supply, demand, [.. supply]);
        sourcesOf = new BitTable(demand.Length, supply.Length);
        (stocked, seenSources, seenDestinations) = (new ulong[sourcesOf.Words], new ulong[sourcesOf.Words], new ulong[Bits.WordsFor(demand.Length)]);
        (sourceServes, destinationGivesUp) = (new int[supply.Length], new int[demand.Length]);
        sent = new Dictionary<int, long>[supply.Length];
        for (int source = 0; source < supply.Length; source++)
        {
            sent[source] = [];
            stocked[source >> 6] |= supply[source] > 0 ? 1UL << source : 0;
            for (int destination = 0; destination < demand.Length; destination++)
            {
                if (isOpen(source, destination))
                {
                    sourcesOf[destination].Add(source);
                }
            }
        }

        for (int destination = 0; destination < demand.Length; destination++)
        {
            long wanted = demand[destination];
            while (wanted > 0 && FindStock(destination) is >= 0 and int source)
            {
                wanted -= Augment(source, destination, wanted);
            }

            if (wanted > 0)
            {
                Unmet += wanted;
                wanting.Add(destination);
            }
        }
    }

    /// <summary>The total demand minus the maximum flow.</summary>
    public long Unmet { get; }

    /// <summary>A small group that cannot be served, from which no destination can be dropped. Some demand must be unmet.</summary>
    public HallSet SmallestHallSet()
    {
        for (int destination = 0; destination < demand.Length; destination++)
        {
            if (Describe([destination]) is { } alone && alone.Demand > alone.Supply)
            {
                return alone;
            }
        }

        return Describe(wanting.Take(MostGroupsTried).Select(ShrunkGroupOf).MinBy(group => group.Length)!);
    }

    private int[] ShrunkGroupOf(int destination)
    {
        FindStock(destination);
        List<int> group = [.. visited.OrderBy(member => demand[member])];
        HallSet whole = Describe([.. group]);
        long lack = whole.Demand - whole.Supply;
        int[] served = new int[supply.Length];
        group.ForEach(member => Count(member, 1));
        while (group.RemoveAll(Drop) > 0)
        {
            // Dropping a destination can free a source, and so let another go.
        }

        return [.. group.Order()];

        bool Drop(int member)
        {
            long without = lack - demand[member];
            foreach (int source in sourcesOf[member].Members())
            {
                without += served[source] == 1 ? supply[source] : 0;
            }

            if (without > 0)
            {
                lack = without;
                Count(member, -1);
            }

            return without > 0;
        }

        void Count(int member, int change)
        {
            foreach (int source in sourcesOf[member].Members())
            {
                served[source] += change;
            }
        }
    }

    private HallSet Describe(int[] destinations)
    {
        Array.Clear(seenSources);
        foreach (int destination in destinations)
        {
            for (int word = 0; word < seenSources.Length; word++)
            {
                seenSources[word] |= sourcesOf[destination][word];
            }
        }

        List<int> sources = [];
        foreach (int source in seenSources.Members())
        {
            sources.Add(source);
        }

        return new HallSet(destinations, [.. sources], destinations.Sum(j => demand[j]), sources.Sum(i => supply[i]));
    }

    /// <summary>The nearest source with stock, by way of destinations that can switch sources; -1 if there is none.</summary>
    private int FindStock(int goal)
    {
        Array.Clear(seenSources);
        Array.Clear(seenDestinations);
        visited.Clear();
        visited.Add(goal);
        seenDestinations.Add(goal);
        for (int next = 0; next < visited.Count; next++)
        {
            ReadOnlySpan<ulong> sources = sourcesOf[visited[next]];
            for (int word = 0; word < sources.Length; word++)
            {
                if ((sources[word] & stocked[word]) is not 0 and ulong ready)
                {
                    int source = (word << 6) + BitOperations.TrailingZeroCount(ready);
                    sourceServes[source] = visited[next];
                    return source;
                }
            }

            for (int word = 0; word < sources.Length; word++)
            {
                ulong fresh = sources[word] & ~seenSources[word];
                for (seenSources[word] |= fresh; fresh != 0; fresh &= fresh - 1)
                {
                    Visit((word << 6) + BitOperations.TrailingZeroCount(fresh), visited[next]);
                }
            }
        }

        return -1;
    }

    private void Visit(int source, int wouldServe)
    {
        sourceServes[source] = wouldServe;
        foreach (int destination in sent[source].Keys)
        {
            if (!seenDestinations.Has(destination))
            {
                seenDestinations.Add(destination);
                destinationGivesUp[destination] = source;
                visited.Add(destination);
            }
        }
    }

    private long Augment(int origin, int goal, long wanted)
    {
        long amount = Math.Min(wanted, stock[origin]);
        for (int destination = sourceServes[origin]; destination != goal; destination = sourceServes[destinationGivesUp[destination]])
        {
            amount = Math.Min(amount, sent[destinationGivesUp[destination]][destination]);
        }

        Send(origin, sourceServes[origin], amount);
        for (int destination = sourceServes[origin]; destination != goal; destination = sourceServes[destinationGivesUp[destination]])
        {
            int source = destinationGivesUp[destination];
            Send(source, destination, -amount);
            Send(source, sourceServes[source], amount);
        }

        if ((stock[origin] -= amount) == 0)
        {
            stocked.Remove(origin);
        }

        return amount;
    }

    private void Send(int source, int destination, long more)
    {
        if ((sent[source][destination] = sent[source].GetValueOrDefault(destination) + more) == 0)
        {
            sent[source].Remove(destination);
        }
    }
}

// A bound on a root from the prices of its level's optimum alone, which spares most slow roots a solve.
//
// Take for the multiplier the least slack of a slow lane into the group, so that no lane's slack turns negative. The bound rises by
// the multiplier itself. A destination outside can also raise its price: by the multiplier, which its lanes from suppliers have
// gained, or by the least slack among its other lanes if that is less.

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

internal sealed class RootBound<T>(Instance instance, LaneOrder order, T highestMultiplier)
    where T : struct, IBinaryInteger<T>
{
    private readonly ulong[] servedBySuppliers = new ulong[Bits.WordsFor(instance.DestinationCount)];

    /// <summary>By how much, at least, every plan of a node is dearer than its level's optimum.</summary>
    /// <param name="sets">The node.</param>
    /// <param name="engine">It holds that optimum, for an instance without capacities.</param>
    /// <param name="enough">The rise that would prune the node, past which it stops counting.</param>
    public Int128 Rise(HallSets sets, Engine<T> engine, Int128 enough)
    {
        T multiplier = LeastSlackIntoGroup(sets, engine);
        Int128 total = Int128.CreateTruncating(multiplier);
        foreach (int destination in OutsideThatSuppliersServe(sets, engine).Members())
        {
            if (total >= enough)
            {
                break;
            }

            T rise = multiplier;
            for (int source = 0; source < instance.SourceCount; source++)
            {
                rise = sets.Suppliers.Has(source) ? rise : T.Min(rise, engine.Slack(source, destination));
            }

            total += Int128.CreateTruncating(rise) * instance.Demand[destination];
        }

        return total;
    }

    private T LeastSlackIntoGroup(HallSets sets, Engine<T> engine)
    {
        T least = highestMultiplier;
        for (int position = sets.Root, end = order.EndOf(sets.Level); position < end; position++)
        {
            (int source, int destination) = order.Lanes[position];
            least = sets.Weight(source, destination, position) < 0 ? T.Min(least, engine.Slack(source, destination)) : least;
        }

        return least;
    }

    /// <summary>Any other destination has a lane without slack from another source, and so cannot raise its price.</summary>
    private ReadOnlySpan<ulong> OutsideThatSuppliersServe(HallSets sets, Engine<T> engine)
    {
        Array.Clear(servedBySuppliers);
        foreach (int source in sets.Suppliers.Members())
        {
            ReadOnlySpan<ulong> served = engine.LoadedColumns(source);
            for (int word = 0; word < servedBySuppliers.Length; word++)
            {
                servedBySuppliers[word] |= served[word] & sets.Outside[word];
            }
        }

        return servedBySuppliers;
    }
}

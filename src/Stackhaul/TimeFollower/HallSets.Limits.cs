// What the capacities of the fast lanes say of a node's cut. A problem without capacities never comes here.
//
// The cut that is searched for is the smallest of those that fall furthest short (see HallSets.cs). So the outer sources' fast lanes
// cannot serve a destination in the group, and can serve each of the others. And a source is a supplier if its fast lanes into the
// group can carry more than it has, as its leftover then counts for less than they would.

using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

internal sealed partial class HallSets
{
    private readonly long[] capacityIntoGroup = new long[instance.SourceCount];
    private readonly long[] capacityFromOuter = new long[instance.DestinationCount];
    private bool hasDecidedMore;

    /// <summary>What a source's limited fast lanes can bring into the group.</summary>
    public ReadOnlySpan<long> CapacityIntoGroup => capacityIntoGroup;

    /// <summary>What the outer sources' limited fast lanes can bring to a destination that is not outside.</summary>
    public ReadOnlySpan<long> CapacityFromOuter => capacityFromOuter;

    public bool IsUndecidedSource(int source) => !suppliers.Has(source) && !outerSources.Has(source);

    /// <summary>The sums may lag behind a round's decisions. They are then too low, so that a rule only waits for the next round.</summary>
    private bool DeduceFromCapacities()
    {
        do
        {
            hasDecidedMore = false;
            meter.Add(Root);
            SumCapacities();
            if (!KeepGroupShort() || !DecideSources() || !KeepOutsideServed())
            {
                return false;
            }
        }
        while (hasDecidedMore);

        Constant = 1;
        foreach (int destination in Group.Members())
        {
            Constant += capacityFromOuter[destination];
        }

        return CanAffordCapacities();
    }

    private void SumCapacities()
    {
        Array.Clear(capacityIntoGroup);
        Array.Clear(capacityFromOuter);
        for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
        {
            if (outside.Has(destination))
            {
                continue;
            }

            bool inGroup = group.Has(destination);
            foreach (int source in Fast.LimitedSources(destination).Members())
            {
                long capacity = instance.Capacity(source, destination);
                capacityIntoGroup[source] += inGroup ? capacity : 0;
                capacityFromOuter[destination] += outerSources.Has(source) ? capacity : 0;
            }
        }
    }

    /// <summary>
    /// A destination that the outer sources can serve is outside. A source that would let them serve one in the group is a supplier.
    /// </summary>
    private bool KeepGroupShort()
    {
        foreach (int destination in Undecided.Members())
        {
            if (capacityFromOuter[destination] >= instance.Demand[destination])
            {
                LeaveOut(destination);
            }
        }

        foreach (int destination in Group.Members())
        {
            long lack = instance.Demand[destination] - capacityFromOuter[destination];
            if (lack <= 0)
            {
                return false;
            }

            foreach (int source in Fast.LimitedSources(destination).Members())
            {
                if (IsUndecidedSource(source) && instance.Capacity(source, destination) >= lack && !Decided(MakeSupplier(source)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool DecideSources()
    {
        for (int source = 0; source < instance.SourceCount; source++)
        {
            if (!suppliers.Has(source) && capacityIntoGroup[source] > instance.Supply[source] && !Decided(MakeSupplier(source)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A source without which the fast lanes could not serve a destination outside is an outer one.</summary>
    private bool KeepOutsideServed()
    {
        foreach (int destination in Outside.Members())
        {
            if (Fast.StockWithout(suppliers, destination) > 0)
            {
                continue;
            }

            long spare = Fast.CapacityWithout(suppliers, destination) - instance.Demand[destination];
            foreach (int source in Fast.LimitedSources(destination).Members())
            {
                if (IsUndecidedSource(source) && instance.Capacity(source, destination) > spare && !Decided(MakeOuter(source)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// The fast lanes from outer sources into the group count against the <see cref="SpareStock"/> too. An undecided place costs
    /// either its own amount or such lanes, and by the rules above the lanes are the less.
    /// </summary>
    private bool CanAffordCapacities()
    {
        long spare = SpareStock();
        for (int source = 0; source < instance.SourceCount; source++)
        {
            spare -= suppliers.Has(source) ? 0 : capacityIntoGroup[source];
        }

        foreach (int destination in Undecided.Members())
        {
            spare -= capacityFromOuter[destination];
        }

        return spare > 0;
    }

    private bool Decided(bool possible)
    {
        hasDecidedMore = true;
        return possible;
    }
}

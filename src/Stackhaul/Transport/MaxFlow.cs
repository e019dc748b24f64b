// How much demand can be met at all, whatever the cost, by Dinic's method.
//
// Each round labels the places by their distance from a destination that wants more: a destination is one step from the sources with
// room on a lane to it, and a source from the destinations that it serves and that could switch. Stock then moves along paths of
// rising distance until none is left. When no stock is within reach, the destinations reached have used up every source and lane
// that could serve them, and still want more: by Hall's theorem, that is the whole reason.

using System.Runtime.InteropServices;
using Stackhaul.Scaling;

namespace Stackhaul.Transport;

/// <summary>
/// The totals need not be equal. A meter counts the work, and may end it with an <see cref="OperationCanceledException"/>.
/// </summary>
internal sealed class MaxFlow
{
    // Each try costs a search, and the first few nearly always hold the smallest group.
    private const int MostGroupsTried = 32;
    private const int None = -1;

    private readonly long[] supply;
    private readonly long[] demand;
    private readonly LanesInto lanes;
    private readonly WorkMeter meter;
    private readonly long[] stock;
    private readonly long[] wanted;

    // Few lanes ever carry goods. Those that have are chained by source, and each lane knows its place among them, counting from 1.
    private readonly List<Load> loads = [default];
    private readonly int[] loadOfLane;
    private readonly int[] firstLoads;

    // One round: the distances, the destinations in the order reached, where each place's search goes on, and the path so far.
    private readonly int[] sourceDistances;
    private readonly int[] destinationDistances;
    private readonly List<int> reached = [];
    private readonly int[] nextLanes;
    private readonly int[] nextLoads;
    private readonly List<int> path = [];

    public MaxFlow(long[] supply, long[] demand, Func<int, int, bool> isOpen, LaneCapacity? capacity = null, WorkMeter? meter = null)
        : this(supply, demand, new LanesInto(supply.Length, demand.Length, isOpen, capacity, meter ?? new WorkMeter()), meter)
    {
    }

    /// <summary>The same on a list of lanes, each given once, in time and memory that follow their number.</summary>
    public MaxFlow(
        long[] supply, long[] demand, ReadOnlySpan<(int Source, int Destination)> lanes, LaneCapacity? capacity = null, WorkMeter? meter = null)
        : this(supply, demand, new LanesInto(demand.Length, lanes, capacity), meter)
    {
    }

    private MaxFlow(long[] supply, long[] demand, LanesInto lanes, WorkMeter? meter)
    {
        (this.supply, this.demand, this.lanes, this.meter) = (supply, demand, lanes, meter ?? new WorkMeter());
        (stock, wanted) = ([.. supply], [.. demand]);
        (loadOfLane, firstLoads) = (new int[lanes.Count], new int[supply.Length]);
        (sourceDistances, nextLoads) = (new int[supply.Length], new int[supply.Length]);
        (destinationDistances, nextLanes) = (new int[demand.Length], new int[demand.Length]);
        for (List<int> wanting = Wanting(); LabelFrom(wanting); wanting = Wanting())
        {
            wanting.ForEach(Serve);
        }

        Unmet = wanted.Sum();
    }

    /// <summary>The total demand minus the maximum flow.</summary>
    public long Unmet { get; }

    /// <summary>A small group that cannot be served, from which no destination can be dropped. Some demand must be unmet.</summary>
    public HallSet SmallestHallSet()
    {
        var groups = new HallGroups(supply, demand, lanes, meter);
        return groups.FirstAlone() ?? groups.Describe(Wanting().Take(MostGroupsTried).Select(GroupOf).MinBy(group => group.Length)!);

        int[] GroupOf(int destination)
        {
            LabelFrom([destination]);
            return groups.Shrink(reached);
        }
    }

    private List<int> Wanting()
    {
        List<int> wanting = [];
        for (int destination = 0; destination < wanted.Length; destination++)
        {
            if (wanted[destination] > 0)
            {
                wanting.Add(destination);
            }
        }

        return wanting;
    }

    /// <summary>Begins a round, and says whether any stock is within reach.</summary>
    private bool LabelFrom(List<int> wanting)
    {
        Array.Fill(sourceDistances, None);
        Array.Fill(destinationDistances, None);
        reached.Clear();
        wanting.ForEach(destination => Reach(destination, 0));
        (bool stockFound, int unlabelled) = (false, supply.Length);
        for (int next = 0; next < reached.Count && unlabelled > 0; next++)
        {
            (int destination, int lane) = (reached[next], lanes.First(reached[next]));
            foreach (int source in lanes.SourcesOf(destination))
            {
                if (sourceDistances[source] == None && Room(lane, destination) > 0)
                {
                    ReachSource(source, destinationDistances[destination]);
                    stockFound |= stock[source] > 0;
                    unlabelled--;
                }

                lane++;
            }

            meter.Add(lane - lanes.First(destination));
        }

        return stockFound;
    }

    private void ReachSource(int source, int distance)
    {
        (sourceDistances[source], nextLoads[source]) = (distance, firstLoads[source]);
        for (int load = firstLoads[source]; load != 0; load = loads[load].Next)
        {
            if (loads[load].Units > 0 && destinationDistances[loads[load].Destination] == None)
            {
                Reach(loads[load].Destination, distance + 1);
            }
        }
    }

    private void Reach(int destination, int distance)
    {
        (destinationDistances[destination], nextLanes[destination]) = (distance, lanes.First(destination));
        reached.Add(destination);
    }

    /// <summary>
    /// A search in depth. Each destination of the path draws on its next lane, whose source gives up its next load to the one after.
    /// </summary>
    private void Serve(int goal)
    {
        path.Clear();
        path.Add(goal);
        while (path.Count > 0 && wanted[goal] > 0)
        {
            int source = NextSource(path[^1]);
            if (source == None)
            {
                destinationDistances[path[^1]] = None;
                path.RemoveAt(path.Count - 1);
            }
            else if (stock[source] > 0)
            {
                Augment(source);
            }
            else if (NextSwitcher(source) is not None and int destination)
            {
                path.Add(destination);
            }
            else
            {
                sourceDistances[source] = None;
            }
        }
    }

    private int NextSource(int destination)
    {
        (int first, int end, int distance) = (nextLanes[destination], lanes.First(destination + 1), destinationDistances[destination]);
        int lane = first;
        while (lane < end && !(sourceDistances[lanes.SourceOf(lane)] == distance && Room(lane, destination) > 0))
        {
            lane++;
        }

        nextLanes[destination] = lane;
        meter.Add(lane - first + 1);
        return lane < end ? lanes.SourceOf(lane) : None;
    }

    private int NextSwitcher(int source)
    {
        ref int load = ref nextLoads[source];
        while (load != 0 && !(loads[load].Units > 0 && destinationDistances[loads[load].Destination] == sourceDistances[source] + 1))
        {
            load = loads[load].Next;
        }

        return load == 0 ? None : loads[load].Destination;
    }

    private void Augment(int origin)
    {
        long amount = Math.Min(wanted[path[0]], stock[origin]);
        foreach (int destination in path)
        {
            int source = lanes.SourceOf(nextLanes[destination]);
            amount = Math.Min(amount, Room(nextLanes[destination], destination));
            amount = source == origin ? amount : Math.Min(amount, loads[nextLoads[source]].Units);
        }

        foreach (int destination in path)
        {
            int source = lanes.SourceOf(nextLanes[destination]);
            LoadOn(nextLanes[destination], destination).Units += amount;
            if (source != origin)
            {
                CollectionsMarshal.AsSpan(loads)[nextLoads[source]].Units -= amount;
            }
        }

        stock[origin] -= amount;
        wanted[path[0]] -= amount;
        path.RemoveRange(1, path.Count - 1);
    }

    private long Room(int lane, int destination) =>
        lanes.Capacity(lanes.SourceOf(lane), destination) is var capacity and not Instance.Unlimited
        ? capacity - loads[loadOfLane[lane]].Units
        : Instance.Unlimited;

    private ref Load LoadOn(int lane, int destination)
    {
        if (loadOfLane[lane] == 0)
        {
            loads.Add(new Load(destination, Next: firstLoads[lanes.SourceOf(lane)], Units: 0));
            loadOfLane[lane] = firstLoads[lanes.SourceOf(lane)] = loads.Count - 1;
        }

        return ref CollectionsMarshal.AsSpan(loads)[loadOfLane[lane]];
    }

    private record struct Load(int Destination, int Next, long Units);
}

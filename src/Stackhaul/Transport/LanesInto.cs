using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>A transportation problem's open lanes, numbered destination by destination.</summary>
internal sealed class LanesInto
{
    private readonly int[] starts;
    private readonly int[] sources;
    private readonly LaneCapacity? capacity;

    public LanesInto(int destinations, ReadOnlySpan<(int Source, int Destination)> lanes, LaneCapacity? capacity)
    {
        (starts, sources, this.capacity) = (new int[destinations + 1], new int[lanes.Length], capacity);
        foreach ((_, int destination) in lanes)
        {
            starts[destination]++;
        }

        EndsFromCounts();
        for (int lane = lanes.Length - 1; lane >= 0; lane--)
        {
            sources[--starts[lanes[lane].Destination]] = lanes[lane].Source;
        }
    }

    /// <summary>Asks row by row, as tables lie in memory, and once for each lane.</summary>
    public LanesInto(int sourceCount, int destinations, Func<int, int, bool> isOpen, LaneCapacity? capacity, WorkMeter meter)
    {
        (starts, this.capacity) = (new int[destinations + 1], capacity);
        var open = new BitTable(sourceCount, destinations);
        for (int source = 0; source < sourceCount; source++)
        {
            for (int destination = 0; destination < destinations; destination++)
            {
                if (isOpen(source, destination))
                {
                    open[source].Add(destination);
                    starts[destination]++;
                }
            }

            meter.Pass(destinations);
        }

        EndsFromCounts();
        sources = new int[starts[^1]];
        for (int source = sourceCount - 1; source >= 0; source--)
        {
            foreach (int destination in open[source].Members())
            {
                sources[--starts[destination]] = source;
            }

            meter.Pass(destinations);
        }
    }

    public int Count => sources.Length;

    /// <summary>The number of a destination's first lane. The next destination's first follows its last.</summary>
    public int First(int destination) => starts[destination];

    public int SourceOf(int lane) => sources[lane];

    public ReadOnlySpan<int> SourcesOf(int destination) => sources.AsSpan(starts[destination]..starts[destination + 1]);

    public long Capacity(int source, int destination) => capacity?.Invoke(source, destination) ?? Instance.Unlimited;

    private void EndsFromCounts()
    {
        for (int destination = 1; destination < starts.Length; destination++)
        {
            starts[destination] += starts[destination - 1];
        }
    }
}

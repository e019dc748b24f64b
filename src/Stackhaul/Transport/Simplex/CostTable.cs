using System.Numerics;
using Stackhaul.Scaling;

namespace Stackhaul.Transport.Simplex;

/// <summary>A figure for every lane. The sources are the first nodes of the network, and the destinations follow them.</summary>
internal sealed record CostTable<T>(int Sources, int Destinations, CostRow<T> Row, LaneCapacity? Capacity)
    where T : struct, IBinaryInteger<T>
{
    // With so many times more places on one side, most of them end up on their cheapest lane or the next.
    private const int Lopsided = 8;

    public void Add(LaneList<T> lanes, int source, int destination, T cost) =>
        lanes.Add(source, Sources + destination, cost, Capacity?.Invoke(source, destination) ?? Instance.Unlimited);

    /// <summary>Lists the cheapest lane of each place on the long side of a lopsided table, which the first tree then hangs it by.</summary>
    public void ListFirstLanes(LaneList<T> lanes)
    {
        if (Destinations >= (long)Lopsided * Sources)
        {
            ListCheapestOfColumns(lanes);
        }
        else if (Sources >= (long)Lopsided * Destinations)
        {
            ListCheapestOfRows(lanes);
        }
    }

    private void ListCheapestOfRows(LaneList<T> lanes)
    {
        var buffer = new T[Destinations];
        for (int source = 0; source < Sources; source++)
        {
            ReadOnlySpan<T> costs = Row(source, 0, buffer);
            int cheapest = source % Destinations;
            for (int destination = 0; destination < costs.Length; destination++)
            {
                cheapest = costs[destination] < costs[cheapest] ? destination : cheapest;
            }

            AddIfOpen(lanes, source, cheapest, costs[cheapest]);
        }
    }

    private void ListCheapestOfColumns(LaneList<T> lanes)
    {
        (T[] buffer, T[] least, int[] cheapest) = (new T[Destinations], new T[Destinations], new int[Destinations]);
        Array.Fill(least, Limits<T>.Closed);
        for (int source = 0; source < Sources; source++)
        {
            ReadOnlySpan<T> costs = Row(source, 0, buffer);
            for (int destination = 0; destination < costs.Length; destination++)
            {
                if (costs[destination] < least[destination])
                {
                    (least[destination], cheapest[destination]) = (costs[destination], source);
                }
            }
        }

        for (int destination = 0; destination < Destinations; destination++)
        {
            AddIfOpen(lanes, cheapest[destination], destination, least[destination]);
        }
    }

    private void AddIfOpen(LaneList<T> lanes, int source, int destination, T cost)
    {
        if (cost < Limits<T>.Closed)
        {
            Add(lanes, source, destination, cost);
        }
    }
}

using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.CostFollower;

/// <summary>
/// An instance turned so that the places whose prices are searched are its first rows. They are the follower's destinations or
/// the sources that reach those, whichever are fewer. The places on the other side, the <i>choosers</i>, are its first columns.
/// </summary>
internal sealed class PricedLayout
{
    private readonly int[] rowPlaces;
    private readonly int[] columnPlaces;
    private readonly int[] rowOfPlace;
    private readonly int[] columnOfPlace;

    public PricedLayout(Instance instance)
    {
        Instance = instance;
        List<int> serving = [], others = [];
        for (int source = 0; source < instance.SourceCount; source++)
        {
            int destination = instance.LeaderCount;
            while (destination < instance.DestinationCount && !instance.IsOpen(source, destination))
            {
                destination++;
            }

            (destination < instance.DestinationCount ? serving : others).Add(source);
        }

        int[] sources = [.. serving, .. others];
        int[] destinations = [.. Enumerable.Range(instance.LeaderCount, instance.FollowerCount), .. Enumerable.Range(0, instance.LeaderCount)];
        RowsAreDestinations = instance.FollowerCount <= serving.Count;
        (rowPlaces, columnPlaces) = RowsAreDestinations ? (destinations, sources) : (sources, destinations);
        (Priced, Choosers) = RowsAreDestinations ? (instance.FollowerCount, serving.Count) : (serving.Count, instance.FollowerCount);
        (long[] rowAmounts, long[] columnAmounts) = RowsAreDestinations ? (instance.Demand, instance.Supply) : (instance.Supply, instance.Demand);
        RowAmounts = Array.ConvertAll(rowPlaces, place => rowAmounts[place]);
        ColumnAmounts = Array.ConvertAll(columnPlaces, place => columnAmounts[place]);
        (rowOfPlace, columnOfPlace) = (Inverse(rowPlaces), Inverse(columnPlaces));
    }

    public Instance Instance { get; }

    public bool RowsAreDestinations { get; }

    public int Priced { get; }

    public int Choosers { get; }

    public long[] RowAmounts { get; }

    public long[] ColumnAmounts { get; }

    public (int Source, int Destination) LaneAt(int row, int column) =>
        RowsAreDestinations ? (columnPlaces[column], rowPlaces[row]) : (rowPlaces[row], columnPlaces[column]);

    /// <summary>A flow between a row and a column, as one between a source and a destination.</summary>
    public Flow FromLayout(Flow flow)
    {
        (int source, int destination) = LaneAt(flow.Source, flow.Destination);
        return new Flow(source, destination, flow.Units);
    }

    public (int Row, int Column) CellOf(int source, int destination) =>
        RowsAreDestinations ? (rowOfPlace[destination], columnOfPlace[source]) : (rowOfPlace[source], columnOfPlace[destination]);

    private static int[] Inverse(int[] order)
    {
        int[] positions = new int[order.Length];
        for (int position = 0; position < order.Length; position++)
        {
            positions[order[position]] = position;
        }

        return positions;
    }
}

using Stackhaul.Model;
using Stackhaul.Scaling;

namespace Stackhaul.Networks;

/// <summary>
/// A problem with no follower as one min-cost flow. Each place is a node, numbered as the rows of a network. A hub with a capacity
/// has a second node, which its lanes leave from. The last node is the root, and stands for the world outside: it takes the stock
/// that is not shipped and what destinations get beyond their demands, and it supplies any demand that goes unmet.
/// </summary>
internal sealed class Network
{
    private readonly int[] exits;
    private readonly List<int> splitHubs = [];

    // By place: whether a lane leaves it, and whether it must ship some stock or may get more.
    private readonly bool[] sends;
    private readonly bool[] isBound;

    /// <param name="scaled">A problem in which no limit contradicts another.</param>
    /// <param name="allowShortage">Whether demand may go unmet.</param>
    public Network(ScaledProblem scaled, bool allowShortage)
    {
        (Scaled, Problem, AllowsShortage) = (scaled, scaled.Problem, allowShortage);
        Places = Problem.Sources.Count + Problem.Hubs.Count + Problem.Destinations.Count;
        exits = new int[Problem.Hubs.Count];
        for (int hub = 0, place = Problem.Sources.Count; hub < exits.Length; hub++, place++)
        {
            bool isSplit = HubCapacity(place) != Instance.Unlimited;
            exits[hub] = isSplit ? Places + splitHubs.Count : place;
            splitHubs.AddRange(isSplit ? [place] : []);
        }

        Root = Places + splitHubs.Count;
        (sends, isBound) = (new bool[Places], new bool[Places]);
        if (Problem.IsNetwork)
        {
            ForEachLane(Problem.Cost, (row, column, _) => sends[row] = isBound[NodeOf(column)] = true);
        }

        for (int source = 0; source < scaled.Supply.Length; source++)
        {
            isBound[source] |= Problem.Sources[source].MustShip > 0;
        }
    }

    public delegate void LaneVisitor(int row, int column, int position);

    public delegate void PlaceLaneVisitor(int from, int to, long capacity);

    public Problem Problem { get; }

    public ScaledProblem Scaled { get; }

    public bool AllowsShortage { get; }

    public int Places { get; }

    public int Root { get; }

    /// <summary>No more lanes than this stand for the places, those that keep stock and for unmet demand included.</summary>
    public int MostPlaceLanes => splitHubs.Count + Scaled.Supply.Length + Problem.Destinations.Count(place => place.UpTo is not null)
        + (AllowsShortage ? Scaled.Demand.Length : 0);

    /// <summary>Visits a table's open lanes, each with its position among the table's cells.</summary>
    public static void ForEachLane(LaneTable table, LaneVisitor visit)
    {
        for (int row = 0, position = 0; row < table.Rows; row++)
        {
            for (int first = position, end = table.Index?.RowStarts[row + 1] ?? position + table.Columns; position < end; position++)
            {
                if (FigureStore.HasFigure(table.Cells, position))
                {
                    visit(row, table.Index?.Columns[position] ?? position - first, position);
                }
            }
        }
    }

    /// <summary>The node that a row's lanes leave from.</summary>
    public int ExitOf(int row) => (uint)(row - Scaled.Supply.Length) < (uint)exits.Length ? exits[row - Scaled.Supply.Length] : row;

    /// <summary>The node that a column's lanes arrive at.</summary>
    public int NodeOf(int column) => column < Scaled.Demand.Length ? Places - Scaled.Demand.Length + column : Problem.RowOfReceiver(column);

    /// <summary>The place that a node belongs to, which is its row.</summary>
    public int PlaceOf(int node) => node < Places ? node : splitHubs[node - Places];

    public int ColumnOf(int place) =>
        place < Scaled.Supply.Length ? Scaled.Demand.Length + exits.Length + place
        : IsDestination(place) ? place - Scaled.Supply.Length - exits.Length
        : Scaled.Demand.Length + place - Scaled.Supply.Length;

    public bool IsDestination(int node) => node < Places && node >= Places - Scaled.Demand.Length;

    /// <summary>Whether a node is a destination that no lane leaves.</summary>
    public bool IsEndpoint(int node) => IsDestination(node) && !sends[node];

    /// <summary>Whether a node is a source that may keep all that it has, so that its lane to the root needs no limit.</summary>
    public bool KeepsStock(int node) => node < Scaled.Supply.Length && !isBound[node];

    /// <summary>Whether a lane between nodes is one of the problem's own.</summary>
    public bool IsLane(int from, int to) => from != Root && to < Places;

    /// <summary>What each node has to send once the minimums are shipped, or minus what it has to get.</summary>
    public long[] Balances()
    {
        long[] balances = new long[Root];
        Scaled.Supply.CopyTo(balances, 0);
        for (int destination = 0; destination < Scaled.Demand.Length; destination++)
        {
            balances[NodeOf(destination)] = -Scaled.Demand[destination];
        }

        foreach ((int row, int column, long units) in Scaled.Minimums)
        {
            balances[ExitOf(row)] -= units;
            balances[NodeOf(column)] += units;
        }

        return balances;
    }

    /// <summary>
    /// Visits the lanes that stand for the limits of places, all free. The sources that <see cref="KeepsStock"/> are left out.
    /// </summary>
    public void ForEachPlaceLane(PlaceLaneVisitor visit)
    {
        UnitScale scale = Scaled.Scale;
        splitHubs.ForEach(hub => visit(hub, ExitOf(hub), HubCapacity(hub)));
        for (int source = 0; source < Scaled.Supply.Length; source++)
        {
            if (!KeepsStock(source))
            {
                visit(source, Root, Scaled.Supply[source] - scale.UnitsAtLeast(Problem.Sources[source].MustShip));
            }
        }

        for (int destination = 0; destination < Scaled.Demand.Length; destination++)
        {
            if (Problem.Destinations[destination].UpTo is { } upTo)
            {
                long most = scale.UnitsAtMost(upTo);
                visit(NodeOf(destination), Root, most == Instance.Unlimited ? most : most - Scaled.Demand[destination]);
            }
        }
    }

    /// <summary>The most that the root may supply to a destination, which must not pass on goods that do not exist.</summary>
    public long MostUnmet(int destination) => IsEndpoint(NodeOf(destination)) ? Instance.Unlimited : Scaled.Demand[destination];

    private long HubCapacity(int place) => Scaled.Scale.UnitsAtMost(Problem.Hubs[place - Scaled.Supply.Length].Capacity);
}

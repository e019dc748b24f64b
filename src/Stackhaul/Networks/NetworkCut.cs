// Why a network has no plan. In the simplex's last flow, some node lacks goods or cannot get rid of them. Take one that lacks some:
// the nodes from which a unit could still be brought to it have none to spare, or the flow would not be optimal. So every lane into
// that group is full and every lane out of it is at its minimum, and it still needs more. For too many goods, all is the other way round.

using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.Networks;

internal static class NetworkCut
{
    // Each try costs a search, and the first few nearly always hold the smallest group.
    private const int MostGroupsTried = 32;

    /// <summary>The smallest group found that shows a flow to be infeasible.</summary>
    public static Infeasibility Explain(NetworkFlow flow, InfeasibilityKind kind)
    {
        Network network = flow.Network;
        List<int> unbalanced = [.. Enumerable.Range(0, network.Root).Where(node => flow.Imbalance(node) != 0)];
        bool lacks = unbalanced.Exists(node => flow.Imbalance(node) < 0);
        ILookup<int, int> neighbours = WaysWithRoom(flow).ToLookup(way => lacks ? way.To : way.From, way => lacks ? way.From : way.To);
        HashSet<int> group = unbalanced.Where(node => flow.Imbalance(node) < 0 == lacks).Take(MostGroupsTried)
            .Select(node => Reached(node, neighbours))
            .MinBy(nodes => nodes.Count)!;
        var bottleneck = new Bottleneck(network.Scaled, group.Contains, place => group.Contains(network.ExitOf(place)));
        return lacks ? bottleneck.Lack(kind) : bottleneck.Excess();
    }

    private static List<(int From, int To)> WaysWithRoom(NetworkFlow flow)
    {
        Network network = flow.Network;
        Dictionary<(int From, int To), long> loads = flow.Flows.ToDictionary(lane => (lane.Source, lane.Destination), lane => lane.Units);
        List<(int From, int To)> ways = [.. loads.Keys.Select(lane => (lane.To, lane.From))];
        network.ForEachPlaceLane(AddIfRoom);
        Network.ForEachLane(network.Problem.Cost, (row, column, _) =>
            AddIfRoom(network.ExitOf(row), network.NodeOf(column), network.Scaled.RoomOn(row, column)));
        return ways;

        void AddIfRoom(int from, int to, long capacity)
        {
            if (capacity == Instance.Unlimited || loads.GetValueOrDefault((from, to)) < capacity)
            {
                ways.Add((from, to));
            }
        }
    }

    private static HashSet<int> Reached(int start, ILookup<int, int> neighbours)
    {
        HashSet<int> reached = [start];
        var waiting = new Stack<int>(reached);
        while (waiting.TryPop(out int node))
        {
            foreach (int neighbour in neighbours[node].Where(reached.Add))
            {
                waiting.Push(neighbour);
            }
        }

        return reached;
    }
}

using System.Numerics;

namespace Stackhaul.Transport.Simplex;

/// <summary>
/// Finds a lane to enter near the one before. Along a chain, each pivot gives just the next lane a negative slack, and a search of
/// the whole list for each would take quadratic time.
/// </summary>
internal sealed class NearbyLanes<T>(LaneList<T> lanes, SpanningTree<T> tree)
    where T : struct, IBinaryInteger<T>
{
    private const int MostLanesTried = 48;

    private readonly LanesAt<T> lanesAt = new(lanes, tree.Root);
    private readonly List<int> reached = [];

    /// <summary>The lane with the most negative slack among the few that are nearest to a lane; -1 if none is negative.</summary>
    public int MostNegativeAround(int centre)
    {
        reached.Clear();
        Reach(lanes[centre]);
        (T least, int best, int tried) = (T.Zero, -1, 0);
        for (int next = 0; next < reached.Count && tried < MostLanesTried && best < 0; next++)
        {
            foreach (int lane in lanesAt[reached[next]])
            {
                T slack = tree.Slack(lanes[lane]);
                (least, best) = slack < least ? (slack, lane) : (least, best);
                Reach(lanes[lane]);
                tried++;
            }
        }

        return best;
    }

    private void Reach(Candidate<T> lane)
    {
        Reach(lane.From);
        Reach(lane.To);
    }

    // Everything is near a node with very many lanes.
    private void Reach(int node)
    {
        if (node != tree.Root && lanesAt[node].Length <= MostLanesTried && !reached.Contains(node))
        {
            reached.Add(node);
        }
    }
}

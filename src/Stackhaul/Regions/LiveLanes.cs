namespace Stackhaul.Regions;

/// <summary>
/// Finds the lanes that some feasible plan uses. Goods can move forward on any open lane and back on a loaded one, so a lane can
/// be loaded exactly when its ends can each reach the other that way. Such places form a group, which supplies itself in every plan.
/// </summary>
internal static class LiveLanes
{
    /// <summary>For each source and then each destination, the first source of its group.</summary>
    /// <param name="plan">A feasible basis for all the destinations.</param>
    /// <param name="amounts">The supplies and demands that it meets, none of them 0.</param>
    /// <param name="effort">Pays for the searches.</param>
    public static int[] Groups(Basis plan, Amounts amounts, Effort effort)
    {
        Side side = plan.Side;
        Int128[] goods = plan.Goods(amounts.Supplies, amounts.Demands);
        HashSet<int> loaded = [.. Enumerable.Range(0, plan.Nodes).Where(node => goods[node] > 0).Select(plan.LaneOf)];
        int[] groups = [.. Enumerable.Repeat(-1, plan.Nodes)];
        HashSet<int> Reached(int start, bool forward)
        {
            HashSet<int> reached = [start];
            for (var waiting = new Stack<int>(reached); waiting.TryPop(out int node);)
            {
                bool isSource = node < side.Sources;
                (int from, int to) = isSource ? (side.Sources, plan.Nodes) : (0, side.Sources);
                effort.Spend(16L * (to - from));
                for (int other = from; other < to; other++)
                {
                    int lane = side.LaneBetween(node, other);
                    if (groups[other] < 0 && (isSource == forward ? side.IsOpen(lane) : loaded.Contains(lane)) && reached.Add(other))
                    {
                        waiting.Push(other);
                    }
                }
            }

            return reached;
        }

        for (int source = 0; source < side.Sources; source++)
        {
            foreach (int node in groups[source] < 0 ? Reached(source, forward: true).Intersect(Reached(source, forward: false)) : [])
            {
                groups[node] = source;
            }
        }

        return groups;
    }
}

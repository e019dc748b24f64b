namespace Stackhaul.Regions;

/// <summary>Makes a basis from prices that leave no open lane a negative slack.</summary>
internal static class Forest
{
    /// <summary>
    /// Grows each tree by lanes without slack. When none leaves it, the tree's prices shift by the least slack that does. That brings
    /// the places of one kind as much nearer, and those of the other as much further; no slack gets below 0.
    /// </summary>
    public static Basis Grow(Side side, Weight[] prices, Effort effort)
    {
        int sources = side.Sources;
        var lanes = new List<int>();
        var nearest = new (int Lane, Weight Slack)?[prices.Length];
        bool[] inside = new bool[prices.Length];
        var joined = new Stack<int>();
        void Join(int node)
        {
            inside[node] = true;
            joined.Push(node);
            if (nearest[node] is { } by)
            {
                lanes.Add(by.Lane);
            }
        }

        while (Array.IndexOf(inside, false) is >= 0 and int first)
        {
            effort.Spend(16L * prices.Length);
            Join(ShiftToNearest(nearest, inside, sources) ?? first);
            while (joined.TryPop(out int node))
            {
                (int from, int to) = node < sources ? (sources, prices.Length) : (0, sources);
                effort.Spend(16L * (to - from));
                for (int other = from; other < to; other++)
                {
                    if (!inside[other] && side.LaneBetween(node, other) is var lane && side.IsOpen(lane))
                    {
                        Weight slack = side.WeightOf(lane) - prices[node] - prices[other];
                        nearest[other] = nearest[other]?.Slack.IsBelow(slack) == true ? nearest[other] : (lane, slack);
                        if (slack == default)
                        {
                            Join(other);
                        }
                    }
                }
            }
        }

        return new Basis(side, [.. lanes]);
    }

    /// <summary>The place that the shift brings to the tree; null if no open lane leaves the tree.</summary>
    private static int? ShiftToNearest((int Lane, Weight Slack)?[] nearest, bool[] inside, int sources)
    {
        int[] near = [.. Enumerable.Range(0, nearest.Length).Where(node => !inside[node] && nearest[node] is not null)];
        if (near.Length == 0)
        {
            return null;
        }

        int closest = near.Aggregate((best, node) => nearest[node]!.Value.Slack.IsBelow(nearest[best]!.Value.Slack) ? node : best);
        Weight shift = nearest[closest]!.Value.Slack;
        foreach (int node in near)
        {
            (int lane, Weight slack) = nearest[node]!.Value;
            nearest[node] = (lane, (node < sources) == (closest < sources) ? slack - shift : slack + shift);
        }

        return closest;
    }
}

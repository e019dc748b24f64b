namespace Stackhaul.Regions;

/// <summary>Makes a basis from prices that leave no open lane a negative slack.</summary>
internal static class Forest
{
    /// <summary>
    /// Grows each tree by the lane of least slack that leaves it. Shifting the tree's prices by that slack makes the lane tight,
    /// brings the other places of the same kind as much nearer, and those of the other kind as much further; none gets below 0.
    /// </summary>
    public static Basis Grow(Side side, Weight[] prices, Effort effort)
    {
        int sources = side.Sources;
        var lanes = new List<int>();
        var nearest = new (int Lane, Weight Slack)?[prices.Length];
        List<int> outside = [.. Enumerable.Range(0, prices.Length)];
        while (outside.Count > 0)
        {
            effort.Spend(32L * outside.Count);
            int joining = outside[0];
            foreach (int node in outside)
            {
                joining = nearest[node] is { } offer && nearest[joining]?.Slack.IsBelow(offer.Slack) != true ? node : joining;
            }

            outside.Remove(joining);
            Weight shift = nearest[joining]?.Slack ?? default;
            if (nearest[joining] is { } joined)
            {
                lanes.Add(joined.Lane);
            }

            foreach (int node in outside)
            {
                bool sameKind = node < sources == joining < sources;
                if (nearest[node] is { } known)
                {
                    nearest[node] = (known.Lane, sameKind ? known.Slack - shift : known.Slack + shift);
                }

                int lane = side.LaneBetween(node, joining);
                if (!sameKind && side.IsOpen(lane))
                {
                    Weight slack = side.WeightOf(lane) - prices[node] - prices[joining];
                    nearest[node] = nearest[node]?.Slack.IsBelow(slack) == true ? nearest[node] : (lane, slack);
                }
            }
        }

        return new Basis(side, [.. lanes]);
    }
}

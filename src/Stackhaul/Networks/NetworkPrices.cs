using Stackhaul.Model;

namespace Stackhaul.Networks;

/// <summary>Takes the simplex's penalties out of a feasible flow's prices, and keeps every slack that proves it optimal.</summary>
internal static class NetworkPrices
{
    /// <summary>The prices in money; null if one is too large for a decimal.</summary>
    public static ShadowPrices? Of(NetworkFlow flow)
    {
        Network network = flow.Network;
        var prices = new Int128[network.Root + 1];
        bool[] cutOff = new bool[prices.Length];
        for (int node = 0; node < network.Root; node++)
        {
            prices[node] = flow.Price(node);
            cutOff[node] = prices[node] < -flow.LongestPath;
        }

        RaiseCutOffNodes(flow, prices, cutOff);
        RaiseIdleDestinations(flow, prices, cutOff);
        for (int exit = network.Places; exit < network.Root; exit++)
        {
            // Only an idle hub can be dearer to enter than to leave, and that slack belongs to its lanes.
            prices[network.PlaceOf(exit)] = Int128.Min(prices[network.PlaceOf(exit)], prices[exit]);
        }

        (decimal[] money, bool[] isShort) = (new decimal[network.Root], new bool[network.Root]);
        for (int node = 0; node < network.Root; node++)
        {
            isShort[node] = prices[node] > flow.LongestPath;
            if (Decimals.TryJoin(prices[node] - (isShort[node] ? flow.ShortagePenalty : 0), network.Problem.FullCost.Places) is not { } price)
            {
                return null;
            }

            money[node] = price;
        }

        int[] hubExits = [.. Enumerable.Range(network.Problem.Sources.Count, network.Problem.Hubs.Count).Select(network.ExitOf)];
        return new ShadowPrices(network.Problem, money, isShort, hubExits);
    }

    /// <summary>
    /// A node that could pass no further unit on is priced at the penalty for keeping one. All such nodes rise together, until
    /// some way into them has no slack.
    /// </summary>
    private static void RaiseCutOffNodes(NetworkFlow flow, Int128[] prices, bool[] cutOff)
    {
        if (!cutOff.Contains(true))
        {
            return;
        }

        Int128 rise = flow.WaysInto(cutOff).Where(way => !cutOff[way.From]).Min(way => (Int128?)(way.Cost + prices[way.From] - prices[way.To]))
            ?? flow.BreachPenalty;
        for (int node = 0; node < prices.Length; node++)
        {
            prices[node] += cutOff[node] ? rise : 0;
        }
    }

    /// <summary>A destination that gets nothing above its minimums is priced at what its first item would cost.</summary>
    private static void RaiseIdleDestinations(NetworkFlow flow, Int128[] prices, bool[] cutOff)
    {
        bool[] idle = new bool[prices.Length];
        for (int node = 0; node < idle.Length; node++)
        {
            idle[node] = flow.Network.IsEndpoint(node);
        }

        flow.Flows.ForEach(lane => idle[lane.Source] = idle[lane.Destination] = false);
        if (!idle.Contains(true))
        {
            return;
        }

        var offers = new Int128?[prices.Length];
        foreach ((int from, int to, Int128 cost) in flow.WaysInto(idle))
        {
            offers[to] = Int128.Min(offers[to] ?? Int128.MaxValue, cost + prices[from]);
        }

        for (int node = 0; node < prices.Length; node++)
        {
            prices[node] = offers[node] ?? (idle[node] && cutOff[node] ? 0 : prices[node]);
        }
    }
}

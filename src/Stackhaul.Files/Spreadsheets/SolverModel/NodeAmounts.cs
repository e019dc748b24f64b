namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>
/// Gives every node the plainest finite bounds that keep the best cost. A sign that cannot change the answer must not become a
/// least shipment or a ceiling, as those rule a follower out.
/// </summary>
internal static class NodeAmounts
{
    public static void Settle(List<Node> nodes, List<Arc> arcs)
    {
        nodes.ForEach(KeepToItsSide);
        if (nodes.Exists(node => node.Bounds.Least > 0) && Total(nodes, node => node.Bounds.Least) == 0)
        {
            // What must be sent is all that can be received.
            nodes.ForEach(node => node.Bounds = node.Bounds with { Most = node.Bounds.Least });
        }

        bool noSurplus = Total(nodes, node => node.Bounds.Most) <= 0;
        bool moreNeverPays = !nodes.Exists(node => node.Bounds.Least > 0)
            && arcs.TrueForAll(arc => arc.Cost >= 0 && !(arc.Bounds.Least > 0));
        if (noSurplus || moreNeverPays)
        {
            nodes.ForEach(node => node.Bounds = node.Bounds with { Least = Math.Min(node.Bounds.Most ?? 0, 0) });
        }

        MakeFinite(nodes, arcs);
    }

    /// <summary>Null if any part has no limit.</summary>
    private static decimal? Total(List<Node> nodes, Func<Node, decimal?> part) =>
        nodes.Aggregate((decimal?)0, (sum, node) => sum + part(node));

    /// <summary>A node that nothing reaches cannot receive, and the reverse.</summary>
    private static void KeepToItsSide(Node node)
    {
        node.Bounds = node.Side == 0 ? node.Bounds : node.Bounds.And(new Bounds(0, null).Times(node.Side));
        if (node.Bounds.IsEmpty)
        {
            throw new InputException(
                node.Origin!.Cell.Place,
                $"no plan can keep Solver's constraint {node.Origin} with the others on the same total and no shipment below 0",
                "Correct its amount or its sign");
        }
    }

    private static void MakeFinite(List<Node> nodes, List<Arc> arcs)
    {
        decimal? mostSent = Total(nodes, node => node.Bounds.Most is { } most ? Math.Max(most, 0) : null);
        decimal? mostReceived = Total(nodes, node => node.Bounds.Least is { } least ? Math.Max(-least, 0) : null);
        if (mostSent is null && mostReceived is null)
        {
            CheckThatGainsEnd(nodes, arcs);
        }

        // In some best plan, every path is held by one of these limits.
        static decimal Size(Bounds bounds) => Math.Abs(bounds.Least ?? 0) + Math.Abs(bounds.Most ?? 0);
        decimal allLimits = nodes.Sum(node => Size(node.Bounds) + (node.Throughput ?? 0)) + arcs.Sum(arc => Size(arc.Bounds));
        foreach (Node node in nodes)
        {
            node.Bounds = new Bounds(
                node.Bounds.Least ?? Math.Min(-(mostSent ?? allLimits), node.Bounds.Most ?? 0),
                node.Bounds.Most ?? Math.Max(mostReceived ?? allLimits, node.Bounds.Least ?? 0));
        }
    }

    /// <summary>Looks, as Bellman and Ford do, for a path with no limit and a gain, from an endless supply to an endless demand.</summary>
    private static void CheckThatGainsEnd(List<Node> nodes, List<Arc> arcs)
    {
        List<Arc> endless = arcs.FindAll(arc => arc.Bounds.Most is null && arc.From!.Throughput is null);
        Dictionary<Node, decimal> costs = nodes.Where(node => node.Bounds.Most is null).ToDictionary(node => node, _ => 0m);
        bool improved = true;
        for (int round = 0; round < nodes.Count && improved; round++)
        {
            improved = false;
            foreach (Arc arc in endless.Where(arc => costs.ContainsKey(arc.From!)))
            {
                decimal cost = costs[arc.From!] + arc.Cost;
                if (cost < 0 && arc.To!.Bounds.Least is null)
                {
                    throw Endless(arc);
                }

                if (cost < costs.GetValueOrDefault(arc.To!, decimal.MaxValue))
                {
                    (costs[arc.To!], improved) = (cost, true);
                }
            }
        }
    }

    public static InputException Endless(Arc arc) => new(
        arc.Cell.Place,
        "Solver's model has no best plan, as more in this cell always pays and nothing limits it",
        "Add the missing constraint, or check Max and Min");
}

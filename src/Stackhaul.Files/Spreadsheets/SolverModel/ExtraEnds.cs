using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>Restates the constraints that give an arc more than two ends, without changing the plans that they allow.</summary>
internal sealed class ExtraEnds(SheetModel model, List<Arc> arcs)
{
    /// <exception cref="InputException">Some arc has three ends that nothing here can restate.</exception>
    public void Remove()
    {
        // Nesting adds arcs, which may have a third end in their turn.
        for (int at = 0; at < arcs.Count; at++)
        {
            LeaveTwoEnds(arcs[at]);
        }
    }

    /// <summary>
    /// A sum of one arc is its bounds. A sum that the arcs' bounds settle says nothing, and one that must be 0 closes them.
    /// </summary>
    private static bool FoldIntoArcs(Node node)
    {
        Bounds reach = node.Signs.Aggregate(new Bounds(0, 0), (sum, entry) => sum.Plus(entry.Key.Bounds.Times(entry.Value)));
        bool closes = node.Side != 0 && node.Bounds.Times(node.Side).And(new Bounds(0, null)).IsZero;
        if (node.Throughput is not null || !(node.Signs.Count == 1 || closes || reach.Implies(node.Bounds)))
        {
            return false;
        }

        foreach ((Arc arc, int sign) in node.Signs.Count == 1 || closes ? node.Signs : [])
        {
            arc.Bounds = arc.Bounds.And(node.Bounds.Times(sign));
        }

        node.LeaveAll();
        return true;
    }

    /// <summary>A grand total, where the totals that it adds up keep it within its bounds anyway.</summary>
    private static bool DropIfImplied(Node total, Node first)
    {
        (HashSet<Arc> covered, Bounds reach) = ([], new Bounds(0, 0));
        foreach (Arc arc in first.Signs.Keys.Concat(total.Signs.Keys).Where(arc => !covered.Contains(arc)))
        {
            Node? part = arc.Ends.OrderBy(node => node != first).ThenBy(node => node.Origin!.Rule != first.Origin!.Rule)
                .FirstOrDefault(node => node.SignWithin(total) != 0 && !covered.Overlaps(node.Signs.Keys));
            if (part is null)
            {
                return false;
            }

            covered.UnionWith(part.Signs.Keys);
            reach = reach.Plus(part.Bounds.Times(part.SignWithin(total)));
        }

        if (total.Throughput is not null || !reach.Implies(total.Bounds))
        {
            return false;
        }

        total.LeaveAll();
        return true;
    }

    /// <summary>A limit on all that reaches a hub, or on all that leaves it.</summary>
    private static bool MakeThroughput(Node inner, Node hub)
    {
        Bounds limit = inner.Bounds.Times(inner.Side);
        if (!hub.Bounds.IsZero || hub.Side != 0 || inner.Side == 0 || limit.Least > 0 || limit.Most < 0
            || inner.Signs.Count != hub.Arcs(inner.Side * inner.SignWithin(hub)).Count())
        {
            return false;
        }

        hub.Throughput = new Bounds(0, hub.Throughput).And(limit).Most;
        inner.LeaveAll();
        return true;
    }

    private void LeaveTwoEnds(Arc arc)
    {
        while (arc.Ends.Count > 2)
        {
            // The later of two constraints is the more likely to be the afterthought.
            List<Node> ends = [.. Enumerable.Reverse(arc.Ends)];
            List<(Node Inner, Node Outer)> nested = [.. arc.Ends.Where(inner => inner.Signs.Count > 1)
                .SelectMany(inner => ends.Where(outer => inner.SignWithin(outer) != 0).Select(outer => (inner, outer)))];

            // The cures that keep the most of the user's places come first.
            if (!nested.Exists(pair => DropIfImplied(pair.Outer, pair.Inner))
                && !nested.Exists(pair => MakeThroughput(pair.Inner, pair.Outer))
                && !ends.Exists(node => node.Signs.Count == 1 && FoldIntoArcs(node))
                && !ends.Exists(FoldIntoArcs)
                && !nested.Exists(pair => Nest(pair.Inner, pair.Outer)))
            {
                throw Crowded(arc);
            }
        }
    }

    /// <summary>Gives the inner sum an arc of its own, which takes its bounds and stands for it in the outer sum.</summary>
    private bool Nest(Node inner, Node outer)
    {
        // A sum of mixed signs could be negative, which no arc can.
        int side = inner.Side != 0 ? inner.Side : inner.Bounds.Least >= 0 ? 1 : inner.Bounds.Most <= 0 ? -1 : 0;
        if (side == 0 || inner.Throughput is not null || (inner.Side == 0 && outer.Throughput is not null))
        {
            return false;
        }

        var total = new Arc(inner.Origin!.Cell, null, 0) { Bounds = inner.Bounds.Times(side).And(new Bounds(0, null)) };
        outer.Join(total, side * inner.SignWithin(outer));
        inner.Signs.Keys.ToList().ForEach(outer.Leave);
        inner.Join(total, -side);
        inner.Bounds = new Bounds(0, 0);
        arcs.Add(total);
        return true;
    }

    private InputException Crowded(Arc arc)
    {
        string address = Constraint.AddressOf(arc.Cell);
        Arc? choice = arc.Ends.Where(node => node.Side == 0).SelectMany(node => node.Signs.Keys).FirstOrDefault(IsBinary);
        string example = choice is null ? "several products or periods share a limit" : "a binary cell opens a place";
        string ends = Series(arc.Ends.Take(4).Select(node => node.Origin!.Address));
        return SheetModel.Refusal(
            arc.Cell, $"{address} counts in the constraints on {ends}, but a lane has two ends. This happens where {example}");
    }

    private bool IsBinary(Arc arc) => arc.Variable is { } variable && model.Binary.Contains(variable);
}

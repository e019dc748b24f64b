// A linear program is a network when each constraint is a sum of variables with signs, and each variable can be made to stand in at
// most one constraint with a plus and one with a minus. Every step here keeps the plans that the model allows, and their costs:
//   1. Each constraint is scaled to signs. One on a changing cell is that arc's bounds, and those on the same sum are one node.
//   2. While an arc has a third node, ExtraEnds folds one of them away, or nests it in another that holds all its arcs.
//   3. Nodes are turned so that each arc leaves one and reaches the other.
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Formulas;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

internal sealed class NetworkFinder
{
    private readonly SheetModel model;
    private readonly List<Arc> arcs;
    private readonly List<Node> nodes = [];

    private NetworkFinder(SheetModel model)
    {
        this.model = model;
        arcs = [.. model.Cells.Select((cell, variable) => new Arc(cell, variable, model.Cost.Terms.GetValueOrDefault(variable))
        {
            Bounds = model.Binary.Contains(variable) ? new Bounds(0, 1) : default,
        })];
    }

    /// <exception cref="InputException">The model is no network.</exception>
    public static Network Find(SheetModel model, List<string> warnings)
    {
        var finder = new NetworkFinder(model);
        model.Constraints.ForEach(finder.Add);
        finder.ForbidNegatives(warnings);
        finder.CheckWholeNumbers();
        new ExtraEnds(model, finder.arcs).Remove();

        // A minimum above a capacity is for the solver to explain, but only on a lane.
        if (finder.arcs.Find(arc => arc.Bounds.Most < 0 || (arc.Bounds.IsEmpty && arc.Ends.Count == 0)) is { } impossible)
        {
            throw new InputException(
                impossible.Cell.Place, "no plan can keep Solver's constraints on this cell", "Correct their amounts or their signs");
        }

        return new Network(finder.arcs, finder.Align());
    }

    private void Add(Constraint constraint)
    {
        IReadOnlyDictionary<int, decimal> terms = constraint.Difference.Terms;
        if (terms.Count == 0)
        {
            CheckConstant(constraint);
            return;
        }

        decimal size = Math.Abs(terms.Values.First());
        if (terms.Values.Any(multiple => Math.Abs(multiple) != size))
        {
            throw Uneven(constraint);
        }

        var bounds = Bounds.Of(constraint.Relation, Constraint.Tidy(-constraint.Difference.Constant / size));
        bounds = terms.Keys.All(model.Whole.Contains) ? bounds.ToWhole() : bounds;
        if (terms.Count == 1 && model.IsChanging(constraint.Cell))
        {
            Arc arc = arcs[terms.Keys.First()];
            arc.Bounds = arc.Bounds.And(bounds.Times(Math.Sign(terms.Values.First())));
            return;
        }

        var node = new Node(constraint) { Bounds = bounds };
        terms.ToList().ForEach(term => node.Join(arcs[term.Key], Math.Sign(term.Value)));
        Keep(node);
    }

    /// <summary>Keeps a node, or adds its bounds to an earlier one on the same sum. One arc's two ends are no such pair.</summary>
    private void Keep(Node node)
    {
        Node? same = node.Signs.Keys.First().Ends.Find(other => other.Signs.Count == node.Signs.Count && node.SignWithin(other) != 0
            && (node.Signs.Count > 1 || other.Origin!.Cell == node.Origin!.Cell));
        if (same is null)
        {
            nodes.Add(node);
            return;
        }

        same.Bounds = same.Bounds.And(node.Bounds.Times(node.SignWithin(same)));
        node.LeaveAll();
    }

    private static void CheckConstant(Constraint constraint)
    {
        // The two sides differ by the same for every plan.
        if (new Constraint(constraint.Cell, constraint.Difference, constraint.Relation, Linear.Zero, null).FaultOf([]) is not null)
        {
            throw new InputException(
                constraint.Cell.Place,
                $"no plan can keep Solver's constraint {constraint}, which does not depend on the changing cells",
                "Correct the formula or the constraint");
        }
    }

    private InputException Uneven(Constraint constraint)
    {
        var terms = constraint.Difference.Terms.OrderBy(term => Math.Abs(term.Value)).ToList();
        string Counted(KeyValuePair<int, decimal> term) => $"{AddressOf(term.Key)} by {Format.Number(Math.Abs(term.Value))}";
        string deed = model.Binary.Contains(terms[^1].Key) && !model.Binary.Contains(terms[0].Key)
            ? $"lets the binary cell {AddressOf(terms[^1].Key)} switch shipments on and off, as for a fixed cost"
            : $"multiplies {Counted(terms[0])} and {Counted(terms[^1])}, where a place counts every item once";
        return SheetModel.Refusal(constraint.Cell, $"the constraint on {constraint.Address} {deed}");
    }

    private string AddressOf(int variable) => Constraint.AddressOf(model.Cells[variable]);

    private void ForbidNegatives(List<string> warnings)
    {
        if (arcs.Find(arc => arc.Bounds.Least < 0) is { } negative)
        {
            throw SheetModel.Refusal(
                negative.Cell, $"{Constraint.AddressOf(negative.Cell)} may be below 0, where a lane carries goods one way");
        }

        if (model.Setup.AllowsNegatives && arcs.Find(arc => arc.Bounds.Least is null) is { } free)
        {
            warnings.Add($"Solver's model lets {free.Cell.Place} go below 0, but every shipment was kept at 0 or more.");
        }

        arcs.ForEach(arc => arc.Bounds = arc.Bounds.And(new Bounds(0, null)));
    }

    /// <summary>A network with whole amounts has a best plan in whole numbers, so only fractions can make Solver's "int" matter.</summary>
    private void CheckWholeNumbers()
    {
        Cell? fraction = nodes.Find(node => !node.Bounds.IsWhole)?.Origin!.Cell ?? arcs.Find(arc => !arc.Bounds.IsWhole)?.Cell;
        if (model.Whole.Count > 0 && fraction is { } cell)
        {
            throw SheetModel.Refusal(cell,
                $"{AddressOf(model.Whole.First())} must be whole, while the limit on {Constraint.AddressOf(cell)} has a fraction");
        }
    }

    private List<List<Node>> Align()
    {
        HashSet<Node> seen = [];
        List<List<Node>> parts = [];
        foreach (Node first in nodes.Where(node => node.Signs.Count > 0 && seen.Add(node)))
        {
            List<Node> part = [first];
            for (int at = 0; at < part.Count; at++)
            {
                AlignNeighbours(part[at], seen, part);
            }

            parts.Add([.. part.OrderBy(node => node.Origin!.Cell.Row).ThenBy(node => node.Origin!.Cell.Column)]);
        }

        return parts;
    }

    private static void AlignNeighbours(Node node, HashSet<Node> seen, List<Node> part)
    {
        foreach ((Arc arc, int sign) in node.Signs)
        {
            if (arc.Ends.Find(end => end != node) is not { } other)
            {
                continue;
            }

            bool isNew = seen.Add(other);
            part.AddRange(isNew ? [other] : []);
            if (other.Signs[arc] == sign && !isNew)
            {
                throw SheetModel.Refusal(
                    arc.Cell,
                    $"{Constraint.AddressOf(arc.Cell)} cannot leave one of {node.Origin!.Address} and {other.Origin!.Address} "
                        + "and reach the other, given the signs in the other constraints");
            }

            if (other.Signs[arc] == sign)
            {
                other.Turn();
            }
        }
    }
}

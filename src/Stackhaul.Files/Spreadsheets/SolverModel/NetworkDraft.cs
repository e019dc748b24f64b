using Stackhaul.Files.Input;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>Makes sources, hubs, destinations and lanes of a network's nodes and arcs.</summary>
internal sealed class NetworkDraft
{
    private readonly SheetModel model;
    private readonly List<Node> nodes;
    private readonly List<Arc> arcs;
    private readonly List<string> notes = [];

    public NetworkDraft(SheetModel model, Network network, SourceLayout? sourcesIn)
    {
        this.model = model;
        var labels = new Labels(model);
        labels.Name(network.Parts);
        network.Parts.ForEach(part => Direction.Settle(part, sourcesIn));
        nodes = [.. network.Parts.SelectMany(part => part)];
        arcs = network.Arcs.FindAll(arc => arc.Ends.Count > 0 && !arc.Bounds.IsZero);
        AddOpenEnds(labels);
        NodeAmounts.Settle(nodes, arcs);
        AddLeftOver();
        AddFixedPart(model.Cost.Constant + network.Arcs.Where(arc => arc.Ends.Count == 0).Sum(BestCostAlone));
        PartParallelArcs();
        Draft = MakeDraft();
    }

    private enum Role
    {
        Source,
        Hub,
        Destination,
    }

    public ProblemDraft Draft { get; }

    public IEnumerable<Arc> OpenArcs => arcs;

    /// <summary>A changing cell that no constraint ties to another.</summary>
    private static decimal BestCostAlone(Arc arc) =>
        arc.Cost * (arc.Cost >= 0 ? arc.Bounds.Least!.Value : arc.Bounds.Most ?? throw NodeAmounts.Endless(arc));

    private static Role RoleOf(Node node) =>
        node.Bounds.Most > 0 ? Role.Source
        : node.Bounds.Least < 0 ? Role.Destination
        : node.Side switch { 1 => Role.Source, -1 => Role.Destination, _ => Role.Hub };

    /// <summary>A limit that the amount at either end keeps anyway, such as an assignment's 1, is left out.</summary>
    private static decimal? CapacityOf(Arc arc, Dictionary<Node, int> sides) =>
        (sides[arc.From!] > 0 && arc.Bounds.Most >= arc.From!.Bounds.Most)
            || (sides[arc.To!] < 0 && arc.Bounds.Most >= -arc.To!.Bounds.Least)
            ? null
            : arc.Bounds.Most;

    private Node Add(string name, Bounds bounds)
    {
        nodes.Add(new Node(null) { Name = name, Bounds = bounds });
        return nodes[^1];
    }

    private void Join(Node from, Node to, decimal cost, Bounds bounds)
    {
        arcs.Add(new Arc(model.Setup.Objective, null, cost) { Bounds = bounds });
        from.Join(arcs[^1], 1);
        to.Join(arcs[^1], -1);
    }

    /// <summary>An arc in one constraint only comes from an endless supply, or goes to an endless demand.</summary>
    private void AddOpenEnds(Labels labels)
    {
        Dictionary<(string Name, int Sign), Node> ends = [];
        foreach (var group in arcs.Where(arc => arc.Ends.Count == 1)
            .GroupBy(arc => (Node: arc.Ends[0], Sign: arc.Ends[0].Signs[arc])).ToList())
        {
            bool isRow = Labels.LieInARow(group.Key.Node.Arcs(group.Key.Sign));
            foreach (Arc arc in group)
            {
                (string name, int sign) = (labels.OfOpenEnd(arc, isRow), -group.Key.Sign);
                (ends.GetValueOrDefault((name, sign)) ?? (ends[(name, sign)] = Add(name, default))).Join(arc, sign);
            }
        }
    }

    /// <summary>A node that may either send or keep goods is a source, with a free lane for what it keeps.</summary>
    private void AddLeftOver()
    {
        if (nodes.FindAll(node => node.Bounds is { Least: < 0, Most: > 0 }) is not [_, ..] keepers)
        {
            return;
        }

        Node leftOver = Add("Left over", new Bounds(keepers.Sum(node => node.Bounds.Least), 0));
        foreach (Node node in keepers)
        {
            Join(node, leftOver, 0, new Bounds(0, -node.Bounds.Least));
            node.Bounds = node.Bounds with { Least = 0 };
        }

        notes.Add($"the goods that a place may keep as shipments to {Wording.Quote(leftOver.Name)}");
    }

    /// <summary>One item on a lane of its own carries what no shipment changes, so that every total is the sheet's.</summary>
    private void AddFixedPart(decimal cost)
    {
        if (cost != 0)
        {
            string name = $"Fixed part of {Constraint.AddressOf(model.Setup.Objective)}";
            Join(Add(name, new Bounds(0, 1)), Add(name, new Bounds(-1, -1)), cost, new Bounds(0, null));
            notes.Add($"the {Format.Number(Math.Abs(cost))} that no shipment changes as one item on the lane {Wording.Quote(name)}");
        }
    }

    /// <summary>A second lane between two places, as by rail beside road, goes through a hub named after its cell.</summary>
    private void PartParallelArcs()
    {
        foreach (Arc arc in arcs.GroupBy(arc => (arc.From, arc.To)).SelectMany(same => same.Skip(1)).ToList())
        {
            (Node to, Node hub) = (arc.To!, Add($"Via {Constraint.AddressOf(arc.Cell)}", new Bounds(0, 0)));
            to.Leave(arc);
            hub.Join(arc, -1);
            Join(hub, to, 0, new Bounds(0, null));
        }
    }

    private Dictionary<Node, Role> Roles()
    {
        Dictionary<Node, Role> roles = nodes.ToDictionary(node => node, RoleOf);

        // Goods that only go round have no source or destination, but a problem has one of each.
        foreach (Role lacking in ((Role[])[Role.Source, Role.Destination]).Except(roles.Values).ToList())
        {
            roles[Add($"No {lacking.ToString().ToLowerInvariant()}", new Bounds(0, 0))] = lacking;
        }

        return roles;
    }

    /// <summary>A source and a destination may share a name only where no lane could be taken for another's.</summary>
    private void MakeNamesUnique(Dictionary<Node, Role> roles)
    {
        bool isNetwork = roles.ContainsValue(Role.Hub)
            || arcs.Exists(arc => roles[arc.From!] != Role.Source || roles[arc.To!] != Role.Destination);
        HashSet<(Role?, string)> taken = [];
        foreach (Node node in nodes)
        {
            string plain = node.Name;
            for (int tries = 1; !taken.Add((isNetwork ? null : roles[node], NameIndex.Fold(node.Name))); tries++)
            {
                node.Name = $"{plain} ({(tries == 1 && node.Origin is { } origin ? origin.Address : $"{tries + 1}")})";
            }
        }
    }

    private ProblemDraft MakeDraft()
    {
        Dictionary<Node, Role> roles = Roles();
        MakeNamesUnique(roles);
        ILookup<Role, Node> places = nodes.ToLookup(node => roles[node]);
        bool isProfit = model.Setup.Goal == Goal.Max;
        var draft = new ProblemDraft(
            model.Setup.Changing[0].Place,
            [.. places[Role.Source].Select(node => new Source(node.Name, node.Bounds.Most!.Value) { MustShip = node.Bounds.Least!.Value })],
            [.. places[Role.Destination].Select(DestinationOf)])
        {
            Hubs = [.. places[Role.Hub].Select(node => new Hub(node.Name) { Capacity = node.Throughput })],
            Options = new ProblemOptions { Measure = isProfit ? Measure.Profit : Measure.Cost },
            Origins = notes,
        };

        Dictionary<Node, int> Numbered(params Role[] order) =>
            order.SelectMany(role => places[role]).Index().ToDictionary(node => node.Item, node => node.Index);
        (var rows, var columns) = (Numbered(Role.Source, Role.Hub, Role.Destination), Numbered(Role.Destination, Role.Hub, Role.Source));
        Dictionary<Node, int> sides = nodes.ToDictionary(node => node, node => node.Side);
        var lanes = new LaneDraft(draft, arcs.Count);
        foreach (Arc arc in arcs)
        {
            (int row, int column) = (rows[arc.From!], columns[arc.To!]);
            lanes.TryAdd(row, column, isProfit ? -arc.Cost : arc.Cost);
            if (CapacityOf(arc, sides) is { } most)
            {
                lanes.SetCapacity(row, column, most);
            }

            if (arc.Bounds.Least is > 0 and var least)
            {
                lanes.SetMinimum(row, column, least);
            }
        }

        lanes.Finish(draft.Place);
        return draft;
    }

    private static Destination DestinationOf(Node node) =>
        new(node.Name, 0 - node.Bounds.Most!.Value) { UpTo = node.Bounds.Least < node.Bounds.Most ? -node.Bounds.Least : null };
}

using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>A variable, on its way to being a lane.</summary>
/// <param name="cell">Its changing cell, or the cell of the total that it stands for.</param>
/// <param name="variable">Null for a total.</param>
/// <param name="cost">What each item adds to the cost.</param>
internal sealed class Arc(Cell cell, int? variable, decimal cost)
{
    public Cell Cell => cell;

    public int? Variable => variable;

    public decimal Cost => cost;

    public Bounds Bounds { get; set; }

    /// <summary>The nodes that count it. In a network there are two at most.</summary>
    public List<Node> Ends { get; } = [];

    public Node? From => Ends.Find(node => node.Signs[this] > 0);

    public Node? To => Ends.Find(node => node.Signs[this] < 0);
}

/// <summary>Bounds on a sum of arcs, each with a sign, on its way to being a place: what leaves it, minus what arrives.</summary>
/// <param name="origin">The first constraint that states it; null for a place that no constraint is about.</param>
internal sealed class Node(Constraint? origin)
{
    public Constraint? Origin => origin;

    public Dictionary<Arc, int> Signs { get; } = [];

    public Bounds Bounds { get; set; }

    /// <summary>For a node that keeps nothing, the most that may pass through.</summary>
    public decimal? Throughput { get; set; }

    public string Name { get; set; } = "";

    /// <summary>1 if arcs only leave it, −1 if they only arrive, and otherwise 0.</summary>
    public int Side => Signs.ContainsValue(-1) ? (Signs.ContainsValue(1) ? 0 : -1) : 1;

    public IEnumerable<Arc> Arcs(int sign) => Signs.Where(entry => entry.Value == sign).Select(entry => entry.Key);

    public void Join(Arc arc, int sign)
    {
        Signs[arc] = sign;
        arc.Ends.Add(this);
    }

    public void Leave(Arc arc)
    {
        Signs.Remove(arc);
        arc.Ends.Remove(this);
    }

    public void LeaveAll() => Signs.Keys.ToList().ForEach(Leave);

    /// <summary>Says the same with every sign turned.</summary>
    public void Turn()
    {
        Bounds = Bounds.Times(-1);
        Signs.Keys.ToList().ForEach(arc => Signs[arc] = -Signs[arc]);
    }

    /// <summary>1 or −1 if this sum, times that, is a part of another's; otherwise 0.</summary>
    public int SignWithin(Node other)
    {
        int Product(KeyValuePair<Arc, int> entry) => entry.Value * other.Signs.GetValueOrDefault(entry.Key);
        int sign = other == this || Signs.Count > other.Signs.Count ? 0 : Product(Signs.First());
        return sign != 0 && Signs.All(entry => Product(entry) == sign) ? sign : 0;
    }
}

/// <summary>Arcs that each leave at most one node and reach at most one.</summary>
/// <param name="Arcs">All of them.</param>
/// <param name="Parts">The nodes, in groups that no arc joins. Each group would do as well with all its arcs reversed.</param>
internal sealed record Network(List<Arc> Arcs, List<List<Node>> Parts);

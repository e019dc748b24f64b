using System.Text.Json;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Exchange;

/// <summary>A node of a DIMACS file, and what the file says of it.</summary>
internal sealed class DimacsNode(int number)
{
    public int Number => number;

    public string? Name { get; set; }

    /// <summary>Its supply, or minus its demand; null if it has no n line.</summary>
    public decimal? Flow { get; set; }

    /// <summary>The role that a comment gives it, as one of the <see cref="DimacsNotes"/>.</summary>
    public string? NotedRole { get; set; }

    public bool Sends { get; set; }

    public bool Receives { get; set; }

    /// <summary>The capacity of its arc to the spare node, if it has one.</summary>
    public decimal? ToSpare { get; set; }

    /// <summary>Its index among the places of its role.</summary>
    public int Index { get; set; }

    /// <summary>Its amount tells, or else a comment, or else its arcs. Null if nothing does. Ask only once the survey is over.</summary>
    public string? Role => field ??= (Flow, Sends, Receives) switch
    {
        _ when NotedRole == DimacsNotes.Spare => NotedRole,
        ( > 0, _, _) => DimacsNotes.Source,
        ( < 0, _, _) => DimacsNotes.Destination,
        _ when NotedRole is not null => NotedRole,
        (_, true, true) => DimacsNotes.Hub,
        (_, true, false) => DimacsNotes.Source,
        (_, false, true) => DimacsNotes.Destination,
        _ => null,
    };
}

/// <summary>The first pass over a DIMACS file: it finds the nodes and the units, and counts the arcs.</summary>
internal sealed class DimacsSurvey
{
    /// <summary>Its n lines only list the sources, its arcs have only costs, and every amount is 1.</summary>
    private const string Assignment = "asn";

    private readonly Dictionary<int, DimacsNode> nodes = [];
    private string kind = "";

    public IEnumerable<DimacsNode> Nodes => nodes.Values;

    /// <summary>What the p line says; null until it has come.</summary>
    public (int Nodes, int Arcs)? Declared { get; private set; }

    public long Arcs { get; private set; }

    public decimal Unit { get; private set; } = 1;

    public decimal CostUnit { get; private set; } = 1;

    public Measure Measure { get; private set; }

    public DimacsNode? Spare { get; private set; }

    public void Read(DimacsLines lines)
    {
        switch (lines.Word())
        {
            case ['c', ..] when !lines.Line.StartsWith(DimacsNotes.Prefix, StringComparison.Ordinal):
                break;
            case "p" when Declared is null:
                Declared = (kind = lines.Word().ToString()) is "min" or Assignment
                    ? (lines.Count("the number of nodes", 0, int.MaxValue), lines.Count("the number of arcs", 0, int.MaxValue))
                    : throw lines.Fault(
                        "this is not a minimum-cost flow problem or an assignment", "Give a file that starts with: p min NODES ARCS");
                lines.End();
                break;
            case "c" when Declared is not null:
                ReadNote(lines);
                break;
            case "n" when Declared is not null:
                ReadFlow(lines);
                break;
            case "a" when Declared is not null:
                ReadArc(lines);
                break;
            default:
                throw lines.Fault(
                    $"the line {Quote(lines.Line)} does not belong here",
                    "Write one p line, then n lines and a lines; a comment starts with c");
        }
    }

    public DimacsNode NextNode(DimacsLines lines)
    {
        int number = lines.Count("a node's number", 1, Declared.GetValueOrDefault().Nodes);
        return nodes.TryGetValue(number, out DimacsNode? node) ? node : nodes[number] = new DimacsNode(number);
    }

    /// <summary>Reads the rest of an a line. As in LEMON, a negative capacity below the least flow is none.</summary>
    public (decimal Least, decimal? Most, decimal Cost) ReadFigures(DimacsLines lines)
    {
        (decimal least, decimal most) = kind == Assignment ? (0, -1)
            : (lines.Number("the arc's least flow", Unit), lines.Number("the arc's capacity", Unit));
        decimal cost = lines.Number("the arc's cost", CostUnit);
        lines.End();
        return (least, most < 0 && most < least ? null : most, cost);
    }

    private static string ReadName(DimacsLines lines)
    {
        try
        {
            using var name = JsonDocument.Parse(lines.Rest.ToString());
            return name.RootElement.GetString() ?? "";
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            throw lines.Fault($"the name {Quote(lines.Rest.ToString())} is not a JSON string", "Put it in double quotes");
        }
    }

    private static decimal ReadUnit(DimacsLines lines) =>
        lines.Number("the unit") is > 0 and var step ? step : throw lines.Fault("the unit is not above 0", "Write one such as 1 or 0.01");

    private void ReadNote(DimacsLines lines)
    {
        const string moveUp = "Move it up, to just after the p line";
        lines.Word();
        string note = lines.Word().ToString();
        switch (note)
        {
            case DimacsNotes.Unit:
                Unit = nodes.Count == 0 ? ReadUnit(lines) : throw lines.Fault("the unit comes after the first node", moveUp);
                break;
            case DimacsNotes.CostUnit:
                CostUnit = ReadUnit(lines);
                break;
            case DimacsNotes.Profit or DimacsNotes.Distance:
                Measure = note == DimacsNotes.Profit ? Measure.Profit : Measure.Distance;
                break;
            case DimacsNotes.Spare:
                Spare = Spare is null
                    ? NextNode(lines)
                    : throw lines.Fault("a second node is marked as the spare one", "Keep one such comment");
                Spare.NotedRole = Spare.Receives ? throw lines.Fault("the spare node is marked after its arcs", moveUp) : note;
                break;
            case DimacsNotes.Source or DimacsNotes.Hub or DimacsNotes.Destination:
                DimacsNode node = NextNode(lines);
                (node.NotedRole, node.Name) = (node == Spare ? node.NotedRole : note, ReadName(lines));
                break;
        }
    }

    private void ReadFlow(DimacsLines lines)
    {
        DimacsNode node = NextNode(lines);
        decimal flow = kind == Assignment ? 1 : lines.Number("the node's flow", Unit);
        lines.End();
        node.Flow = node.Flow is null ? flow : throw lines.Fault($"node {Show(node.Number)} has a second n line", "Keep one");
    }

    private void ReadArc(DimacsLines lines)
    {
        (DimacsNode from, DimacsNode to) = (NextNode(lines), NextNode(lines));
        Arcs++;
        to.Flow ??= kind == Assignment ? -1 : null;
        if (to == Spare)
        {
            from.ToSpare = ReadFigures(lines) is (0, var most, 0)
                ? most ?? Math.Abs(to.Flow ?? 0)
                : throw lines.Fault(
                    "unshipped stock has a cost or a least flow here",
                    "Make both 0, or remove the comment that marks the spare node");
            return;
        }

        // A least flow below 0 lets goods run against the arc.
        bool runsBothWays = lines.Rest is ['-', ..];
        (from.Sends, to.Receives) = (true, true);
        (from.Receives, to.Sends) = (from.Receives || runsBothWays, to.Sends || runsBothWays);
    }
}

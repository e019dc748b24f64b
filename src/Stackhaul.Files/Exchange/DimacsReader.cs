using System.Text.Json;
using Stackhaul.Files.Input;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Exchange;

/// <summary>
/// Reads a DIMACS minimum-cost flow in which every arc runs from a source to a destination, and no capacity binds.
/// A first pass finds the places, so that a second can put the arcs straight into a table of the right size.
/// </summary>
internal sealed class DimacsReader(InputFile file, ReadOptions options)
{
    private readonly Dictionary<int, Node> nodes = [];

    // For each lane that has several arcs, the cheapest one's cost.
    private readonly Dictionary<(int Source, int Destination), decimal> parallel = [];

    private (int Nodes, int Arcs)? declared;
    private long arcs;
    private decimal? unit;
    private decimal costUnit = 1;
    private int spare;

    public ProblemDraft Read()
    {
        ForEachLine(Survey);
        if (declared?.Arcs != arcs)
        {
            throw declared is { Arcs: var promised }
                ? new InputException(file.Name, $"the p line promises {Count(promised, "arc")}, but there are {Show(arcs)}", "Check that the file is whole, and correct the p line")
                : new InputException(file.Name, "there is no problem line", "Start the file with: p min NODES ARCS");
        }

        (List<Node> sources, List<Node> destinations) = (Places(areSources: true), Places(areSources: false));
        LaneTableBuilder cost = Limits.NewTable(file.Name, sources.Count, destinations.Count);
        ForEachLine(lines => ReadArc(lines, cost, findingCheapest: false));
        if (parallel.Count > 0)
        {
            ForEachLine(lines => ReadArc(lines, cost, findingCheapest: true));
        }

        return new ProblemDraft(
            file.Name,
            sources.ConvertAll(node => new Source(node.Name, node.Amount)),
            destinations.ConvertAll(node => new Destination(node.Name, node.Amount)),
            cost.Build())
        {
            Options = new ProblemOptions { Unit = unit == 1 ? null : unit },
            Origins = [$"a DIMACS network from {file.Name}"],
            Warnings = parallel.Count > 0 ? [$"{file.Name} has several arcs for {Count(parallel.Count, "lane")}. The cheapest counts."] : [],
        };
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

    private void ForEachLine(Action<DimacsLines> read) => file.Read(stream =>
    {
        using var text = new StreamReader(stream, TextEncodings.Detect(stream, options), detectEncodingFromByteOrderMarks: false, 1 << 16);
        var lines = new DimacsLines(file.Name, text);
        while (lines.Next())
        {
            read(lines);
        }

        return true;
    });

    private List<Node> Places(bool areSources)
    {
        List<Node> places = [.. nodes.Values.Where(node => node.IsSource == areSources && node.Number != spare).OrderBy(node => node.Number)];
        for (int index = 0; index < places.Count; index++)
        {
            places[index].Index = index;
        }

        return places;
    }

    private void Survey(DimacsLines lines)
    {
        switch (lines.Word())
        {
            case ['c', ..] when !lines.Line.StartsWith(DimacsNotes.Prefix, StringComparison.Ordinal):
                break;
            case "p" when declared is null:
                declared = lines.Word() is "min"
                    ? (lines.Count("the number of nodes", 0, int.MaxValue), lines.Count("the number of arcs", 0, int.MaxValue))
                    : throw lines.Fault("this is not a minimum-cost flow problem", "Give a file that starts with: p min NODES ARCS");
                lines.End();
                break;
            case "c" when declared is not null:
                ReadNote(lines);
                break;
            case "n" when declared is not null:
                ReadAmount(lines);
                break;
            case "a" when declared is not null:
                Cast(lines, NextNode(lines), asSource: true);
                Cast(lines, NextNode(lines), asSource: false);
                arcs++;
                break;
            default:
                throw lines.Fault($"the line {Quote(lines.Line)} does not belong here", "Write one p line, then n lines and a lines; a comment starts with c");
        }
    }

    private void ReadNote(DimacsLines lines)
    {
        lines.Word();
        switch (lines.Word())
        {
            case DimacsNotes.Unit:
                unit = nodes.Count == 0 ? ReadUnit(lines) : throw lines.Fault("the unit comes after the first node", "Move it up, to just after the p line");
                break;
            case DimacsNotes.CostUnit:
                costUnit = ReadUnit(lines);
                break;
            case DimacsNotes.Spare:
                spare = Cast(lines, NextNode(lines), asSource: false).Number;
                break;
            case DimacsNotes.Source:
                Cast(lines, NextNode(lines), asSource: true).Name = ReadName(lines);
                break;
            case DimacsNotes.Destination:
                Cast(lines, NextNode(lines), asSource: false).Name = ReadName(lines);
                break;
        }
    }

    private void ReadAmount(DimacsLines lines)
    {
        Node node = NextNode(lines);
        decimal flow = lines.Number("the node's flow", unit ?? 1);
        lines.End();
        if (node.HasAmount)
        {
            throw lines.Fault($"node {Show(node.Number)} has a second n line", "Keep one");
        }

        (node.Amount, node.HasAmount) = (Math.Abs(flow), true);
        if (flow != 0)
        {
            Cast(lines, node, asSource: flow > 0);
        }
    }

    private Node NextNode(DimacsLines lines)
    {
        int number = lines.Count("a node's number", 1, declared.GetValueOrDefault().Nodes);
        return nodes.TryGetValue(number, out Node? node) ? node : nodes[number] = new Node(number);
    }

    private static Node Cast(DimacsLines lines, Node node, bool asSource) => (node.IsSource ??= asSource) == asSource
        ? node
        : throw lines.Fault(
            $"node {Show(node.Number)} both sends and receives, so this is not a transportation problem",
            "Give a network in which every arc runs from a supply to a demand");

    private void ReadArc(DimacsLines lines, LaneTableBuilder table, bool findingCheapest)
    {
        if (lines.Word() is not "a")
        {
            return;
        }

        (Node from, Node to) = (NextNode(lines), NextNode(lines));
        (decimal least, decimal capacity) = (lines.Number("the arc's least flow"), lines.Number("the arc's capacity", unit ?? 1));
        decimal cost = lines.Number("the arc's cost", costUnit);
        lines.End();

        // LEMON writes a negative capacity for an unlimited one, and a capacity of 0 closes the lane.
        decimal most = Math.Min(from.Amount, to.Amount);
        if (least != 0 || (capacity > 0 && capacity < most))
        {
            throw lines.Fault(
                $"the arc must carry from {Show(least)} to {Show(capacity)}, but lanes have no limits of their own",
                $"Give it a least flow of 0, and a capacity of at least {Show(most)}");
        }

        if (to.Number == spare)
        {
            _ = cost == 0 ? 0 : throw lines.Fault("unshipped stock has a cost here", "Make it 0, or remove the comment that marks the spare node");
        }
        else if (capacity != 0 || most == 0)
        {
            Keep(table, (from.Index, to.Index), cost, findingCheapest);
        }
    }

    private void Keep(LaneTableBuilder table, (int Source, int Destination) lane, decimal cost, bool findingCheapest)
    {
        if (findingCheapest ? parallel.ContainsKey(lane) : table.IsOpen(lane.Source, lane.Destination))
        {
            cost = parallel[lane] = Math.Min(cost, parallel.GetValueOrDefault(lane, cost));
        }

        table.Set(lane.Source, lane.Destination, cost);
    }

    private sealed class Node(int number)
    {
        public int Number => number;

        public string Name { get; set; } = "Node " + Show(number);

        /// <summary>Null until its amount or an arc tells.</summary>
        public bool? IsSource { get; set; }

        public bool HasAmount { get; set; }

        public decimal Amount { get; set; }

        /// <summary>Its row or column in the table.</summary>
        public int Index { get; set; }
    }
}

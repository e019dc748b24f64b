using System.Xml.Linq;

namespace Stackhaul.Bench.Results;

/// <summary>A dot plot of solve times on a logarithmic axis. Shape, not only colour, tells the solvers apart.</summary>
internal sealed class Chart
{
    private const int Width = 820, Left = 210, Right = 730, Top = 64, RowHeight = 20;
    private const string Style = """
        text { font: 12px system-ui, sans-serif; fill: #1f2328 } .title { font-weight: 600 } .end { text-anchor: end } .middle { text-anchor: middle }
        .page { fill: #fff } .grid { stroke: #d8dee4 } .link { stroke: #afb8c1; stroke-width: 2 }
        .ours { fill: #0969da } .peer { fill: #bc4c00 } .stopped { fill: #fff; stroke-width: 2 } .ours.stopped { stroke: #0969da } .peer.stopped { stroke: #bc4c00 }
        """;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly XElement root = new(Svg + "svg");
    private readonly int lowestPower;
    private readonly int highestPower;

    private Chart(double[] seconds) =>
        (lowestPower, highestPower) = ((int)Math.Floor(Math.Log10(seconds.Min())), (int)Math.Floor(Math.Log10(seconds.Max())) + 1);

    public static XElement Draw(IReadOnlyList<(string Title, List<Comparison> Rows)> groups)
    {
        var chart = new Chart(
            [.. groups.SelectMany(group => group.Rows).SelectMany(row => new[] { row.Ours.CountedSeconds, row.Peer.CountedSeconds })]);
        int y = Top;
        chart.DrawFrame(height: Top + (groups.Sum(group => group.Rows.Count + 1) * RowHeight) + 10);
        foreach ((string title, List<Comparison> rows) in groups)
        {
            chart.Text(12, y += RowHeight, "title", title);
            rows.ForEach(row => chart.DrawRow(row, y += RowHeight));
        }

        return chart.root;
    }

    private double X(double seconds) =>
        Math.Round(Left + ((Right - Left) * (Math.Log10(seconds) - lowestPower) / (highestPower - lowestPower)), 1);

    private void DrawFrame(int height)
    {
        root.Add(
            new XAttribute("viewBox", $"0 0 {Width} {height}"),
            new XAttribute("width", Width),
            new XAttribute("role", "img"),
            new XElement(Svg + "title", "Time to a proved optimum: Stackhaul and the fastest peer on each case"),
            new XElement(Svg + "style", Style));
        Add("rect", "page", ("width", Width), ("height", height));
        Text(12, 24, "title", "Time to a proof, one thread");
        Mark(Left + 20, 20, isOurs: true, proved: true);
        Text(Left + 32, 24, "", "Stackhaul");
        Mark(Left + 130, 20, isOurs: false, proved: true);
        Text(Left + 142, 24, "", "Fastest peer");
        Mark(Left + 255, 20, isOurs: false, proved: false);
        Text(Left + 267, 24, "", "Hollow: stopped without a proof");
        Text(Width - 12, Top - 10, "end title", "Ratio");
        for (int power = lowestPower; power <= highestPower; power++)
        {
            double seconds = Math.Pow(10, power);
            Add("line", "grid", ("x1", X(seconds)), ("x2", X(seconds)), ("y1", Top - 4), ("y2", height - 6));
            Text(X(seconds), Top - 10, "middle", power < 0 ? $"{seconds * 1000:0.###} ms" : $"{seconds} s");
        }
    }

    private void DrawRow(Comparison row, int baseline)
    {
        (double ours, double peer, int y) = (X(row.Ours.CountedSeconds), X(row.Peer.CountedSeconds), baseline - 4);
        Text(24, baseline, "", Cases.Title(row.Ours.Job.Case));
        Add("line", "link", ("x1", ours), ("x2", peer), ("y1", y), ("y2", y));
        Mark(peer, y, isOurs: false, row.Peer.Proved);
        Mark(ours, y, isOurs: true, row.Ours.Proved);
        Text(Width - 12, baseline, "end", Table.Ratio(row.Peer, row.Ours));
    }

    private void Mark(double x, int y, bool isOurs, bool proved) => _ = isOurs
        ? Add("circle", proved ? "ours" : "ours stopped", ("cx", x), ("cy", y), ("r", 5))
        : Add("path", proved ? "peer" : "peer stopped", ("d", $"M{x} {y - 6}l6 6-6 6-6-6z"));

    private void Text(double x, int y, string style, string text) => Add("text", style, ("x", x), ("y", y)).Add(text);

    private XElement Add(string shape, string style, params (string Name, object Value)[] attributes)
    {
        var element = new XElement(
            Svg + shape, new XAttribute("class", style), attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
        root.Add(element);
        return element;
    }
}

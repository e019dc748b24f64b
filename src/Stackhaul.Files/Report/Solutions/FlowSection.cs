using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>
/// Ribbons from sources to destinations, in a panel for each party or stage, and on one scale. The names are ordinary text beside the picture,
/// so the browser fits them in any script and at any width.
/// </summary>
internal static class FlowSection
{
    private const int MostPanels = 6;
    private const double LeastRow = 36;
    private const double TwoLineRow = 52;
    private const double RowGap = 8;
    private const double ThickestRow = 96;
    private const double ThickestPanel = 340;
    private const double ThinnestRibbon = 1;

    public static Section? Of(PlanFacts plan)
    {
        var groups = new FlowGroups(plan);
        Part[] all = [.. PartsOf(plan).Where(part => part.Legs.Count > 0)];
        Part[] parts = Shortlist.Of(all, MostPanels, part => part.Quantity);
        if (parts.Length == 0)
        {
            return null;
        }

        Dictionary<Part, Flow[]> flows = parts.ToDictionary(part => part, part => groups.Of(part.Legs));
        double pixelsPerItem = flows.Values.Min(PixelsPerItem);
        Html Pair(Part[] pair)
        {
            double height = pair.Max(part =>
                Math.Max(Height(Rows(flows[part], flow => flow.From), pixelsPerItem), Height(Rows(flows[part], flow => flow.To), pixelsPerItem)));
            return $"""
                <div class="pair">{pair.Select(part => Html.Of($"""
                    <div class="panel {part.Style}">{Caption(plan.Terms, part)}{Panel(flows[part], pixelsPerItem, height)}</div>
                    """))}</div>
                """;
        }

        return new Section("flows", "Flows", "Who ships what", $"""
            <p>The wider the ribbon, the more it carries. {Legend([.. flows.Values.SelectMany(panel => panel)])}
            {(parts.Length < all.Length ? $"These are the {parts.Length} largest of the {Format.Number(all.Length)} who ship." : "")}</p>
            <figure class="pickable">{parts.Chunk(2).Select(Pair)}</figure>
            """);
    }

    /// <summary>A panel for you and each carrier; in a network, for each kind of place that sends goods.</summary>
    private static IEnumerable<Part> PartsOf(PlanFacts plan)
    {
        if (plan.Problem.IsNetwork)
        {
            return plan.Legs.GroupBy(
                leg => leg.From.Noun,
                (noun, legs) => new Part($"The {noun}s {(noun == "source" ? "send" : "pass on")}", "own", [.. legs]));
        }

        bool inTurn = plan.Yours.Legs.Count > 0 && plan.Yours.Legs.Count < plan.Legs.Count;
        Html Title(Share share) => share.IsYours
            ? Html.Of($"{(inTurn ? "First, you" : "You")} ship")
            : $"{share.Subject} {(inTurn ? "then " : "")}ships";
        return plan.Shares.Select(share => new Part(Title(share), Parties.StyleOf(share), share.Legs));
    }

    private static string Legend(Flow[] flows)
    {
        string merged = (flows.Any(flow => flow.From.Places > 1), flows.Any(flow => flow.To.Places > 1)) switch
        {
            (true, true) => "To stay legible, places are grouped: on the left in the order given, and on the right by who sends them most.",
            (true, false) => "To stay legible, places on the left are grouped in the order given.",
            (false, true) => "To stay legible, places on the right are grouped by who sends them most.",
            _ => "",
        };
        return (flows.Any(flow => flow.IsFull) ? "A dark outline marks a full lane. " : "") + merged;
    }

    private static double PixelsPerItem(Flow[] flows)
    {
        double largest = Rows(flows, flow => flow.From).Concat(Rows(flows, flow => flow.To)).Max(row => row.Quantity.Rough);
        return Math.Min(ThickestRow / largest, ThickestPanel / flows.Sum(flow => flow.Quantity.Rough));
    }

    private static Html Caption(Terms terms, Part part) => $"""
        <h3 class="party {part.Style}">{part.Title} {part.Quantity}</h3>
        <p class="note">This takes {Wording.Count(part.Legs.Count, "lane")}, and {terms.ComesTo(Exact.Sum(part.Legs, leg => leg.Cost))}.</p>
        """;

    private static Html Panel(Flow[] flows, double pixelsPerItem, double height)
    {
        Row[] sources = Rows(flows, flow => flow.From);
        Stack(sources, pixelsPerItem, height);
        Dictionary<FlowEnd, Row> left = sources.ToDictionary(row => row.End);

        // Each destination sits near the sources that feed it, so that few ribbons cross.
        double Pull(Row row) =>
            flows.Where(flow => flow.To == row.End).Sum(flow => left[flow.From].Top * flow.Quantity.Rough) / row.Quantity.Rough;
        Row[] destinations = [.. Rows(flows, flow => flow.To).OrderBy(row => Math.Round(Pull(row), 3)).ThenBy(row => row.End.Places)];
        Stack(destinations, pixelsPerItem, height);
        Dictionary<FlowEnd, Row> right = destinations.ToDictionary(row => row.End);

        Html ribbons = Html.Empty;
        foreach (Flow flow in flows.OrderBy(flow => left[flow.From].Top).ThenBy(flow => right[flow.To].Top))
        {
            double thickness = flow.Quantity.Rough * pixelsPerItem, drawn = Math.Max(thickness, ThinnestRibbon);
            double start = left[flow.From].Attach(thickness), end = right[flow.To].Attach(thickness);
            ribbons.Add($"""
                <path{Html.If(flow.IsFull, $" class=\"full\"")} data-from="{flow.From.Id}" data-to="{flow.To.Id}" data-quantity="{flow.Quantity}"
                  d="M0 {start}C50 {start} 50 {end} 100 {end}v{drawn}C50 {end + drawn} 50 {start + drawn} 0 {start + drawn}z"/>
                """);
        }

        return $"""
            <div class="flows" style="height:{height}px">
            <div class="ends from">{sources.Select(Label)}</div>
            <svg viewBox="0 0 100 {height}" preserveAspectRatio="none" role="img" aria-label="Ribbons from sources to destinations">{ribbons}</svg>
            <div class="ends to">{destinations.Select(Label)}</div>
            </div>
            """;
    }

    private static Html Label(Row row) => $"""
        <button type="button"{Html.If(row.Room >= TwoLineRow, $" class=\"tall\"")} data-place="{row.End.Id}" data-name="{row.End.Name}" title="{row.End.Name}"
          style="top:{row.Top}px;height:{row.Room}px;--thickness:{Math.Max(row.Thickness, 2)}px"><bdi>{row.End.Name}</bdi><small>{row.Quantity}</small></button>
        """;

    private static Row[] Rows(Flow[] flows, Func<Flow, FlowEnd> end) =>
        [.. flows.GroupBy(end).Select(group => new Row(group.Key, Exact.Sum(group, flow => flow.Quantity)))];

    private static double RoomFor(Row row, double pixelsPerItem) => Math.Max(LeastRow, (row.Quantity.Rough * pixelsPerItem) + RowGap);

    private static double Height(Row[] rows, double pixelsPerItem) => Math.Ceiling(rows.Sum(row => RoomFor(row, pixelsPerItem)));

    /// <summary>Spreads rows evenly down a panel.</summary>
    private static void Stack(Row[] rows, double pixelsPerItem, double height)
    {
        double top = 0, spare = (height - Height(rows, pixelsPerItem)) / rows.Length;
        foreach (Row row in rows)
        {
            (row.Top, row.Room, row.Thickness) = (top, RoomFor(row, pixelsPerItem) + spare, row.Quantity.Rough * pixelsPerItem);
            top += row.Room;
        }
    }

    /// <summary>The legs of one panel.</summary>
    private sealed record Part(Html Title, string Style, IReadOnlyList<Leg> Legs)
    {
        public Exact Quantity { get; } = Exact.Sum(Legs, leg => leg.Quantity);
    }

    private sealed class Row(FlowEnd end, Exact quantity)
    {
        private double attached;

        public FlowEnd End => end;

        public Exact Quantity => quantity;

        public double Top { get; set; }

        public double Room { get; set; }

        public double Thickness { get; set; }

        /// <summary>Gives the next ribbon its place, below those before it.</summary>
        public double Attach(double thickness)
        {
            attached += thickness;
            return Top + ((Room - Thickness) / 2) + attached - thickness;
        }
    }
}

using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>
/// Ribbons from sources to destinations, in a panel for each party and on one scale. The names are ordinary text beside the picture,
/// so the browser fits them in any script and at any width.
/// </summary>
internal static class FlowSection
{
    private const double LeastRow = 36;
    private const double TwoLineRow = 52;
    private const double RowGap = 8;
    private const double ThickestRow = 96;
    private const double ThickestPanel = 340;
    private const double ThinnestRibbon = 1;

    public static Section? Of(Ledger ledger)
    {
        var groups = new FlowGroups(ledger);
        (Party Party, Flow[] Flows)[] panels = [.. Enum.GetValues<Party>().Select(party => (party, groups.Of(party))).Where(panel => panel.Item2.Length > 0)];
        if (panels.Length == 0)
        {
            return null;
        }

        double pixelsPerItem = panels.Min(panel => PixelsPerItem(panel.Flows));
        double height = panels.Max(panel =>
            Math.Max(Height(Rows(panel.Flows, flow => flow.From), pixelsPerItem), Height(Rows(panel.Flows, flow => flow.To), pixelsPerItem)));
        Flow[] all = [.. panels.SelectMany(panel => panel.Flows)];
        string merged = (all.Any(flow => flow.From.Places > 1), all.Any(flow => flow.To.Places > 1)) switch
        {
            (true, true) => "To stay legible, sources are grouped in the order given, and destinations by the group that sends them most.",
            (true, false) => "To stay legible, sources are grouped in the order given.",
            (false, true) => "To stay legible, destinations are grouped by the source that sends them most.",
            _ => "",
        };
        return new Section("flows", "Flows", "Who ships what", $"""
            <p>The wider the ribbon, the more it carries. {merged}</p>
            <figure class="pickable">
            <div class="pair">{panels.Select(panel => Html.Of($"""
                <div class="panel {Ledger.StyleOf(panel.Party)}">{Caption(ledger, panel.Party, panels.Length)}{Panel(panel.Flows, pixelsPerItem, height)}</div>
                """))}</div>
            </figure>
            """);
    }

    private static double PixelsPerItem(Flow[] flows)
    {
        double largest = Rows(flows, flow => flow.From).Concat(Rows(flows, flow => flow.To)).Max(row => row.Quantity.Rough);
        return Math.Min(ThickestRow / largest, ThickestPanel / flows.Sum(flow => flow.Quantity.Rough));
    }

    private static Html Caption(Ledger ledger, Party party, int panels)
    {
        Shipment[] shipments = [.. ledger.ShipmentsOf(party)];
        string title = party == Party.Leader
            ? panels == 1 ? "You ship" : "First, you ship"
            : panels == 1 ? "The carrier ships" : "Then the carrier ships";
        return $"""
            <h3 class="party {Ledger.StyleOf(party)}">{title} {Exact.Sum(shipments, shipment => shipment.Quantity)}</h3>
            <p class="note">On {Wording.Count(shipments.Length, "lane")}, at a cost to you of {ledger.Money(Exact.Sum(shipments, ledger.CostOf))}.</p>
            """;
    }

    private static Html Panel(Flow[] flows, double pixelsPerItem, double height)
    {
        Row[] sources = Rows(flows, flow => flow.From);
        Stack(sources, pixelsPerItem, height);
        Dictionary<FlowEnd, Row> rowOf = sources.ToDictionary(row => row.End);

        // Each destination sits near the sources that feed it, so that few ribbons cross.
        double Pull(Row row) => flows.Where(flow => flow.To == row.End).Sum(flow => rowOf[flow.From].Top * flow.Quantity.Rough) / row.Quantity.Rough;
        Row[] destinations = [.. Rows(flows, flow => flow.To).OrderBy(row => Math.Round(Pull(row), 3)).ThenBy(row => row.End.Places)];
        Stack(destinations, pixelsPerItem, height);
        Array.ForEach(destinations, row => rowOf[row.End] = row);

        Html ribbons = Html.Empty;
        foreach (Flow flow in flows.OrderBy(flow => rowOf[flow.From].Top).ThenBy(flow => rowOf[flow.To].Top))
        {
            double thickness = flow.Quantity.Rough * pixelsPerItem, drawn = Math.Max(thickness, ThinnestRibbon);
            double start = rowOf[flow.From].Attach(thickness), end = rowOf[flow.To].Attach(thickness);
            ribbons.Add($"""
                <path data-from="{flow.From.Id}" data-to="{flow.To.Id}" data-quantity="{flow.Quantity}"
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

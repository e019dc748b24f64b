using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The sections that go through the sources, the hubs or the destinations one by one.</summary>
internal static class PlaceSections
{
    /// <summary>What each source ships and keeps, in a problem with no carrier.</summary>
    public static Section Stock(PlanFacts plan)
    {
        IReadOnlyList<Source> sources = plan.Problem.Sources;
        Site[] shown = Shortlist.Of(plan.Sources, Shortlist.MostPlaces, site => sources[site.Index].Supply);
        var scale = new Scale([0, .. shown.Select(site => (Exact)sources[site.Index].Supply)]);
        Html table = new Table<Site>(shown)
            .Text("Source", site => Words.Name(site.Name))
            .Figures(plan.Terms.WithRateUnit("Cost per item"), site => sources[site.Index].Cost).OnlyIf(sources.Any(source => source.Cost != 0))
            .Figures("Holds", site => sources[site.Index].Supply)
            .Figures("Must ship", site => sources[site.Index].MustShip).OnlyIf(sources.Any(source => source.MustShip > 0))
            .Figures("Ships", site => site.NetSent, strong: true)
            .Figures("Stays in stock", site => plan.Plan.Unshipped[site.Index])
            .Picture("Shipped, of its stock", site => Bars.Part(scale, site.NetSent, sources[site.Index].Supply, "own"))
            .ToHtml("Sources");
        return new Section(
            "sources",
            "Sources",
            "What each source ships",
            $"{table}{Shortlist.Note(shown.Length, sources.Count, "sources: the largest")}");
    }

    public static Section? Hubs(PlanFacts plan)
    {
        IReadOnlyList<Hub> hubs = plan.Problem.Hubs;
        Site[] shown = Shortlist.Of(plan.Hubs, Shortlist.MostPlaces, site => site.Received);
        Exact Room(Site site) => hubs[site.Index].Capacity ?? site.Received;
        var scale = new Scale([0, .. shown.Select(Room)]);
        Html table = new Table<Site>(shown)
            .Text("Hub", site => $"{Words.Name(site.Name)}{Words.Tag(plan.IsFull(site) ? "full" : null)}")
            .Figures(plan.Terms.WithRateUnit("Cost per item"), site => hubs[site.Index].Cost).OnlyIf(hubs.Any(hub => hub.Cost != 0))
            .Figures("Capacity", site => hubs[site.Index].Capacity).OnlyIf(hubs.Any(hub => hub.Capacity is not null))
            .Figures("Passes on", site => site.Received, strong: true)
            .Picture("", site => Bars.Part(scale, site.Received, Room(site), "own"))
            .ToHtml("Hubs");
        return hubs.Count == 0
            ? null
            : new Section(
                "hubs",
                "Hubs",
                "What each hub passes on",
                $"{table}{Shortlist.Note(shown.Length, hubs.Count, "hubs: the busiest")}");
    }

    /// <summary>What the destinations get that may take more than their demand.</summary>
    public static Section? Deliveries(PlanFacts plan)
    {
        IReadOnlyList<Destination> destinations = plan.Problem.Destinations;
        Site[] shown = Shortlist.Of(plan.Flexible, Shortlist.MostPlaces, site => -site.NetSent);
        Exact Most(Site site) => destinations[site.Index].UpTo.GetValueOrDefault();
        var scale = new Scale([0, .. shown.Select(Most)]);
        Html table = new Table<Site>(shown)
            .Text("Destination", site => Words.Name(site.Name))
            .Figures("At least", site => destinations[site.Index].Demand)
            .Figures("At most", site => Most(site))
            .Figures("Gets", site => -site.NetSent, strong: true)
            .Picture("Delivered, of the most", site => Bars.Part(scale, -site.NetSent, Most(site), "own"))
            .ToHtml("Deliveries");
        return shown.Length == 0 ? null : new Section("deliveries", "Deliveries", "What each destination gets", $"""
            <p>These destinations take any amount within a range.</p>
            {table}{Shortlist.Note(shown.Length, plan.Flexible.Length, "destinations: those that get most")}
            """);
    }

    /// <summary>The destinations that go short, if any do.</summary>
    public static Section? Unmet(PlanFacts plan)
    {
        IReadOnlyList<Destination> destinations = plan.Problem.Destinations;
        Shortfall[] shown = Shortlist.Of(plan.Plan.Unmet, Shortlist.MostPlaces, shortfall => shortfall.Quantity);
        if (shown.Length == 0)
        {
            return null;
        }

        Exact Demand(Shortfall shortfall) => destinations[shortfall.Destination].Demand;
        Exact Delivered(Shortfall shortfall) => Demand(shortfall) - shortfall.Quantity;
        var scale = new Scale([0, .. shown.Select(Demand)]);
        Html table = new Table<Shortfall>(shown)
            .Text("Destination", row => Words.Name(destinations[row.Destination].Name))
            .Figures("Needs", row => Demand(row))
            .Figures("Gets", row => Delivered(row))
            .Figures("Short by", row => row.Quantity, strong: true)
            .Picture("Delivered, then short", row =>
                Bars.Frame($"{Bars.Between(scale, 0, Delivered(row), "ink")}{Bars.Between(scale, Delivered(row), Demand(row), "loss")}"))
            .ToHtml("Unmet demand");
        return new Section("unmet", "Unmet demand", "Who goes short", $"""
            <p>The stock cannot cover every demand, and no plan delivers more in all than this one.
            The totals in this report put no price on what is missing.</p>
            {table}{Shortlist.Note(shown.Length, plan.Plan.Unmet.Count, "destinations that go short: those that lack most")}
            """);
    }
}

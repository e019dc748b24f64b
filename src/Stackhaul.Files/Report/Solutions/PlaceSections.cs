using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The sections that go through the sources or the destinations one by one.</summary>
internal static class PlaceSections
{
    /// <summary>What each source ships and keeps, in a problem with no follower.</summary>
    public static Section Stock(Ledger ledger)
    {
        IReadOnlyList<Source> sources = ledger.Problem.Sources;
        Exact[] sent = ledger.SentBy(Party.Leader);
        int[] shown = Shortlist.Of(Enumerable.Range(0, sources.Count), Shortlist.MostPlaces, i => sources[i].Supply);
        var scale = new Scale([0, .. shown.Select(i => (Exact)sources[i].Supply)]);
        Html table = new Table<int>(shown)
            .Text("Source", i => Words.Name(sources[i].Name))
            .Figures("Holds", i => sources[i].Supply)
            .Figures("Ships", i => sent[i], strong: true)
            .Figures("Stays in stock", i => ledger.Plan.Unshipped[i])
            .Picture("Shipped, of its stock", i => Bars.Part(scale, sent[i], sources[i].Supply, "own"))
            .ToHtml("Sources");
        return new Section("sources", "Sources", "What each source ships", $"{table}{Shortlist.Note(shown.Length, sources.Count, "sources: the largest")}");
    }

    /// <summary>What the leader leaves at each source, against the dictated plan.</summary>
    public static Section Leftovers(Ledger ledger, Ledger dictated)
    {
        (IReadOnlyList<Source> sources, Plan plan) = (ledger.Problem.Sources, ledger.Plan);
        Exact[] sent = ledger.SentBy(Party.Leader);
        Exact Change(int source) => (Exact)plan.Leftover[source] - dictated.Plan.Leftover[source];
        int[] shown = Shortlist.Of(Enumerable.Range(0, sources.Count), Shortlist.MostPlaces, i => Change(i).Size);
        int changed = Enumerable.Range(0, sources.Count).Count(i => Change(i).Sign != 0);
        var scale = new Scale([0, .. shown.Select(i => (Exact)Math.Max(plan.Leftover[i], dictated.Plan.Leftover[i]))]);
        Html Bar(int source)
        {
            double mark = scale.At(dictated.Plan.Leftover[source]);
            return Bars.Frame($"""{Bars.Between(scale, 0, plan.Leftover[source], "carrier")}<line class="mark" x1="{mark}%" x2="{mark}%" y2="100%"/>""");
        }

        Html table = new Table<int>(shown)
            .Text("Source", i => Words.Name(sources[i].Name))
            .Figures("Holds", i => sources[i].Supply)
            .Figures("You ship", i => sent[i])
            .Figures(ledger.Problem.Options.Surplus == Party.Leader ? "Hand over" : "Leave", i => plan.Leftover[i], strong: true)
            .Figures("If you could dictate", i => dictated.Plan.Leftover[i])
            .Figures("Change", i => Change(i), signed: true)
            .Picture("Bar: this plan. Mark: dictated", Bar)
            .Figures("Never shipped", i => plan.Unshipped[i]).OnlyIf(plan.Unshipped.Any(stock => stock > 0))
            .ToHtml("Stock left at each source");
        string comparison = changed == 0
            ? "This plan leaves the same at every source as you would if you could dictate."
            : $"To steer it, this plan departs at {Wording.Count(changed, "source")} from what you would leave if you could dictate.";
        return new Section("sources", "Stock to leave", "What to leave at each source", $"""
            <p>You cannot choose the carrier’s lanes, but you do choose where it finds stock. {comparison}</p>
            {table}{Shortlist.Note(shown.Length, sources.Count, "sources: those that change most")}
            """);
    }

    /// <summary>Each destination's cost, against the dictated plan.</summary>
    public static Section Premium(Ledger ledger, Ledger dictated)
    {
        CostRow[] all =
        [
            .. ledger.Problem.Destinations.Select((place, j) => new CostRow(Words.Name(place.Name), place.ServedBy, ledger.CostAt[j], dictated.CostAt[j])),
        ];
        CostRow[] shown = [.. Shortlist.Of(all, Shortlist.MostPlaces, row => row.Change.Size).OrderByDescending(row => row.Change.Size)];
        var total = new CostRow($"All destinations", null, ledger.Plan.LeaderCost, dictated.Plan.LeaderCost);
        var scale = new Scale([0, .. shown.Select(row => row.Change)]);
        Html table = new Table<CostRow>(shown) { Footer = [total] }
            .Text("Destination", row => row.Name)
            .Text("By", row => row.ServedBy is { } party ? Ledger.Badge(party) : Html.Empty)
            .Figures("This plan", row => row.Cost)
            .Figures("If you could dictate", row => row.Dictated)
            .Figures("Change", row => row.Change, signed: true, strong: true)
            .Picture("", row => Html.If(row.ServedBy is not null, Bars.FromZero(scale, row.Change, row.Change.Sign > 0 ? "loss" : "gain")))
            .OnlyIf(shown[0].Change.Sign != 0)
            .ToHtml("Cost of each destination");

        string Moves(int sign, string how)
        {
            CostRow[] rows = [.. all.Where(row => row.Change.Sign == sign)];
            Exact amount = ledger.Money(Exact.Sum(rows, row => row.Change).Size);
            return $"{Wording.Count(rows.Length, "destination")} {(rows.Length == 1 ? "costs" : "cost")} {amount} {how}";
        }

        bool ownCostMore = shown.Any(row => row.ServedBy == Party.Leader && row.Change.Sign > 0);
        Html finding =
            Array.TrueForAll(all, row => row.Change.Sign == 0) ? $"Nowhere. Every destination costs what it would if you could dictate the carrier’s lanes."
            : total.Change.Sign == 0 ? $"Overall, it costs nothing. Against the dictated plan, {Moves(1, "more")} and {Moves(-1, "less")}."
            : Html.Of($"""
                This plan costs <b>{ledger.Money(total.Change)}</b> more than the dictated one{(all.Any(row => row.Change.Sign < 0)
                    ? $": {Moves(1, "more")}, and {Moves(-1, "less")}"
                    : $", all of it at {Wording.Count(all.Count(row => row.Change.Sign > 0), "destination")}")}.
                {(ownCostMore ? "A delivery of your own can cost more because it steers the carrier." : "")}
                """);
        return new Section("premium", "Contracting out", "Where contracting out costs money", $"""
            <p>{finding}</p>
            {table}{Shortlist.Note(shown.Length, all.Length, "destinations: those that change most")}
            """);
    }

    /// <summary>The destinations that go short, if any do.</summary>
    public static Section? Unmet(Ledger ledger)
    {
        IReadOnlyList<Destination> destinations = ledger.Problem.Destinations;
        Shortfall[] shown = Shortlist.Of(ledger.Plan.Unmet, Shortlist.MostPlaces, shortfall => shortfall.Quantity);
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
            The costs in this report put no price on what is missing.</p>
            {table}{Shortlist.Note(shown.Length, ledger.Plan.Unmet.Count, "destinations that go short: those that lack most")}
            """);
    }

    private sealed record CostRow(Html Name, Party? ServedBy, Exact Cost, Exact Dictated)
    {
        public Exact Change { get; } = Cost - Dictated;
    }
}

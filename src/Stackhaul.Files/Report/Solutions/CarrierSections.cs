using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The sections on steering a carrier: what to leave it, what its freedom costs, and what its ties put at risk.</summary>
internal static class CarrierSections
{
    private const int MostCarrierColumns = 8;

    /// <summary>What you leave at each source, against the dictated plan if there is one.</summary>
    public static Section Leftovers(PlanFacts plan, PlanFacts? dictated)
    {
        IReadOnlyList<Source> sources = plan.Problem.Sources;
        (IReadOnlyList<decimal> left, IReadOnlyList<decimal> usual) = (plan.Plan.Leftover, (dictated ?? plan).Plan.Leftover);
        Exact Change(int source) => (Exact)left[source] - usual[source];
        int[] shown = Shortlist.Of(
            Enumerable.Range(0, sources.Count),
            Shortlist.MostPlaces,
            i => dictated is null ? left[i] : Change(i).Size);
        int changed = Enumerable.Range(0, sources.Count).Count(i => Change(i).Sign != 0);
        var scale = new Scale([0, .. shown.Select(i => (Exact)Math.Max(left[i], usual[i]))]);
        Html Mark(double at) => Html.If(dictated is not null, $"""<line class="mark" x1="{at}%" x2="{at}%" y2="100%"/>""");
        string verb = Situation.StockVerb(plan.Problem);
        Html table = new Table<int>(shown)
            .Text("Source", i => Words.Name(sources[i].Name))
            .Figures(plan.Terms.WithRateUnit("Cost per item"), i => sources[i].Cost).OnlyIf(sources.Any(source => source.Cost != 0))
            .Figures("Holds", i => sources[i].Supply)
            .Figures("You ship", i => plan.Yours.Taken[i])
            .Figures(Wording.Capitalised(verb), i => left[i], strong: true)
            .Figures("If you could dictate", i => usual[i]).OnlyIf(dictated is not null)
            .Figures("Change", i => Change(i), signed: true).OnlyIf(dictated is not null)
            .Picture(dictated is null ? "" : "Bar: this plan. Mark: dictated", i =>
                Bars.Frame($"{Bars.Between(scale, 0, left[i], "carrier")}{Mark(scale.At(usual[i]))}"))
            .Figures("Never shipped", i => plan.Plan.Unshipped[i]).OnlyIf(plan.HasUnshipped)
            .ToHtml("Stock left at each source");
        string comparison = dictated is null ? ""
            : changed == 0 ? $"In this plan you {verb} the same at every source as you would if you could dictate."
            : $"This plan departs at {Wording.Count(changed, "source")} from what you would {verb} if you could dictate.";
        return new Section("sources", $"Stock to {verb}", $"What to {verb} at each source", $"""
            <p>You cannot choose a carrier’s lanes, but you can steer it by where it finds stock. {comparison}</p>
            {table}{Shortlist.Note(shown.Length, sources.Count, $"sources: those that {(dictated is null ? "keep" : "change")} most")}
            """);
    }

    /// <summary>Each carrier's totals and hand-over, where there are several.</summary>
    public static Section? HandOvers(PlanFacts plan)
    {
        if (plan.Problem.Carriers.Count < 2)
        {
            return null;
        }

        Share[] carriers = Shortlist.Of(plan.Carriers, Shortlist.MostPlaces, share => share.Quantity);
        Html totals = new Table<Share>(carriers)
            .Text("Carrier", Parties.Badge)
            .Figures("Destinations", share => share.Carrier!.Destinations.Count)
            .Figures("You hand over", share => share.Quantity, strong: true)
            .Figures(plan.Terms.WithUnit(plan.Terms.YoursHeading), share => plan.Terms.Shown(share.Cost))
            .Figures("Its own cost", share => share.Objective)
            .ToHtml("Carriers");
        Site[] sources = Shortlist.Of(plan.Sources, Shortlist.MostPlaces, site => plan.Plan.Leftover[site.Index]);
        Table<Site> handOvers = new Table<Site>(sources).Text("Source", site => Words.Name(site.Name));
        Array.ForEach(carriers, share => handOvers.Figures($"To {Wording.Shortened(share.Label, 24)}", site => share.Taken[site.Index]));
        Html note = Shortlist.Note(sources.Length, plan.Sources.Length, "sources: the largest");
        Html bySource = carriers.Length > MostCarrierColumns
            ? Html.Of($"""<p class="note">Each carrier’s shipments, below, show where it picks up.</p>""")
            : $"<h3>What to hand each one</h3>{handOvers.ToHtml("Hand-overs")}{note}";
        return new Section("carriers", "Carriers", "The carriers", $"""
            <p>You hand each carrier, at each source, exactly what it is to ship.</p>
            {totals}{Shortlist.Note(carriers.Length, plan.Problem.Carriers.Count, "carriers: the largest")}{bySource}
            """);
    }

    /// <summary>Each destination's total, against the dictated plan.</summary>
    public static Section Premium(PlanFacts plan, PlanFacts dictated) =>
        new("premium", "Contracting out", "Where contracting out loses you something", () => PremiumByDestination(plan, dictated));

    private static Html PremiumByDestination(PlanFacts plan, PlanFacts dictated)
    {
        Terms terms = plan.Terms;
        (Exact[] costs, Exact[] floors) = (plan.CostByDestination(), dictated.CostByDestination());
        CostRow[] all =
        [
            .. plan.Destinations.Select(
                site => new CostRow(Words.Name(site.Name), plan.ShareOf(site), costs[site.Index], floors[site.Index])),
        ];
        CostRow[] shown = [.. Shortlist.Of(all, Shortlist.MostPlaces, row => row.Rise.Size).OrderByDescending(row => row.Rise.Size)];
        var total = new CostRow($"All destinations", null, plan.Cost, dictated.Cost);
        var scale = new Scale([0, .. shown.Select(row => terms.Shown(row.Rise))]);
        Html table = new Table<CostRow>(shown) { Footer = [total] }
            .Text("Destination", row => row.Name)
            .Text("By", row => row.By is { } share ? Parties.Badge(share) : Html.Empty)
            .Figures(terms.WithUnit("This plan"), row => terms.Shown(row.Cost))
            .Figures("If you could dictate", row => terms.Shown(row.Dictated))
            .Figures("Change", row => terms.Shown(row.Rise), signed: true, strong: true)
            .Picture(
                "",
                row => Html.If(row.By is not null, Bars.FromZero(scale, terms.Shown(row.Rise), row.Rise.Sign > 0 ? "loss" : "gain")))
            .OnlyIf(shown[0].Rise.Sign != 0)
            .ToHtml($"{terms.Title} of each destination");
        return $"""
            <p>{PremiumFinding(terms, all, total.Rise)}</p>
            {table}{Shortlist.Note(shown.Length, all.Length, "destinations: those that change most")}
            """;
    }

    public static Section Ties(TieRisk risk)
    {
        Card Of(KeyFigure figure) => new(figure.Label, risk.Plan.Terms.Total(figure.Cost), $"<p>{figure.Meaning}</p>", figure.IsMain);
        return new Section("ties", "Risk", "The risk from ties", $"""
            <p>{risk.Cause} {risk.Remark.Text}</p>{(risk.Matters ? Card.Row([.. risk.Figures.Select(Of)]) : null)}
            """);
    }

    private static Html PremiumFinding(Terms terms, CostRow[] all, Exact rise)
    {
        Html? Moves(int sign) => Array.FindAll(all, row => row.Rise.Sign == sign) is [_, ..] rows
            ? Html.Of($"{terms.Change(Exact.Sum(rows, row => row.Rise))} at {Wording.Count(rows.Length, "destination")}")
            : null;
        Html[] moves = [.. new[] { Moves(1), Moves(-1) }.OfType<Html>()];
        bool yoursAreWorse = all.Any(row => row.By!.IsYours && row.Rise.Sign > 0);
        return moves.Length == 0
            ? Html.Of($"Nowhere. Every destination’s {terms.Noun} is what it would be if you could dictate every lane.")
            : $"""
                Against the dictated plan, the {terms.Noun} is
                {Words.List(moves)}{Html.If(moves.Length > 1, $", so <b>{terms.Change(rise)}</b> in all")}.
                {(yoursAreWorse ? "A delivery of your own can come out worse because it steers a carrier." : "")}
                """;
    }

    private sealed record CostRow(Html Name, Share? By, Exact Cost, Exact Dictated)
    {
        public Exact Rise { get; } = Cost - Dictated;
    }
}

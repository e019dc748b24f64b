using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>Shadow prices and reduced costs, as answers to a planner's questions.</summary>
internal static class PriceSection
{
    private const int MostUnusedLanes = 100;

    public static Section Of(Terms terms, PriceFacts prices) => new("prices", "Prices", "What a small change would be worth", $"""
        <p>{prices.Scope}</p>
        <div class="pair">
        <div>
        <h3>Where would more stock help?</h3>
        <p class="note">What one more item at a source {terms.Saves}: its shadow price.</p>
        {Places("Source", terms.IsProfit ? "Gains" : "Saves", "gain", [.. prices.Sources.Select(place => (place.Name, -(Exact)place.Price))])}
        </div>
        <div>
        <h3>What would more demand do?</h3>
        <p class="note">What one more item for a destination adds to the {terms.Noun}: its shadow price.</p>
        {Places("Destination", "Adds", terms.IsProfit ? "gain" : "loss",
            [.. prices.Destinations.Select(place => (place.Name, terms.Shown(place.Price)))])}
        </div>
        </div>
        {PlaceLimits(terms, prices)}{UnusedLanes(terms, prices)}
        """);

    private static Html Places(string noun, string verb, string style, (string Name, Exact Price)[] places)
    {
        (string Name, Exact Price)[] shown = [.. places.OrderByDescending(place => place.Price.Rough).Take(Shortlist.MostPlaces)];
        var scale = new Scale([0, .. shown.Select(place => place.Price)]);
        Html table = new Table<(string Name, Exact Price)>(shown)
            .Text(noun, place => Words.Name(place.Name))
            .Figures(verb, place => place.Price, strong: true)
            .Picture("", place => Bars.FromZero(scale, place.Price, style))
            .ToHtml($"{noun} prices");
        return $"{table}{Shortlist.Note(shown.Length, places.Length, "places: those with the highest figures")}";
    }

    private static Html PlaceLimits(Terms terms, PriceFacts prices)
    {
        PlacePrice[] all = [.. prices.PlaceLimits.OrderByDescending(place => place.Worth)], shown = [.. all.Take(Shortlist.MostPlaces)];
        Html table = new Table<PlacePrice>(shown)
            .Text("Place", place => Words.Name(place.Name))
            .Text("Limit", place => Words.Tag(place.Of))
            .Figures(terms.WithUnit(terms.EasingHeading), place => place.Worth, strong: true)
            .ToHtml("Limits on places");
        return Html.If(all.Length > 0, $"""
            <h3>Which limits on places hold you back?</h3>
            {table}{Shortlist.Note(shown.Length, all.Length, "limits: those worth most")}
            """);
    }

    private static Html UnusedLanes(Terms terms, PriceFacts prices)
    {
        (UnusedLane[] shown, long unused) = prices.ClosestUnused(MostUnusedLanes);
        Html table = new Table<UnusedLane>(shown)
            .Text("From", lane => Words.Name(lane.From.Name))
            .Text("To", lane => Words.Name(lane.To.Name))
            .Figures(terms.WithRateUnit(terms.RateHeading), lane => terms.Shown(lane.Rate))
            .Figures(terms.ShortfallHeading, lane => lane.ReducedCost, strong: true)
            .Figures("Breaks even at", lane => terms.Shown((Exact)lane.Rate - lane.ReducedCost))
            .ToHtml("Unused lanes");
        return Html.If(shown.Length > 0, $"""
            <h3>Which unused lanes come closest?</h3>
            <p class="note">A lane cannot help until its {terms.Noun} improves by more than the figure in bold.</p>
            {table}{Shortlist.Note(shown.Length, unused, "unused lanes: the closest")}
            """);
    }
}

using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>Shadow prices and reduced costs, as answers to a planner's questions.</summary>
internal static class PriceSection
{
    private const int MostLanes = 100;
    private const double Rounding = 1e-14;

    public static Section Of(Ledger ledger, ShadowPrices prices)
    {
        Problem problem = ledger.Problem;
        string spare =
            ledger.Plan.Unmet.Count > 0
                ? "Demand goes unmet here, so the figures treat the shortage as a fixed, free stock: they compare places, and do not price delivering more in all."
            : ledger.Plan.Unshipped.All(stock => stock == 0)
                ? "All the stock is in use, so extra demand needs extra stock too: take that source’s saving off the destination’s cost."
            : "";
        return new Section("prices", "Prices", "What a small change would be worth", $"""
            <p>These figures hold for small changes, while the same lanes stay in use. Treat them as a guide, and solve again before a decision. {spare}</p>
            <div class="pair">
            <div>
            <h3>Where would more stock help?</h3>
            <p class="note">What one more unit at a source takes off the total: its shadow price.</p>
            {Places("Source", "Saves", "gain", [.. problem.Sources.Select((source, i) => (source.Name, -(Exact)prices.Sources[i]))])}
            </div>
            <div>
            <h3>What would more demand cost?</h3>
            <p class="note">What one more unit for a destination adds to the total: its shadow price.</p>
            {Places("Destination", "Adds", "loss", [.. problem.Destinations.Select((place, j) => (place.Name, (Exact)prices.Destinations[j]))])}
            </div>
            </div>
            {UnusedLanes(ledger, prices)}
            """);
    }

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

    private static Html UnusedLanes(Ledger ledger, ShadowPrices prices)
    {
        Problem problem = ledger.Problem;
        (Lane[] shown, long unused) = NearestToUse(ledger, prices);
        Html table = new Table<Lane>(shown)
            .Text("From", lane => Words.Name(problem.Sources[lane.Source].Name))
            .Text("To", lane => Words.Name(problem.Destinations[lane.Destination].Name))
            .Figures("Rate now", lane => lane.Rate)
            .Figures("Too dear by", lane => lane.ReducedCost, strong: true)
            .Figures("Break-even rate", lane => lane.Rate - lane.ReducedCost)
            .ToHtml("Unused lanes");
        return Html.If(unused > 0, $"""
            <h3>Which unused lanes come closest?</h3>
            <p class="note">A lane cannot lower the total until its rate falls by more than it is too dear: its reduced cost.</p>
            {table}{Shortlist.Note(shown.Length, unused, "unused lanes: the closest")}
            """);
    }

    /// <summary>One pass over the lanes, of which there may be millions, keeping only the closest so far.</summary>
    private static (Lane[] Nearest, long Unused) NearestToUse(Ledger ledger, ShadowPrices prices)
    {
        Problem problem = ledger.Problem;
        HashSet<(int, int)> used = [.. ledger.Plan.Shipments.Select(shipment => (shipment.Source, shipment.Destination))];
        double[] sourcePrices = [.. prices.Sources.Select(price => (double)price)], destinationPrices = [.. prices.Destinations.Select(price => (double)price)];
        var nearest = new PriorityQueue<Lane, Exact>();
        double farthest = double.PositiveInfinity;
        long open = 0;
        for (int source = 0; source < sourcePrices.Length; source++)
        {
            for (int destination = 0; destination < destinationPrices.Length; destination++)
            {
                if (problem.Cost[source, destination] is not { } rate)
                {
                    continue;
                }

                // Doubles rule most lanes out quickly, with room for their rounding. Only the rest are priced exactly.
                open++;
                (double cost, double from, double to) = ((double)rate, sourcePrices[source], destinationPrices[destination]);
                if (cost - from - to - (Rounding * (Math.Abs(cost) + Math.Abs(from) + Math.Abs(to))) < farthest && !used.Contains((source, destination)))
                {
                    var lane = new Lane(source, destination, rate, (Exact)rate - prices.Sources[source] - prices.Destinations[destination]);
                    if (nearest.Count < MostLanes)
                    {
                        nearest.Enqueue(lane, -lane.ReducedCost);
                    }
                    else
                    {
                        nearest.EnqueueDequeue(lane, -lane.ReducedCost);

                        // No reduced cost is below 0, so a list of zeros is final.
                        farthest = nearest.Peek().ReducedCost is { Sign: > 0 } cutoff ? cutoff.Rough : double.NegativeInfinity;
                    }
                }
            }
        }

        return ([.. nearest.UnorderedItems.Select(item => item.Element).OrderBy(lane => (lane.ReducedCost, lane.Source, lane.Destination))], open - used.Count);
    }

    private readonly record struct Lane(int Source, int Destination, Exact Rate, Exact ReducedCost);
}

using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>What to do differently: the bonuses to offer, and the lanes that change from a plan of the user's.</summary>
internal static class ChangeSections
{
    public static Section? Offer(Answer answer)
    {
        if (answer.Offer is not { } offer)
        {
            return null;
        }

        OfferLine[] shown = Shortlist.Of(offer.Lines, Shortlist.MostLanes, line => line.Total);

        // The row without a line is the total.
        Html table = new Table<OfferLine?>(shown) { Footer = [null] }
            .Text("From", line => line is null ? $"All bonuses" : Words.Name(line.From))
            .Text("To", line => Words.Name(line?.To ?? ""))
            .Text("Carrier", line => Words.Name(line?.Carrier ?? "")).OnlyIf(answer.Problem.Carriers.Count > 1)
            .Figures(answer.Terms.WithRateUnit("Bonus per item"), line => line?.PerItem, strong: true)
            .Figures("Quantity", line => line?.Quantity ?? offer.Quantity)
            .Figures(answer.Terms.WithUnit("Total"), line => line?.Total ?? offer.Total)
            .ToHtml("Bonuses");
        return new Section("offer", "Bonuses", offer.Title, $"""
            <p>You pay each bonus on every item that the carrier takes along that lane, on top of the lane’s usual rate.</p>
            {table}{Shortlist.Note(shown.Length, offer.Lines.Count, "bonuses: the largest. The workbook has them all")}
            """);
    }

    public static Section? Changes(Answer answer)
    {
        if (answer is not { Comparison: { Changes.Count: > 0 } comparison, Plan: { } plan })
        {
            return null;
        }

        LaneChange[] shown = Shortlist.Of(comparison.Changes, Shortlist.MostLanes, lane => lane.Change.Size);
        var scale = new Scale([0, .. shown.Select(lane => lane.Change)]);
        Html table = new Table<LaneChange>(shown)
            .Text("From", lane => Words.Name(lane.From.Name))
            .Text("To", lane => Words.Name(lane.To.Name))
            .Text("By", lane => Parties.Badge(plan.ShareOf(lane.Carrier))).OnlyIf(plan.Problem.Follower is not null)
            .Figures("Before", lane => lane.Before)
            .Figures("This plan", lane => lane.After)
            .Figures("Change", lane => lane.Change, signed: true, strong: true)
            .Picture("", lane => Bars.FromZero(scale, lane.Change, lane.Change.Sign > 0 ? "ink" : "loss"))
            .ToHtml("Lanes that change");
        return new Section("changes", "Changes", $"What changes from {comparison.Baseline.Name}", $"""
            <p>These are the lanes whose quantity changes. Every other lane carries what it did.</p>
            {table}{Shortlist.Note(shown.Length, comparison.Changes.Count, "lanes: those that change most")}
            """);
    }
}

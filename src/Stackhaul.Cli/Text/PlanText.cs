using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;
using static Stackhaul.Files.Text.Format;

namespace Stackhaul.Cli.Text;

/// <summary>The tables of an answer's plan. A table that would have no row is left out.</summary>
internal sealed class PlanText(Listings listings, Answer answer)
{
    private const int MostCarriersShown = 4;

    private readonly Problem problem = answer.Problem;
    private readonly Terms terms = answer.Terms;

    private PlanFacts Plan => answer.Plan!;

    public void WritePlan()
    {
        if (problem.Follower is null)
        {
            WriteShipments("Shipments", Plan.Yours);
            WriteHubs();
            WriteDeliveries();
            WriteUnshipped();
            WriteLimitPrices();
        }
        else
        {
            WriteStock();
            WriteShipments("Your shipments", Plan.Yours);
            WriteReplies(share => share.Carrier?.Name is { } name ? $"The reply of {name}" : $"{share.Subject}'s reply");
            WriteCarriers();
        }

        WriteUnmet();
    }

    public void WriteBetterReply()
    {
        if (answer.Plan is not null)
        {
            WriteReplies(share => $"{share.Subject} would choose");
            WriteUnmet();
        }
    }

    public void WriteOffer()
    {
        if (answer.Offer is { } offer)
        {
            bool several = problem.Carriers.Count > 1;
            TextTable table = Lanes("rrrl", "Per item", "Quantity", "Total", several ? "To" : null);
            listings.Write(offer.Title, table, offer.Lines, line => line.Total.Fitted ?? decimal.MaxValue, line =>
                [line.From, "→", line.To, Number(line.PerItem), Number(line.Quantity), line.Total.ToString(), several ? line.Carrier : null]);
        }
    }

    public void WriteChanges()
    {
        if (answer.Comparison is { } comparison)
        {
            TextTable table = Lanes("rrr", "Before", "This plan", "Change");
            listings.Write("Lanes that change", table, comparison.Changes, lane => lane.Change.Size.Fitted ?? decimal.MaxValue, lane =>
                [lane.From.Name, "→", lane.To.Name, Number(lane.Before), Number(lane.After), lane.Change.Signed]);
        }
    }

    private static TextTable Lanes(string alignment, params string?[] headings) =>
        new TextTable("lll" + alignment).Row(["", "", "", .. headings]);

    private static string Limit(decimal? limit) => limit is { } most ? Number(most) : "";

    private void WriteReplies(Func<Share, string> titleOf)
    {
        foreach (Share share in listings.First(Plan.Carriers, MostCarriersShown))
        {
            WriteShipments(titleOf(share), share);
        }
    }

    private void WriteShipments(string title, Share share)
    {
        bool timed = problem.Follower?.Goal == FollowerGoal.Time;
        string total = terms.WithUnit(problem.Follower is null ? terms.TotalHeading : terms.YoursHeading);
        TextTable table = share.IsYours ? Lanes("rrl", "Quantity", total)
            : timed ? Lanes("rrrl", "Quantity", total, "Time", $"(longest {share.Objective})")
            : Lanes("rrrl", "Quantity", total, "Its cost", problem.Carriers.Count > 1 ? null : $"({share.Objective} in all)");
        listings.Write(title, table, share.Legs, leg => leg.Quantity, leg =>
        [
            leg.From.Name,
            "→",
            leg.To.Name,
            Number(leg.Quantity),
            terms.Shown(leg.Cost).ToString(),
            share.IsYours ? null : timed ? Limit(leg.Detail.FollowerFigure) : leg.CarrierCost.ToString(),
            leg.Mark,
        ]);
    }

    /// <summary>With a few carriers, each has a column for its hand-over.</summary>
    private void WriteStock()
    {
        Share[] apart = problem.Carriers.Count is > 1 and <= MostCarriersShown ? [.. Plan.Carriers] : [];
        string[] headings = apart.Length > 0
            ? Array.ConvertAll(apart, share => $"To {share.Label}")
            : [$"You {Situation.StockVerb(problem)}"];
        string[] Left(int source) => apart.Length > 0
            ? Array.ConvertAll(apart, share => Number(share.Taken[source]))
            : [Number(Plan.Plan.Leftover[source])];
        bool surplus = Plan.HasUnshipped;
        TextTable table = new TextTable("lrrr" + new string('r', headings.Length))
            .Row(["", "Supply", "You ship", .. headings, surplus ? "Unshipped" : null]);
        listings.Write("Your stock", table, Plan.Sources, site => Plan.Plan.Leftover[site.Index], site =>
        [
            site.Name,
            Number(problem.Sources[site.Index].Supply),
            Number(Plan.Yours.Taken[site.Index]),
            .. Left(site.Index),
            surplus ? Number(Plan.Plan.Unshipped[site.Index]) : null,
        ]);
    }

    private void WriteCarriers()
    {
        if (problem.Carriers.Count > 1)
        {
            TextTable table = new TextTable("lrrr").Row("", "You hand over", terms.WithUnit(terms.YoursHeading), "Its cost");
            listings.Write<Share>("The carriers", table, [.. Plan.Carriers], share => share.Taken.Sum(), share =>
                [share.Label, share.Quantity.ToString(), terms.Shown(share.Cost).ToString(), share.Objective.ToString()]);
        }
    }

    private void WriteHubs()
    {
        bool limited = problem.Hubs.Any(hub => hub.Capacity is not null);
        TextTable table = new TextTable("lrrl").Row("", "Passes on", limited ? "Capacity" : null);
        listings.Write("Hubs", table, Plan.Hubs, hub => hub.Received, hub =>
            [hub.Name, Number(hub.Received), Limit(problem.Hubs[hub.Index].Capacity), Plan.IsFull(hub) ? "full" : null]);
    }

    private void WriteDeliveries() =>
        listings.Write(
            "Deliveries", new TextTable("lrrr").Row("", "At least", "At most", "Gets"), Plan.Flexible, site => -site.NetSent, site =>
            [site.Name, Number(problem.Destinations[site.Index].Demand), Limit(problem.Destinations[site.Index].UpTo), Number(-site.NetSent)]);

    private void WriteUnshipped()
    {
        IReadOnlyList<decimal> unshipped = Plan.Plan.Unshipped;
        bool bound = problem.Sources.Any(source => source.MustShip > 0);
        TextTable table = new TextTable("lrrr").Row("", "Supply", bound ? "Must ship" : null, "Unshipped");
        Site[] holders = Array.FindAll(Plan.Sources, site => unshipped[site.Index] > 0);
        listings.Write("Unshipped stock", table, holders, site => unshipped[site.Index], site =>
        [
            site.Name,
            Number(problem.Sources[site.Index].Supply),
            bound ? Number(problem.Sources[site.Index].MustShip) : null,
            Number(unshipped[site.Index]),
        ]);
    }

    /// <summary>Only the limits that are worth something; the shipments mark all that are reached.</summary>
    private void WriteLimitPrices()
    {
        Hindrance[] limits =
        [
            .. answer.BindingLanes.Where(lane => lane.Worth > 0)
                .Select(lane => new Hindrance($"{lane.From.Name}  →  {lane.To.Name}", lane.Limit.Mark(), lane.Worth.GetValueOrDefault())),
            .. (answer.Prices?.PlaceLimits ?? []).Select(place => new Hindrance(place.Name, place.Of, place.Worth)),
        ];
        TextTable table = new TextTable("llr").Row("", "", terms.EasingHeading);
        listings.Write(
            "Limits that hold you back",
            table,
            limits,
            limit => limit.Worth,
            limit => [limit.Where, limit.Kind, Number(limit.Worth)]);
    }

    private void WriteUnmet()
    {
        if (Plan.Plan.Unmet.Count > 0)
        {
            listings.Write("Unmet demand", new TextTable("lrr").Row("", "Demand", "Unmet"), Plan.Plan.Unmet, lack => lack.Quantity, lack =>
                [problem.Destinations[lack.Destination].Name, Number(problem.Destinations[lack.Destination].Demand), Number(lack.Quantity)]);
        }
    }

    private sealed record Hindrance(string Where, string? Kind, decimal Worth);
}

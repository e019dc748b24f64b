using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Write;

/// <summary>The facts of an answer, as lists.</summary>
internal static class SolutionLists
{
    // Past this, the shipments are the easier way to see what each carrier takes.
    private const int MostCarrierColumns = 20;

    /// <summary>
    /// The form that the plan reader takes: a row per lane in use, one for each bonus on another lane, and one with no source for
    /// each unmet demand.
    /// </summary>
    /// <param name="plan">The plan.</param>
    /// <param name="forPeople">Whether to say "you" and "carrier", with units. Programs read a CSV file, so its words never change.</param>
    public static SheetList Shipments(PlanFacts plan, bool forPeople)
    {
        (Problem problem, Terms terms) = (plan.Problem, forPeople ? plan.Terms : plan.Terms with { Unit = null, RateUnit = null });
        string whose = forPeople ? "Carrier's" : "Follower's";
        string ServedBy(PlanRow row) => forPeople
            ? plan.ShareOf(row.To).Label
            : Plain.Word(plan.ShareOf(row.To).IsYours ? Party.Leader : Party.Follower);
        decimal? Limit(LaneTable? limits, PlanRow row) => row.Leg?.Shipment is { } lane ? limits![lane.Source, lane.Destination] : null;
        return new SheetList<PlanRow>("Shipments", [.. RowsOf(plan)])
            .Column("From", row => row.From?.Name)
            .Column("To", row => row.To.Name)
            .Column("Quantity", row => row.Quantity)
            .Column(terms.WithRateUnit(terms.RateHeading), row => terms.IsProfit ? -row.Leg?.Rate : row.Leg?.Rate)
            .Figures(terms.WithUnit(terms.TotalHeading), row => row.Leg is { } leg ? terms.Shown(leg.Cost) : null)
            .Column("Served by", ServedBy, problem.Follower is not null)
            .Column(
                problem.Follower?.Goal == FollowerGoal.Time ? $"{whose} time" : $"{whose} cost per item",
                row => row.Leg?.Detail.FollowerFigure,
                problem.Follower is not null)
            .Column(
                "Carrier",
                row => plan.ShareOf(row.To).Carrier?.Name,
                !forPeople && problem.Carriers.Any(carrier => carrier.Name is not null))
            .Column("Bonus per item", row => row.Bonus > 0 ? row.Bonus : null, plan.HasBonuses)
            .Column("Capacity", row => Limit(problem.Capacity, row), problem.Capacity is not null)
            .Column("Minimum", row => Limit(problem.Minimum, row), problem.Minimum is not null)
            .Column("Limit", row => row.Leg?.Mark, plan.HasLimits)
            .Build();
    }

    /// <summary>Where each source's stock goes.</summary>
    public static SheetList Leftovers(PlanFacts plan)
    {
        Problem problem = plan.Problem;
        bool carried = problem.Follower is not null;
        Source SourceOf(Site site) => problem.Sources[site.Index];
        SheetList<Site> list = new SheetList<Site>("Leftovers", plan.Sources)
            .Column("Source", site => site.Name)
            .Column("Supply", site => SourceOf(site).Supply)
            .Column("Must ship", site => SourceOf(site).MustShip, problem.Sources.Any(source => source.MustShip > 0))
            .Column(plan.Terms.WithRateUnit("Cost per item"), site => SourceOf(site).Cost, problem.Sources.Any(source => source.Cost != 0))
            .Column(carried ? "You ship" : "Shipped", site => plan.Yours.Taken[site.Index])
            .Column($"You {Situation.StockVerb(problem)}", site => plan.Plan.Leftover[site.Index], carried);
        foreach (Share share in plan.Carriers.Where(_ => problem.Carriers.Count <= MostCarrierColumns))
        {
            list.Column($"{share.Subject} takes", site => share.Taken[site.Index]);
        }

        return list.Column("Unshipped", site => plan.Plan.Unshipped[site.Index]).Build();
    }

    public static SheetList Carriers(PlanFacts plan) =>
        new SheetList<Share>("Carriers", plan.Problem.Carriers.Count > 1 ? [.. plan.Carriers] : [])
        .Column("Carrier", share => share.Label)
        .Column("Destinations", share => (decimal)share.Carrier!.Destinations.Count)
        .Figures("You hand over", share => share.Quantity)
        .Figures(plan.Terms.WithUnit(plan.Terms.YoursHeading), share => plan.Terms.Shown(share.Cost))
        .Figures("Its own cost", share => share.Objective)
        .Build();

    public static SheetList Hubs(PlanFacts plan) => new SheetList<Site>("Hubs", plan.Hubs)
        .Column("Hub", site => site.Name)
        .Column("Passes on", site => site.Received)
        .Column("Capacity", site => ((Hub)site.Place).Capacity)
        .Column(plan.Terms.WithRateUnit("Cost per item"), site => ((Hub)site.Place).Cost)
        .Column("Limit", site => plan.IsFull(site) ? "full" : null)
        .Build();

    public static SheetList Deliveries(PlanFacts plan) => new SheetList<Site>("Deliveries", plan.Flexible)
        .Column("Destination", site => site.Name)
        .Column("At least", site => ((Destination)site.Place).Demand)
        .Column("At most", site => ((Destination)site.Place).UpTo)
        .Column("Gets", site => -site.NetSent)
        .Build();

    public static SheetList Limits(Answer answer) => new SheetList<BindingLane>("Lane limits", answer.BindingLanes)
        .Column("From", lane => lane.From.Name)
        .Column("To", lane => lane.To.Name)
        .Column("Limit", lane => lane.Limit.Mark())
        .Column("Carries", lane => lane.Quantity)
        .Column(answer.Terms.EasingHeading, lane => lane.Worth, answer.Prices is not null)
        .Build();

    public static SheetList Offer(Answer answer, Offer offer) => new SheetList<OfferLine>("Bonus offer", offer.Lines)
        .Column("From", line => line.From)
        .Column("To", line => line.To)
        .Column(answer.Terms.WithRateUnit("Bonus per item"), line => line.PerItem)
        .Column("Quantity", line => line.Quantity)
        .Figures(answer.Terms.WithUnit("Total"), line => line.Total)
        .Column("Carrier", line => line.Carrier, answer.Problem.Carriers.Count > 1)
        .Build();

    public static SheetList Changes(Problem problem, Comparison comparison) => new SheetList<LaneChange>("Changes", comparison.Changes)
        .Column("From", change => change.From.Name)
        .Column("To", change => change.To.Name)
        .Column("Before", change => change.Before)
        .Column("This plan", change => change.After)
        .Figures("Change", change => change.Change)
        .Column("Served by", change => Share.LabelOf(problem, change.Carrier), problem.Follower is not null)
        .Build();

    public static SheetList Faults(Verdict verdict) =>
        new SheetList<Fault>("Faults", verdict.Faults).Column("Fault", fault => fault.Message).Build();

    public static SheetList Prices(Terms terms, PriceFacts prices) =>
        new SheetList<PlacePrice>("Shadow prices", [.. prices.Sources, .. prices.Destinations, .. prices.PlaceLimits])
        .Column("Place", place => place.Name)
        .Column("For one more item of", place => place.Of)
        .Figures($"The total {terms.Noun} changes by", place => terms.Shown(place.Price))
        .Build();

    public static SheetList ReducedCosts(Terms terms, List<UnusedLane> lanes) =>
        new SheetList<UnusedLane>("Reduced costs", [.. lanes.OrderBy(lane => lane.ReducedCost)])
        .Column("From", lane => lane.From.Name)
        .Column("To", lane => lane.To.Name)
        .Figures(terms.WithRateUnit(terms.RateHeading), lane => terms.Shown(lane.Rate))
        .Column(terms.ShortfallHeading, lane => lane.ReducedCost)
        .Build();

    private static IEnumerable<PlanRow> RowsOf(PlanFacts plan)
    {
        HashSet<(int, int)> paid =
        [
            .. plan.Legs.Where(leg => leg.Bonus > 0).Select(leg => (leg.Shipment.Source, leg.Shipment.Destination)),
        ];
        return plan.Shares.SelectMany(share => share.Legs).Select(leg => new PlanRow(leg.From, leg.To, leg.Quantity, leg.Bonus, leg))
            .Concat(plan.Plan.Bonuses.Where(bonus => !paid.Contains((bonus.Source, bonus.Destination)))
                .Select(bonus => new PlanRow(plan.Sources[bonus.Source], plan.Destinations[bonus.Destination], 0, bonus.PerItem)))
            .Concat(plan.Plan.Unmet.Select(shortfall => new PlanRow(null, plan.Destinations[shortfall.Destination], shortfall.Quantity)));
    }

    private sealed record PlanRow(Site? From, Site To, decimal Quantity, decimal Bonus = 0, Leg? Leg = null);
}

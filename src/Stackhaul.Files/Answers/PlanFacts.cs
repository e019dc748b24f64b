using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>A plan by lane, by place and by who ships. Each view is worked out when it is first asked for.</summary>
internal sealed class PlanFacts(Plan plan)
{
    private const int PlacesOfCents = 2;

    public Plan Plan => plan;

    public Problem Problem => plan.Problem;

    /// <summary>What you pay in all, as the solver counts it.</summary>
    public decimal Cost => plan.LeaderCost;

    public Terms Terms => field ??= Terms.Of(Problem) with { Places = MoneyPlaces() };

    /// <summary>The lanes in use, in the plan's order.</summary>
    public IReadOnlyList<Leg> Legs => field ??= [.. plan.Details.Select(LegOf)];

    /// <summary>Your share, and then each carrier's.</summary>
    public IReadOnlyList<Share> Shares => field ??= ShareOut();

    public Share Yours => Shares[0];

    public IEnumerable<Share> Carriers => Shares.Skip(1);

    /// <summary>The sources, the hubs, then the destinations.</summary>
    public Site[] Sites => field ??= Site.AllOf(Problem, plan.Shipments);

    public Site[] Sources => field ??= Sites[..Problem.Sources.Count];

    public Site[] Hubs => field ??= Sites[Problem.Sources.Count..^Problem.Destinations.Count];

    public Site[] Destinations => field ??= Sites[^Problem.Destinations.Count..];

    /// <summary>The destinations that may get more than their demand.</summary>
    public Site[] Flexible => field ??= Array.FindAll(Destinations, site => site.Place is Destination { UpTo: not null });

    public bool HasUnshipped => plan.Unshipped.Any(amount => amount != 0);

    public bool HasLimits => Problem.Capacity is not null || Problem.Minimum is not null;

    public bool HasBonuses => plan.Bonuses.Count > 0;

    /// <summary>What a sentence that gives the plan's cost must go on to say, if anything.</summary>
    public Sentence? Proviso =>
        plan.Unmet.Count > 0 ? Sentence.Of($", and leaves {Exact.Sum(plan.Unmet, shortfall => shortfall.Quantity)} of the demand unmet")
        : plan.Shipments.Count == 0 ? $": nothing needs shipping"
        : Sentence.If(HasBonuses, $", with its bonuses paid");

    /// <summary>How to read the carrier's shipments; null with no carrier.</summary>
    public Sentence? Reply
    {
        get
        {
            Exact objective = plan.FollowerObjective.GetValueOrDefault();
            string own = Problem.Follower?.Goal == FollowerGoal.Time ? "its longest trip takes" : "its own costs come to";
            string net = HasBonuses ? " net of the bonuses" : "";
            Sentence theirs = Problem.Carriers.Count > 1
                ? Sentence.Of($"The carriers' are what they will then choose: their own costs come to {objective}{net}.")
                : $"The carrier's are what it will then choose: {own} {objective}{net}, and it can do no better with the stock that it finds.";
            return Sentence.If(Problem.Follower is not null, $"Your own shipments are the ones to order. {theirs}");
        }
    }

    private Dictionary<Carrier, int> Numbers => field ??= NumberCarriers();

    /// <summary>Who delivers to a place.</summary>
    public Share ShareOf(Site site) => ShareOf(site.Place is Destination ? Problem.CarrierOf(site.Index) : null);

    /// <summary>A carrier's share, or for null, yours.</summary>
    public Share ShareOf(Carrier? carrier) => Shares[NumberOf(carrier)];

    /// <summary>Whether a hub has no room for another unit.</summary>
    public bool IsFull(Site hub) => (hub.Place as Hub)?.Capacity - hub.Received < Problem.Unit;

    /// <summary>What you pay for the deliveries to each destination.</summary>
    public Exact[] CostByDestination()
    {
        var costs = new Exact[Problem.Destinations.Count];
        foreach (Leg leg in Legs.Where(leg => leg.To.Place is Destination))
        {
            costs[leg.To.Index] += leg.Cost;
        }

        return costs;
    }

    private Leg LegOf(ShipmentDetail detail)
    {
        (int from, int to, decimal quantity) = detail.Shipment;
        bool atMinimum = Problem.Minimum?[from, to] is > 0 and var least && quantity - least < Problem.Unit;
        LaneLimit limit = detail.IsFull ? LaneLimit.Full : atMinimum ? LaneLimit.AtMinimum : LaneLimit.None;
        return new Leg(detail, Sites[from], Sites[Problem.RowOfReceiver(to)], limit);
    }

    private Share[] ShareOut()
    {
        Share[] shares = [.. Enumerable.Range(0, Problem.Carriers.Count + 1).Select(number => new Share(plan, number))];
        foreach (Leg leg in Legs)
        {
            shares[NumberOf(leg.Detail.Carrier)].Add(leg);
        }

        return shares;
    }

    private int NumberOf(Carrier? carrier) => carrier is null ? 0 : Numbers[carrier];

    private Dictionary<Carrier, int> NumberCarriers()
    {
        Dictionary<Carrier, int> numbers = [];
        foreach (Carrier carrier in Problem.Carriers)
        {
            numbers.Add(carrier, numbers.Count + 1);
        }

        return numbers;
    }

    /// <summary>Totals show cents if the shipments have them.</summary>
    private int MoneyPlaces()
    {
        int places = 0;
        for (int at = 0; at < Legs.Count && places < PlacesOfCents; at++)
        {
            places = Math.Max(places, Math.Max(((Exact)Legs[at].Rate).PlacesToPad, Legs[at].Cost.PlacesToPad));
        }

        return Math.Min(places, PlacesOfCents);
    }
}

namespace Stackhaul.Files.Answers;

/// <summary>An open lane that a plan leaves empty, and how much cheaper it must become to be worth using.</summary>
internal sealed record UnusedLane(IPlace From, IPlace To, decimal Rate, decimal ReducedCost);

/// <summary>The change in the total cost for one more item of a place's supply, demand or limit.</summary>
internal sealed record PlacePrice(string Name, string Of, decimal Price)
{
    /// <summary>For a limit, what you gain if it is eased by one item: a capacity raised, or a minimum lowered.</summary>
    public decimal Worth => Of == MustShip ? Price : -Price;

    public static string MustShip => "must ship";
}

/// <summary>A lane at one of its limits.</summary>
/// <param name="From">The place that it leaves.</param>
/// <param name="To">The place that it reaches.</param>
/// <param name="Limit">Which limit it is at.</param>
/// <param name="Quantity">What it carries.</param>
/// <param name="Price">The change in the total cost if that limit were one item higher; null with a carrier, or if it overflows.</param>
internal sealed record BindingLane(IPlace From, IPlace To, LaneLimit Limit, decimal Quantity, decimal? Price)
{
    /// <summary>What you gain if the limit is eased by one item: a capacity raised, or a minimum lowered.</summary>
    public decimal? Worth => Limit == LaneLimit.Full ? -Price : Price;

    /// <summary>Those of a plan, in lane order. A lane with no room at all is one only if it is known to be wanted.</summary>
    public static List<BindingLane> AllOf(PlanFacts plan, PriceFacts? prices) => !plan.HasLimits ? [] :
    [
        .. plan.Legs.Where(leg => leg.Limit != LaneLimit.None).Select(
            leg => Of(leg, prices?.ReducedCost(leg.Shipment.Source, leg.Shipment.Destination))),
        .. prices?.WantedButShut() ?? [],
    ];

    // Where a lane's two limits meet, the price's sign tells which of them holds the plan back.
    private static BindingLane Of(Leg leg, decimal? price) =>
        new(leg.From.Place, leg.To.Place, price > 0 ? LaneLimit.AtMinimum : leg.Limit, leg.Quantity, price);
}

/// <summary>What small changes to a problem with no carrier would be worth. The work is in proportion to the open lanes.</summary>
internal sealed class PriceFacts(PlanFacts plan, ShadowPrices prices)
{
    /// <summary>Past this, listing the lanes would take far longer than solving the problem.</summary>
    public const int MostLanesListed = 10_000;

    private readonly Problem problem = plan.Problem;

    public ShadowPrices Prices => prices;

    public bool HasMustShip => problem.Sources.Any(source => source.MustShip > 0);

    public bool HasUpTo => problem.Destinations.Any(destination => destination.UpTo is not null);

    public IEnumerable<PlacePrice> Sources =>
        problem.Sources.Select((source, index) => new PlacePrice(source.Name, "supply", prices.Sources[index]));

    public IEnumerable<PlacePrice> Destinations =>
        problem.Destinations.Select((destination, index) => new PlacePrice(destination.Name, "demand", prices.Destinations[index]));

    /// <summary>For each hub, the price of its capacity; null if one is too large for a decimal.</summary>
    public IReadOnlyList<decimal>? Hubs => UnlessTooLarge(() => prices.Hubs);

    /// <summary>The limits on places that hold the plan back.</summary>
    public IEnumerable<PlacePrice> PlaceLimits => [.. Binding(problem.Hubs, "hub capacity", Hubs), .. MustShip, .. UpTo];

    /// <summary>When the prices hold, and how to read them for this plan.</summary>
    public Sentence Scope => Sentence.Join(
        $"These figures hold for small changes, while the same lanes stay in use. Treat them as a guide, and solve again before a decision.",
        plan.Plan.Unmet.Count > 0
            ? Sentence.Of($"Some demand goes unmet, so extra supply or capacity may be delivered, and its price counts that delivery.")
            : Sentence.If(
                !plan.HasUnshipped, $"All the stock is in use, so extra demand needs extra stock too: count both places' figures."));

    private IEnumerable<PlacePrice> MustShip => Binding(problem.Sources, PlacePrice.MustShip, HasMustShip ? prices.MustShip : null);

    private IEnumerable<PlacePrice> UpTo => Binding(problem.Destinations, "at most", HasUpTo ? prices.UpTo : null);

    /// <summary>Every unused lane, in lane order; null where they are too many to list, or a figure is too large for a decimal.</summary>
    public List<UnusedLane>? AllUnused() => problem.Cost.Count > MostLanesListed ? null : UnlessTooLarge(() =>
    {
        List<UnusedLane> lanes = [];
        foreach (LaneFigure lane in Unused())
        {
            if (prices.ReducedCost(lane.Row, lane.Column) is { } reducedCost)
            {
                lanes.Add(Named(lane, reducedCost));
            }
        }

        return lanes;
    });

    /// <summary>
    /// The unused lanes that come closest to being worth using, and how many are unused in all. One pass keeps only the closest so
    /// far.
    /// </summary>
    public (UnusedLane[] Closest, long Count) ClosestUnused(int most)
    {
        var closest = new PriorityQueue<UnusedLane, (decimal, long)>();
        long count = 0;
        foreach (LaneFigure lane in Unused())
        {
            count++;
            if (ReducedCost(lane.Row, lane.Column) is { } reducedCost && (closest.Count < most || reducedCost < closest.Peek().ReducedCost))
            {
                closest.Enqueue(Named(lane, reducedCost), (-reducedCost, -count));
                _ = closest.Count > most ? closest.Dequeue() : null;
            }
        }

        return ([.. closest.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element)], count);
    }

    /// <summary>The lanes that have no room for even one unit, and would be used if they had.</summary>
    public IEnumerable<BindingLane> WantedButShut() =>
        from lane in problem.Capacity?.Figures() ?? []
        where lane.Figure < problem.Unit
        let price = ReducedCost(lane.Row, lane.Column)
        where price < 0
        select new BindingLane(problem.Senders[lane.Row], problem.Receivers[lane.Column], LaneLimit.Full, 0, price);

    /// <summary>Null on a lane that cannot help, or if it is too large for a decimal.</summary>
    public decimal? ReducedCost(int row, int column)
    {
        try
        {
            return prices.ReducedCost(row, column);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private static T? UnlessTooLarge<T>(Func<T> figures)
        where T : class
    {
        try
        {
            return figures();
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private static IEnumerable<PlacePrice> Binding(IReadOnlyList<IPlace> places, string limit, IReadOnlyList<decimal>? figures) =>
        (figures ?? []).Select((price, index) => new PlacePrice(places[index].Name, limit, price)).Where(place => place.Price != 0);

    private UnusedLane Named(LaneFigure lane, decimal reducedCost) =>
        new(problem.Senders[lane.Row], problem.Receivers[lane.Column], lane.Figure, reducedCost);

    /// <summary>
    /// The open lanes with room that carry nothing. The lanes and the shipments are in one order, so they are walked side by side.
    /// </summary>
    private IEnumerable<LaneFigure> Unused()
    {
        IReadOnlyList<Shipment> shipments = plan.Plan.Shipments;
        int next = 0;
        foreach (LaneFigure lane in problem.FullCost.Figures())
        {
            if (next < shipments.Count && shipments[next].Source == lane.Row && shipments[next].Destination == lane.Column)
            {
                next++;
            }
            else if (!(problem.Capacity?[lane.Row, lane.Column] < problem.Unit))
            {
                yield return lane;
            }
        }
    }
}

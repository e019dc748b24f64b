namespace Stackhaul.Web.Drafts;

/// <summary>The problem that a draft with no bad cells stands for. Places that are switched off are left out of it.</summary>
internal sealed class Assembled
{
    private readonly Draft draft;
    private readonly PlaceRow[] senders;
    private readonly PlaceRow[] receivers;

    /// <exception cref="ProblemException">The cells make no sense together.</exception>
    /// <exception cref="OverflowException">A scaled demand is too large.</exception>
    public Assembled(Draft draft)
    {
        this.draft = draft;
        (senders, receivers) = (InUse(draft.Senders()), InUse(draft.Receivers()));
        var scale = new DemandScale(draft);
        Source[] sources = Array.ConvertAll(InUse(draft.PlacesOf(PlaceKind.Source)), SourceOf);
        Hub[] hubs = Array.ConvertAll(InUse(draft.PlacesOf(PlaceKind.Hub)), HubOf);
        Destination[] destinations = Array.ConvertAll(InUse(draft.PlacesOf(PlaceKind.Destination)), place => DestinationOf(place, scale));
        LaneTable cost = Table(LaneKind.Leader, receivers);
        cost = draft.Options.Measure == Measure.Profit ? cost.Select(lane => -lane.Figure) : cost;
        (LaneTable? capacity, LaneTable? minimum) = (Limits(LaneKind.Capacity), Limits(LaneKind.Minimum));
        if (draft.IsNetwork)
        {
            // A network has no carrier. It may come to an ordinary problem, which can have one, or else the library says why not.
            Destination[] yours = Array.ConvertAll(destinations, place => place with { ServedBy = Party.Leader, Carrier = null });
            Problem = Problem.Network(sources, hubs, yours, cost, capacity, minimum, draft.Options);
            if (draft.HasCarrier)
            {
                Problem = Rebuilt(Problem, destinations);
            }
        }
        else
        {
            Problem = WithLimits(new Problem(sources, destinations, cost, FollowerBy(draft.Rules.Goal), draft.Options), capacity, minimum);
        }
    }

    public Problem Problem { get; }

    /// <summary>The carrier's table for the goal that it does not go by, which a download keeps.</summary>
    public Follower? SecondFollower
    {
        get
        {
            FollowerGoal other = draft.Rules.Goal == FollowerGoal.Cost ? FollowerGoal.Time : FollowerGoal.Cost;
            return draft[Draft.TableOf(other)].IsBlank ? null : FollowerBy(other);
        }
    }

    public LaneId LaneOf(Shipment shipment) => new(senders[shipment.Source].Id, receivers[shipment.Destination].Id);

    /// <summary>The id of a place of this problem, or of the same problem with its floats rounded.</summary>
    public int IdOf(IPlace place) => Ids[(PlaceRow.KindOf(place), place.Name)];

    private Dictionary<(PlaceKind, string), int> Ids =>
        field ??= draft.Places.Where(place => place.IsInUse).ToDictionary(place => (place.Kind, place.Name), place => place.Id);

    private static PlaceRow[] InUse(PlaceRow[] places) => Array.FindAll(places, place => place.IsInUse);

    private static Source SourceOf(PlaceRow place) => new(place.Name, place.Figure(Detail.Supply) ?? 0)
    {
        MustShip = place.Figure(Detail.MustShip) ?? 0,
        Cost = place.Figure(Detail.Cost) ?? 0,
        Location = LocationOf(place),
    };

    private static Hub HubOf(PlaceRow place) =>
        new(place.Name) { Capacity = place.Figure(Detail.Capacity), Cost = place.Figure(Detail.Cost) ?? 0, Location = LocationOf(place) };

    private static Destination DestinationOf(PlaceRow place, DemandScale scale) =>
        new(place.Name, scale.Of(place.Figure(Detail.Demand)) ?? 0, place.IsCarriers ? Party.Follower : Party.Leader)
        {
            UpTo = scale.Of(place.Figure(Detail.UpTo)),
            Carrier = place.IsCarriers && place[Detail.Carrier] is { Length: > 0 } carrier ? carrier : null,
            Location = LocationOf(place),
        };

    private static Location? LocationOf(PlaceRow place) =>
        (place.Coordinate(Detail.Lat), place.Coordinate(Detail.Lon)) is ({ } latitude, { } longitude) ? Location.OnGlobe(latitude, longitude)
        : (place.Coordinate(Detail.X), place.Coordinate(Detail.Y)) is ({ } x, { } y) ? Location.OnPlane(x, y)
        : null;

    private static Problem WithLimits(Problem problem, LaneTable? capacity, LaneTable? minimum) =>
        capacity is null && minimum is null ? problem : problem.WithCapacity(capacity).WithMinimum(minimum);

    private static int[] IdsOf(PlaceRow[] places) => Array.ConvertAll(places, place => place.Id);

    private Problem Rebuilt(Problem network, Destination[] destinations)
    {
        Follower? follower = FollowerBy(draft.Rules.Goal);
        return network.IsNetwork
            ? network.WithFollower(follower)
            : WithLimits(
                new Problem(network.Sources, destinations, network.Cost, follower, draft.Options), network.Capacity, network.Minimum);
    }

    /// <summary>The table covers just the carrier's destinations, unless that would lose figures.</summary>
    private Follower? FollowerBy(FollowerGoal goal)
    {
        if (!draft.HasCarrier)
        {
            return null;
        }

        LaneKind kind = Draft.TableOf(goal);
        PlaceRow[] destinations = InUse(draft.PlacesOf(PlaceKind.Destination)), sources = InUse(draft.PlacesOf(PlaceKind.Source));
        bool coversYours = draft[kind].PlacesWithFigures().Overlaps(IdsOf(Array.FindAll(destinations, place => !place.IsCarriers)));
        return new Follower(
            goal, Table(kind, coversYours ? destinations : Array.FindAll(destinations, place => place.IsCarriers), sources));
    }

    private LaneTable? Limits(LaneKind kind) => draft[kind].IsBlank ? null : Table(kind, receivers);

    private LaneTable Table(LaneKind kind, PlaceRow[] columns, PlaceRow[]? rows = null) =>
        draft[kind].Original.Arranged(IdsOf(rows ?? senders), IdsOf(columns), draft[kind].Changes);
}

namespace Stackhaul.Generation;

/// <summary>
/// Problems with few of their lanes open: from the sources to the destinations, or from the sources to hubs, among the hubs and on to
/// the destinations. Each stage first gets the lanes of one plan, and then others by chance: between near places, if they have locations.
/// </summary>
internal sealed class LaneLists
{
    private const int DefaultLanesPerPlace = 3;

    // The square grows with the places, so that neighbours stay as far apart as those of this many.
    private const int PlacesInASquare = 1000;
    private const int MostHubCost = 10, LeastHubRoomPercent = 120, MostHubRoomPercent = 200;

    private readonly GeneratorOptions options;
    private readonly SeededRandom random;
    private readonly RandomFigures figures;
    private readonly RandomLimits limits;
    private readonly int side;
    private readonly LaneTableBuilder cost, capacity, minimum, followersTable;

    public LaneLists(GeneratorOptions options, SeededRandom random)
    {
        (this.options, this.random) = (options, random);
        int places = options.Sources + options.Hubs + options.Destinations;
        side = (int)(RandomFigures.Side * Math.Sqrt(Math.Max(1, (double)places / PlacesInASquare)));
        (figures, limits) = (new RandomFigures(options, random, side), new RandomLimits(random, options.LimitedPercent));
        (int rows, int columns) = options.Hubs > 0 ? (places, places) : (options.Sources, options.Destinations);
        LaneTableBuilder Table() => LaneTableBuilder.ForList(rows, columns);
        (cost, capacity, minimum, followersTable) = (Table(), Table(), Table(), Table());
    }

    public Problem Draw()
    {
        (Source[] sources, Destination[] destinations) = figures.Places();
        var senders = new End(sources, [.. sources.Select(source => (long)source.Supply)], First: 0);
        var receivers = new End(destinations, [.. destinations.Select(destination => (long)destination.Demand)], First: 0);
        long lanes = options.Lanes ?? ((long)DefaultLanesPerPlace * (options.Sources + (2 * options.Hubs) + options.Destinations));
        if (options.Hubs == 0)
        {
            AddByChance(senders, receivers, lanes - AddPlan(senders, receivers));
            Follower? follower = options.Follower is { } goal ? new Follower(goal, followersTable.Build()) : null;
            return new Problem(sources, destinations, cost.Build(), follower).WithCapacity(capacity.Build()).WithMinimum(minimum.Build());
        }

        long[] passed = RandomFigures.Share(senders.Amounts.Sum(), figures.Amounts(options.Hubs));
        Hub[] hubs = [.. passed.Select(DrawHub)];
        (End entrances, End exits) = (new End(hubs, passed, First: options.Destinations), new End(hubs, passed, First: options.Sources));
        long others = lanes - AddPlan(senders, entrances) - AddPlan(exits, receivers);
        long[] shares = RandomFigures.Share(others, [options.Sources, options.Hubs, options.Destinations]);
        AddByChance(senders, entrances, shares[0]);
        AddByChance(exits, entrances, shares[1]);
        AddByChance(exits, receivers, shares[2]);
        return Problem.Network(sources, hubs, destinations, cost.Build(), capacity.Build(), minimum.Build());
    }

    private Hub DrawHub(long passed, int index) => new(RandomFigures.Numbered("H", index))
    {
        Location = figures.Point(),
        Cost = random.Between(1, MostHubCost),
        Capacity = passed * random.Between(LeastHubRoomPercent, MostHubRoomPercent) / 100,
    };

    /// <summary>
    /// The north-west corner rule, on places in an order that keeps neighbours together. Returns the number of its lanes.
    /// </summary>
    private long AddPlan(End from, End to)
    {
        (int[] senders, int[] receivers) = (new Neighbourhoods(from.Places, side).Order, new Neighbourhoods(to.Places, side).Order);
        (long[] left, long[] needed, long lanes) = ([.. from.Amounts], [.. to.Amounts], 0);
        for (int sender = 0, receiver = 0; sender < senders.Length && receiver < receivers.Length; lanes++)
        {
            (int start, int end) = (senders[sender], receivers[receiver]);
            long planned = Math.Min(left[start], needed[end]);
            (left[start], needed[end]) = (left[start] - planned, needed[end] - planned);
            Add(from, start, to, end, planned);
            (sender, receiver) = left[start] == 0 ? (sender + 1, receiver) : (sender, receiver + 1);
        }

        return lanes;
    }

    /// <summary>The places of the larger end get a lane each in turn, until there are enough lanes or no more to be had.</summary>
    private void AddByChance(End from, End to, long wanted)
    {
        bool bySender = from.Places.Length > to.Places.Length;
        (IPlace[] many, IPlace[] few) = bySender ? (from.Places, to.Places) : (to.Places, from.Places);
        var neighbourhoods = new Neighbourhoods(few, side);
        for (long before = long.MaxValue; wanted > 0 && wanted < before;)
        {
            before = wanted;
            for (int place = 0; place < many.Length && wanted > 0; place++)
            {
                (int Start, int End) Lane(int other) => bySender ? (place, other) : (other, place);
                bool IsFree((int Start, int End) lane) =>
                    !ReferenceEquals(from.Places[lane.Start], to.Places[lane.End])
                        && !cost.IsOpen(from.First + lane.Start, to.First + lane.End);
                foreach ((int start, int end) in neighbourhoods.Around(many[place], random).Select(Lane).Where(IsFree).Take(1))
                {
                    Add(from, start, to, end, planned: 0);
                    wanted--;
                }
            }
        }
    }

    private void Add(End from, int start, End to, int end, long planned)
    {
        (int row, int column) = (from.First + start, to.First + end);
        (long leaders, long followers) = figures.Lane(from.Places[start], to.Places[end]);
        cost.Set(row, column, leaders);
        capacity.Set(row, column, limits.Capacity(Math.Min(from.Amounts[start], to.Amounts[end]), planned));

        // A plan has about a lane for each place.
        minimum.Set(row, column, planned > 0 && limits.HasMinimum(places: 1, candidates: 1) ? 1 : null);
        followersTable.Set(row, column, to.Places[end] is Destination { ServedBy: Party.Follower } ? followers : null);
    }

    /// <summary>The places at one end of a stage, what each sends or receives in the plan, and the first one's row or column.</summary>
    private sealed record End(IPlace[] Places, long[] Amounts, int First);
}

using Stackhaul.Model;

namespace Stackhaul;

/// <summary>
/// A transportation problem, with or without a follower. Immutable, and so safe to share between threads.
/// Sources and destinations are known elsewhere by their index in <see cref="Sources"/> and <see cref="Destinations"/>.
/// <see cref="ProblemBuilder"/> makes one by names, and the <c>With</c> methods make a changed copy.
/// </summary>
public sealed partial class Problem
{
    private readonly int[] followerColumns;
    private readonly int[] carrierIndexes;

    /// <summary>Checks the parts against each other and makes a problem of them.</summary>
    /// <param name="sources">The places that hold stock; at least one.</param>
    /// <param name="destinations">The places that need it, the leader's and the follower's in any order; at least one.</param>
    /// <param name="cost">What the leader pays per item on each lane: a row per source and a column per destination.</param>
    /// <param name="follower">The follower's goal and table; null if the leader serves every destination.</param>
    /// <param name="options">The name, the unit and the rule for surplus.</param>
    /// <exception cref="ProblemException">The parts do not fit together, a name is repeated or an amount is negative.</exception>
    public Problem(
        IEnumerable<Source> sources,
        IEnumerable<Destination> destinations,
        LaneTable cost,
        Follower? follower = null,
        ProblemOptions? options = null)
        : this(PartsOf(sources, destinations, cost, options) with { Follower = follower })
    {
    }

    internal Problem(ProblemParts parts)
    {
        ProblemRules.Check(parts);
        Parts = parts.Normalised();
        (Senders, Receivers) = (Parts.Senders(), Parts.Receivers());
        Unit = Options.Unit ?? Parts.DefaultUnit();
        (followerColumns, carrierIndexes) = (new int[Receivers.Count], new int[Receivers.Count]);
        Carriers = ShareOutDestinations();
    }

    /// <summary>The places that hold stock.</summary>
    public IReadOnlyList<Source> Sources => Parts.Sources;

    /// <summary>The places that need stock.</summary>
    public IReadOnlyList<Destination> Destinations => Parts.Destinations;

    /// <summary>The places that pass goods on. Only a network has any.</summary>
    public IReadOnlyList<Hub> Hubs => Parts.Hubs;

    /// <summary>Whether there are hubs, or lanes that do not run from a source to a destination. A network has no follower.</summary>
    public bool IsNetwork => Parts.IsNetwork;

    /// <summary>The place of each row of the tables: the sources, and in a network then the hubs and the destinations.</summary>
    public IReadOnlyList<IPlace> Senders { get; }

    /// <summary>The place of each column of the tables: the destinations, and in a network then the hubs and the sources.</summary>
    public IReadOnlyList<IPlace> Receivers { get; }

    /// <summary>
    /// What the leader pays per item on each lane, the follower's lanes too. Where the measure is profit, minus the profit.
    /// </summary>
    public LaneTable Cost => Parts.Cost;

    /// <summary>
    /// <see cref="Cost"/>, plus the cost per item of the source or hub that the lane leaves, less that of a source that it reaches.
    /// A plan's cost is the sum of these times its quantities.
    /// </summary>
    /// <exception cref="ProblemException">A sum has too many digits for a decimal.</exception>
    public LaneTable FullCost => field ??= PlaceCosts.AddedToLanes(this);

    /// <summary>The most that each lane may carry, where it has a figure; null if no lane has.</summary>
    public LaneTable? Capacity => Parts.Capacity;

    /// <summary>The least that each lane must carry, where it has a figure; null if no lane has.</summary>
    public LaneTable? Minimum => Parts.Minimum;

    /// <summary>
    /// The follower's goal and table, as given; null in a classic problem. Several carriers share the table, each with its columns.
    /// </summary>
    public Follower? Follower => Parts.Follower;

    /// <summary>The followers, in the order of their first destinations; none in a classic problem.</summary>
    public IReadOnlyList<Carrier> Carriers { get; }

    /// <summary>The name, the unit and the rule for surplus, as given.</summary>
    public ProblemOptions Options => Parts.Options;

    /// <summary>The unit in force: the one given, or else the default for these amounts.</summary>
    public decimal Unit { get; }

    /// <summary>The rule for surplus in force: the leader's with several carriers, and otherwise the one given.</summary>
    public Party Surplus => Carriers.Count > 1 ? Party.Leader : Options.Surplus;

    internal ProblemParts Parts { get; }

    /// <summary>
    /// Makes a problem with no follower, whose lanes may join any two places. Each table has a row and a column for every place, in the
    /// orders of <see cref="Senders"/> and <see cref="Receivers"/>. If there is no hub and every lane runs from a source to a
    /// destination, the result is an ordinary problem, with smaller tables.
    /// </summary>
    /// <exception cref="ProblemException">The parts do not fit together, a name is repeated or an amount is negative.</exception>
    public static Problem Network(
        IEnumerable<Source> sources,
        IEnumerable<Hub> hubs,
        IEnumerable<Destination> destinations,
        LaneTable cost,
        LaneTable? capacity = null,
        LaneTable? minimum = null,
        ProblemOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(hubs);
        ProblemParts parts = PartsOf(sources, destinations, cost, options);
        return new Problem(parts with { IsNetwork = true, Hubs = [.. hubs], Capacity = capacity, Minimum = minimum });
    }

    /// <summary>Whether goods may travel on a lane: neither the leader's table nor the follower's closes it.</summary>
    public bool IsOpen(int source, int destination) =>
        Cost.IsOpen(source, destination)
        && (followerColumns[destination] < 0 || Follower!.Table.IsOpen(source, followerColumns[destination]));

    /// <summary>The follower's cost or time on a lane; null if the leader serves the destination or that table closes the lane.</summary>
    public decimal? FollowerFigure(int source, int destination) =>
        followerColumns[destination] < 0 ? null : Follower!.Table[source, followerColumns[destination]];

    /// <summary>The carrier that serves a destination; null if the leader does.</summary>
    public Carrier? CarrierOf(int destination) => carrierIndexes[destination] < 0 ? null : Carriers[carrierIndexes[destination]];

    /// <summary>
    /// A number for the place of a column, which is its row in a network: the sources count from 0, then the hubs, then the destinations.
    /// </summary>
    public int RowOfReceiver(int column)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, (uint)Receivers.Count, nameof(column));
        int pastDestinations = column - Destinations.Count;
        return pastDestinations < 0 ? Sources.Count + Hubs.Count + column
            : pastDestinations < Hubs.Count ? Sources.Count + pastDestinations
            : pastDestinations - Hubs.Count;
    }

    /// <summary>A destination's column in the follower's table, or -1 if the leader serves it.</summary>
    internal int FollowerColumn(int destination) => followerColumns[destination];

    /// <summary>The index in <see cref="Carriers"/> of a destination's carrier, or -1 if the leader serves it.</summary>
    internal int CarrierIndex(int destination) => carrierIndexes[destination];

    private static ProblemParts PartsOf(
        IEnumerable<Source> sources, IEnumerable<Destination> destinations, LaneTable cost, ProblemOptions? options)
    {
        ArgumentNullException.ThrowIfNull(sources);
        ArgumentNullException.ThrowIfNull(cost);
        return new ProblemParts([.. sources], AsServed(destinations), cost, options ?? new ProblemOptions());
    }

    /// <summary>A carrier's name implies that a follower serves the destination.</summary>
    private static IReadOnlyList<Destination> AsServed(IEnumerable<Destination> destinations)
    {
        ArgumentNullException.ThrowIfNull(destinations);
        return [.. destinations.Select(place => place?.Carrier is null ? place! : place with { ServedBy = Party.Follower })];
    }

    private IReadOnlyList<Carrier> ShareOutDestinations()
    {
        Array.Fill(followerColumns, -1);
        Array.Fill(carrierIndexes, -1);
        bool fullWidth = Follower?.Table.Columns == Destinations.Count;
        var indexes = new Dictionary<string, int>(StringComparer.Ordinal);
        List<List<int>> served = [];
        for (int destination = 0, next = 0; destination < Destinations.Count; destination++)
        {
            if (Destinations[destination].ServedBy == Party.Leader)
            {
                continue;
            }

            // No name is empty, so the empty key can stand for the unnamed carrier.
            string name = Destinations[destination].Carrier ?? "";
            if (indexes.TryAdd(name, served.Count))
            {
                served.Add([]);
            }

            (followerColumns[destination], carrierIndexes[destination]) = (fullWidth ? destination : next++, indexes[name]);
            served[indexes[name]].Add(destination);
        }

        return [.. served.Select(destinations => new Carrier(Destinations[destinations[0]].Carrier, destinations.AsReadOnly()))];
    }
}

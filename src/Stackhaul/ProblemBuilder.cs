using Stackhaul.Model;

namespace Stackhaul;

/// <summary>A route between two places, by their names.</summary>
/// <param name="From">A source, or in a network any place. Where a source and a destination share the name, the source.</param>
/// <param name="To">A destination, or in a network any place. Where a source and a destination share the name, the destination.</param>
/// <param name="Cost">What the leader pays per item; or what it earns, where the problem's measure is profit.</param>
public readonly record struct Lane(string From, string To, decimal Cost)
{
    /// <summary>The carrier's own cost per item or its time, for a lane to a destination that a carrier serves.</summary>
    public decimal? FollowerFigure { get; init; }

    /// <summary>The most that it may carry.</summary>
    public decimal? Capacity { get; init; }

    /// <summary>The least that it must carry.</summary>
    public decimal? Minimum { get; init; }
}

/// <summary>
/// Builds a <see cref="Problem"/> by names: add places and lanes in any order. Lanes that are not added are closed. For one thread.
/// </summary>
public sealed class ProblemBuilder
{
    private readonly List<Source> sources = [];
    private readonly List<Hub> hubs = [];
    private readonly List<Destination> destinations = [];
    private readonly List<Lane> lanes = [];

    /// <summary>What the carriers minimise, and so what each lane's <see cref="Lane.FollowerFigure"/> is; by default, their cost.</summary>
    public FollowerGoal FollowerGoal { get; set; }

    /// <summary>The name, the unit, the measure and the rule for surplus.</summary>
    public ProblemOptions Options { get; set; } = new();

    /// <summary>Adds a place that holds stock.</summary>
    public ProblemBuilder AddSource(string name, decimal supply) => Add(new Source(name, supply));

    /// <summary>Adds a place that the leader serves.</summary>
    public ProblemBuilder AddDestination(string name, decimal demand) => Add(new Destination(name, demand));

    /// <summary>Adds a place that the given party serves.</summary>
    public ProblemBuilder AddDestination(string name, decimal demand, Party servedBy) => Add(new Destination(name, demand, servedBy));

    /// <summary>Adds a lane that the leader uses.</summary>
    public ProblemBuilder AddLane(string from, string to, decimal cost) => Add(new Lane(from, to, cost));

    /// <summary>Adds a lane that a carrier uses, with the carrier's own cost or time.</summary>
    public ProblemBuilder AddLane(string from, string to, decimal cost, decimal followerFigure) =>
        Add(new Lane(from, to, cost) { FollowerFigure = followerFigure });

    /// <summary>Adds a source with all its settings.</summary>
    public ProblemBuilder Add(Source source) => Add(sources, source);

    /// <summary>Adds a hub.</summary>
    public ProblemBuilder Add(Hub hub) => Add(hubs, hub);

    /// <summary>Adds a destination with all its settings.</summary>
    public ProblemBuilder Add(Destination destination) =>
        Add(destinations, destination?.Carrier is null ? destination! : destination with { ServedBy = Party.Follower });

    /// <summary>Adds a lane with all its settings.</summary>
    public ProblemBuilder Add(Lane lane) => Add(lanes, lane);

    /// <summary>Checks all that was added, and makes a problem of it. The builder can be used again.</summary>
    /// <exception cref="ProblemException">
    /// A lane names an unknown place, is repeated or lacks a figure; or the problem makes no sense.
    /// </exception>
    public Problem Build()
    {
        ArgumentNullException.ThrowIfNull(Options);
        Dictionary<string, int> rows = Numbered([.. sources, .. hubs, .. destinations]);
        Dictionary<string, int> columns = Numbered([.. destinations, .. hubs, .. sources]);
        (int Row, int Column)[] ends = [.. lanes.Select(lane => (Find(rows, lane.From, lane), Find(columns, lane.To, lane)))];
        int detour = Array.FindIndex(ends, lane => lane.Row >= sources.Count || lane.Column >= destinations.Count);
        bool hasFollower = destinations.Exists(place => place.ServedBy == Party.Follower);
        if (hasFollower && hubs.Count == 0 && detour >= 0)
        {
            throw FollowerRules.NoNetworks($"A lane runs from \"{lanes[detour].From}\" to \"{lanes[detour].To}\"");
        }

        CheckLanes(ends, hasFollower);
        bool isNetwork = hubs.Count > 0 || detour >= 0;
        int places = sources.Count + hubs.Count + destinations.Count;
        decimal sign = Options.Measure == Measure.Profit ? -1 : 1;
        return new Problem(new ProblemParts([.. sources], [.. destinations], Table(lane => sign * lane.Cost), Options)
        {
            IsNetwork = isNetwork,
            Hubs = [.. hubs],
            Capacity = Table(lane => lane.Capacity),
            Minimum = Table(lane => lane.Minimum),
            Follower = hasFollower ? new Follower(FollowerGoal, Table(lane => lane.FollowerFigure)) : null,
        });

        LaneTable Table(Func<Lane, decimal?> figure)
        {
            var table = LaneTableBuilder.ForList(isNetwork ? places : sources.Count, isNetwork ? places : destinations.Count);
            for (int lane = 0; lane < ends.Length; lane++)
            {
                table.Set(ends[lane].Row, ends[lane].Column, figure(lanes[lane]));
            }

            return table.Build();
        }
    }

    private static Dictionary<string, int> Numbered(IPlace[] places)
    {
        var numbers = new Dictionary<string, int>(places.Length, StringComparer.Ordinal);
        for (int index = 0; index < places.Length; index++)
        {
            numbers.TryAdd(places[index].Name ?? "", index);
        }

        return numbers;
    }

    private static int Find(Dictionary<string, int> numbers, string? name, Lane lane) => numbers.TryGetValue(name ?? "", out int number)
        ? number
        : throw new ProblemException(
            $"A lane runs from \"{lane.From}\" to \"{lane.To}\", but no place is named \"{name}\"", $"Add that place, or correct the name");

    private ProblemBuilder Add<T>(List<T> list, T item)
    {
        list.Add(item ?? throw new ArgumentNullException(nameof(item)));
        return this;
    }

    private void CheckLanes((int Row, int Column)[] ends, bool hasFollower)
    {
        var seen = new HashSet<(int, int)>(ends.Length);
        foreach ((Lane lane, (int row, int column)) in lanes.Zip(ends))
        {
            if (!seen.Add((row, column)))
            {
                throw new ProblemException($"The lane from \"{lane.From}\" to \"{lane.To}\" is added twice", $"Add each lane once");
            }

            bool isCarriers = column < destinations.Count && destinations[column].ServedBy == Party.Follower;
            if (isCarriers && lane.FollowerFigure is null)
            {
                throw new ProblemException(
                    $"A carrier serves \"{lane.To}\", but the lane from \"{lane.From}\" lacks the carrier's cost or time",
                    $"Give it that figure, or leave the lane out to close it");
            }

            if (!hasFollower && lane.FollowerFigure is not null)
            {
                throw new ProblemException(
                    $"The lane from \"{lane.From}\" to \"{lane.To}\" has a carrier's figure, but no carrier serves any destination",
                    $"Say which destinations a carrier serves, or drop the figure");
            }
        }
    }
}

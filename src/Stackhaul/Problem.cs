using Stackhaul.Scaling;

namespace Stackhaul;

/// <summary>
/// A transportation problem, with or without a follower. Immutable, and so safe to share between threads.
/// Sources and destinations are known elsewhere by their index in <see cref="Sources"/> and <see cref="Destinations"/>.
/// </summary>
public sealed class Problem
{
    private readonly int[] followerColumns;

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
    {
        ArgumentNullException.ThrowIfNull(sources);
        ArgumentNullException.ThrowIfNull(destinations);
        ArgumentNullException.ThrowIfNull(cost);
        Sources = [.. sources];
        Destinations = [.. destinations];
        Cost = cost;
        Follower = follower;
        Options = options ?? new ProblemOptions();
        ProblemRules.Check(this);
        Unit = Options.Unit ?? Math.Min(Decimals.FinestPlace(Sources, s => s.Supply), Decimals.FinestPlace(Destinations, d => d.Demand));

        bool fullWidth = follower?.Table.Columns == Destinations.Count;
        followerColumns = new int[Destinations.Count];
        for (int destination = 0, next = 0; destination < followerColumns.Length; destination++)
        {
            followerColumns[destination] = Destinations[destination].ServedBy == Party.Leader ? -1 : fullWidth ? destination : next++;
        }
    }

    /// <summary>The places that hold stock.</summary>
    public IReadOnlyList<Source> Sources { get; }

    /// <summary>The places that need stock.</summary>
    public IReadOnlyList<Destination> Destinations { get; }

    /// <summary>What the leader pays per item on each lane, the follower's lanes too.</summary>
    public LaneTable Cost { get; }

    /// <summary>The follower's goal and table, as given; null in a classic problem.</summary>
    public Follower? Follower { get; }

    /// <summary>The name, the unit and the rule for surplus, as given.</summary>
    public ProblemOptions Options { get; }

    /// <summary>The unit in force: the one given, or else the default for these amounts.</summary>
    public decimal Unit { get; }

    /// <summary>Whether goods may travel on a lane: neither the leader's table nor the follower's closes it.</summary>
    public bool IsOpen(int source, int destination) =>
        Cost.IsOpen(source, destination)
        && (followerColumns[destination] < 0 || Follower!.Table.IsOpen(source, followerColumns[destination]));

    /// <summary>The follower's cost or time on a lane; null if the leader serves the destination or that table closes the lane.</summary>
    public decimal? FollowerFigure(int source, int destination) =>
        followerColumns[destination] < 0 ? null : Follower!.Table[source, followerColumns[destination]];

    /// <summary>A destination's column in the follower's table, or -1 if the leader serves it.</summary>
    internal int FollowerColumn(int destination) => followerColumns[destination];
}

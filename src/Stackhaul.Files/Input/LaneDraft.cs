namespace Stackhaul.Files.Input;

/// <summary>
/// Gathers a list of lanes into a draft's tables, in time and memory that follow the lanes listed. Rows count the sources, then
/// the hubs, then the destinations; columns count the destinations, then the hubs, then the sources.
/// </summary>
internal sealed class LaneDraft
{
    // From this share of all lanes on, a full table is the smaller and the quicker to fill.
    private const int MostCellsPerLane = 8;

    private readonly ProblemDraft draft;
    private readonly long expectedLanes;
    private readonly HashSet<(int Row, int Column)> closed = [];
    private readonly bool[] isReached;
    private readonly FollowerFigures?[] followers = new FollowerFigures?[2];
    private LaneTableBuilder cost;
    private LaneTableBuilder? capacity;
    private LaneTableBuilder? minimum;

    /// <summary>Starts a list.</summary>
    /// <param name="draft">It has all its places already.</param>
    /// <param name="expectedLanes">About how many lanes will come, if that is known.</param>
    public LaneDraft(ProblemDraft draft, long expectedLanes = 0)
    {
        (this.draft, this.expectedLanes) = (draft, expectedLanes);
        isReached = new bool[draft.Destinations.Count];
        draft.IsNetwork = draft.Hubs.Count > 0;
        cost = NewTable();
    }

    public PlaceNames Names => field ??= new PlaceNames(draft.Sources, draft.Hubs, draft.Destinations, network: true);

    /// <summary>Lists a lane with the leader's figure, or with null as closed. False if it is listed already.</summary>
    public bool TryAdd(int row, int column, decimal? figure)
    {
        if (!draft.IsNetwork && !IsDirect(row, column))
        {
            BecomeNetwork();
        }

        if (cost.IsOpen(row, column) || (closed.Count > 0 && closed.Contains((row, column))))
        {
            return false;
        }

        if (figure is null)
        {
            return closed.Add((row, column));
        }

        Set(cost, row, column, figure.Value);
        if (column < isReached.Length)
        {
            isReached[column] = true;
        }

        return true;
    }

    /// <summary>Limits a lane that is listed.</summary>
    public void SetCapacity(int row, int column, decimal most) => Set(capacity ??= NewTable(), row, column, most);

    /// <inheritdoc cref="SetCapacity"/>
    public void SetMinimum(int row, int column, decimal least) => Set(minimum ??= NewTable(), row, column, least);

    /// <summary>Gives a listed lane the follower's cost or time; null closes it to the follower.</summary>
    public void SetFollower(FollowerGoal goal, int row, int column, decimal? figure)
    {
        FollowerFigures given = followers[(int)goal] ??= new FollowerFigures([], new bool[isReached.Length]);

        // A network is refused with a follower, whatever its figures.
        if (IsDirect(row, column))
        {
            given.Covers[column] = true;
            if (figure is { } value)
            {
                given.Lanes.Add(new LaneFigure(row, column, value));
            }
        }
    }

    /// <summary>Puts the tables into the draft.</summary>
    /// <param name="place">Where the list is, for messages.</param>
    public void Finish(string place)
    {
        (draft.Cost, draft.Capacity, draft.Minimum) = (cost.Build(), capacity?.Build(), minimum?.Build());
        foreach (FollowerGoal goal in (ReadOnlySpan<FollowerGoal>)[FollowerGoal.Cost, FollowerGoal.Time])
        {
            if (followers[(int)goal] is { } given)
            {
                draft.Followers.Add(TableOf(goal, given, place));
            }
        }
    }

    private static void Set(LaneTableBuilder table, int row, int column, decimal figure)
    {
        if (figure.Scale == 0 && Math.Abs(figure) < int.MaxValue)
        {
            table.Set(row, column, (long)figure);
        }
        else
        {
            table.Set(row, column, (decimal?)figure);
        }
    }

    private bool IsDirect(int row, int column) => row < draft.Sources.Count && column < draft.Destinations.Count;

    private LaneTableBuilder NewTable()
    {
        int places = draft.Sources.Count + draft.Hubs.Count + draft.Destinations.Count;
        (int rows, int columns) = draft.IsNetwork ? (places, places) : (draft.Sources.Count, draft.Destinations.Count);
        return (long)rows * columns <= MostCellsPerLane * expectedLanes && Limits.FitsATable(rows, columns)
            ? new LaneTableBuilder(rows, columns)
            : LaneTableBuilder.ForList(rows, columns);
    }

    private void BecomeNetwork()
    {
        draft.IsNetwork = true;
        (cost, capacity, minimum) = (Widened(cost)!, Widened(capacity), Widened(minimum));
    }

    private LaneTableBuilder? Widened(LaneTableBuilder? direct)
    {
        LaneTableBuilder? wide = direct is null ? null : NewTable();
        foreach ((int row, int column, decimal figure) in direct?.Build().Figures() ?? [])
        {
            Set(wide!, row, column, figure);
        }

        return wide;
    }

    /// <summary>The table has a column for each destination with a figure, and for each of the follower's that no lane reaches.</summary>
    private FollowerTable TableOf(FollowerGoal goal, FollowerFigures given, string place)
    {
        bool IsCutOff(int at) => !isReached[at] && draft.Destinations[at] is { ServedBy: Party.Follower } or { Carrier: not null };
        int[] covered = [.. Enumerable.Range(0, isReached.Length).Where(at => given.Covers[at] || IsCutOff(at))];
        var table = LaneTableBuilder.ForList(draft.Sources.Count, covered.Length);
        given.Lanes.ForEach(lane => Set(table, lane.Row, Array.BinarySearch(covered, lane.Column), lane.Figure));
        return new FollowerTable(goal, table.Build(), covered, place);
    }

    private sealed record FollowerFigures(List<LaneFigure> Lanes, bool[] Covers);
}

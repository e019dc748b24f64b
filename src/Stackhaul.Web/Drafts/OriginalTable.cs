namespace Stackhaul.Web.Drafts;

/// <summary>A table as it was read, which every scenario shares, with the id of each row's and each column's place.</summary>
internal sealed class OriginalTable(LaneTable table, int[] rowIds, int[] columnIds)
{
    public static readonly OriginalTable Empty = new(LaneTable.FromRows(), [], []);

    private readonly Dictionary<int, int> rows = Positions(rowIds);
    private readonly Dictionary<int, int> columns = Positions(columnIds);

    public int Count => table.Count;

    public int HighestId => rowIds.Concat(columnIds).DefaultIfEmpty().Max();

    /// <summary>How many figures each place has, by its id.</summary>
    public IReadOnlyDictionary<int, int> FiguresByPlace =>
        field ??= Figures().SelectMany(entry => (int[])[entry.Lane.From, entry.Lane.To]).CountBy(id => id).ToDictionary();

    public decimal? this[LaneId lane] =>
        rows.TryGetValue(lane.From, out int row) && columns.TryGetValue(lane.To, out int column) ? table[row, column] : null;

    /// <summary>A builder that takes memory in proportion to the figures, where they are few.</summary>
    public static LaneTableBuilder BuilderFor(int rows, int columns, int figures) =>
        4L * figures < (long)rows * columns ? LaneTableBuilder.ForList(rows, columns) : new LaneTableBuilder(rows, columns);

    public IEnumerable<(LaneId Lane, decimal Figure)> Figures() =>
        table.Figures().Select(lane => (new LaneId(rowIds[lane.Row], columnIds[lane.Column]), lane.Figure));

    /// <summary>The table for just these places, in their order, with some cells changed.</summary>
    public LaneTable Arranged(int[] senders, int[] receivers, IReadOnlyDictionary<LaneId, Entry> changes)
    {
        if (changes.Count == 0 && senders.SequenceEqual(rowIds) && receivers.SequenceEqual(columnIds))
        {
            return table;
        }

        (Dictionary<int, int> newRows, Dictionary<int, int> newColumns) = (Positions(senders), Positions(receivers));
        int[] rowOf = Array.ConvertAll(rowIds, id => newRows.GetValueOrDefault(id, -1));
        int[] columnOf = Array.ConvertAll(columnIds, id => newColumns.GetValueOrDefault(id, -1));
        LaneTableBuilder arranged = BuilderFor(senders.Length, receivers.Length, Count + changes.Count);
        void Set(int row, int column, decimal? figure)
        {
            if (row >= 0 && column >= 0)
            {
                arranged.Set(row, column, figure);
            }
        }

        // A figure that has been replaced must not leave its digits behind in the table's scale.
        HashSet<(int, int)> replaced =
            [.. changes.Keys.Select(lane => (rows.GetValueOrDefault(lane.From, -1), columns.GetValueOrDefault(lane.To, -1)))];
        foreach (LaneFigure lane in table.Figures().Where(lane => !replaced.Contains((lane.Row, lane.Column))))
        {
            Set(rowOf[lane.Row], columnOf[lane.Column], lane.Figure);
        }

        foreach ((LaneId lane, Entry entry) in changes.Where(change => change.Value.Figure is not null))
        {
            Set(newRows.GetValueOrDefault(lane.From, -1), newColumns.GetValueOrDefault(lane.To, -1), entry.Figure);
        }

        return arranged.Build();
    }

    private static Dictionary<int, int> Positions(int[] ids) => ids.Index().ToDictionary(place => place.Item, place => place.Index);
}

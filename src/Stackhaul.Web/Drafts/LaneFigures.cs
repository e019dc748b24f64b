using System.Collections.Immutable;

namespace Stackhaul.Web.Drafts;

/// <summary>The tables of lanes. The scenario file stores these names, so they stay as they are.</summary>
internal enum LaneKind
{
    /// <summary>Your costs, profits or distances, with the sign that you see.</summary>
    Leader,
    FollowerCost,
    Time,
    Capacity,
    Minimum,
}

/// <summary>A lane, by the ids of its places.</summary>
internal readonly record struct LaneId(int From, int To);

/// <summary>A table as it was read, which every scenario shares, with the id of each row's and each column's place.</summary>
internal sealed class OriginalTable(LaneTable table, int[] rowIds, int[] columnIds)
{
    public static readonly OriginalTable Empty = new(LaneTable.FromRows(), [], []);

    private readonly Dictionary<int, int> rows = rowIds.Index().ToDictionary(place => place.Item, place => place.Index);
    private readonly Dictionary<int, int> columns = columnIds.Index().ToDictionary(place => place.Item, place => place.Index);

    public int Count => table.Count;

    public int HighestId => rowIds.Concat(columnIds).DefaultIfEmpty().Max();

    public decimal? this[LaneId lane] =>
        rows.TryGetValue(lane.From, out int row) && columns.TryGetValue(lane.To, out int column) ? table[row, column] : null;

    /// <summary>A builder that takes memory in proportion to the figures, where they are few.</summary>
    public static LaneTableBuilder BuilderFor(int rows, int columns, int figures) =>
        4L * figures < (long)rows * columns ? LaneTableBuilder.ForList(rows, columns) : new LaneTableBuilder(rows, columns);

    public IEnumerable<(LaneId Lane, decimal Figure)> Figures() =>
        table.Figures().Select(lane => (new LaneId(rowIds[lane.Row], columnIds[lane.Column]), lane.Figure));
}

/// <summary>One table of a draft: the original, and the cells that differ from it. An edit therefore copies next to nothing.</summary>
internal sealed record LaneFigures(OriginalTable Original, ImmutableDictionary<LaneId, Entry> Changes)
{
    public LaneFigures(OriginalTable original)
        : this(original, ImmutableDictionary<LaneId, Entry>.Empty)
    {
    }

    public bool IsBlank => Original.Count == 0 && Changes.IsEmpty;

    public Entry this[LaneId lane] => Changes.TryGetValue(lane, out Entry entry) ? entry : new Entry(Original[lane]);

    /// <summary>Every lane that has a figure, those of removed places included.</summary>
    public IEnumerable<(LaneId Lane, decimal Figure)> Figures() => Original.Figures()
        .Where(original => !Changes.ContainsKey(original.Lane))
        .Concat(Changes.Where(change => change.Value.Figure is not null).Select(change => (change.Key, change.Value.Figure!.Value)));

    public LaneFigures With(LaneId lane, Entry entry) =>
        this with { Changes = entry == new Entry(Original[lane]) ? Changes.Remove(lane) : Changes.SetItem(lane, entry) };
}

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

    /// <summary>The ids of the places at either end of some figure. It takes no pass over the table.</summary>
    public HashSet<int> PlacesWithFigures()
    {
        Dictionary<int, int> counts = new(Original.FiguresByPlace);
        foreach ((LaneId lane, Entry entry) in Changes)
        {
            int added = (entry.Figure is null ? 0 : 1) - (Original[lane] is null ? 0 : 1);
            counts[lane.From] = counts.GetValueOrDefault(lane.From) + added;
            counts[lane.To] = counts.GetValueOrDefault(lane.To) + added;
        }

        return [.. counts.Where(place => place.Value > 0).Select(place => place.Key)];
    }

    public LaneFigures With(LaneId lane, Entry entry) =>
        this with { Changes = entry == new Entry(Original[lane]) ? Changes.Remove(lane) : Changes.SetItem(lane, entry) };
}

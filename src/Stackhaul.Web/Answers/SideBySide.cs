using Stackhaul.Files.Report;
using Stackhaul.Files.Text;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Answers;

/// <summary>The lanes on which the plans of several scenarios differ. Places are matched by id, so they may be renamed, added or removed.</summary>
internal static class SideBySide
{
    public static int CountMoved(Outcome one, Outcome other) => Moved([one, other]).Count();

    public static Html Lanes(IReadOnlyList<(string Name, Outcome Outcome)> plans)
    {
        Outcome[] outcomes = [.. plans.Select(plan => plan.Outcome)];
        LaneId[] moved = [.. Moved(outcomes).OrderBy(lane => (lane.From, lane.To))];
        if (moved.Length == 0)
        {
            return $"<p>No lane moves: every plan ships the same.</p>";
        }

        decimal On(Outcome outcome, LaneId lane) => outcome.Quantities.GetValueOrDefault(lane);
        Exact Change(LaneId lane) => (Exact)On(outcomes[^1], lane) - On(outcomes[0], lane);
        LaneId[] shown = Shortlist.Of(moved, Shortlist.MostLanes, lane => outcomes.Max(plan => On(plan, lane)) - outcomes.Min(plan => On(plan, lane)));
        Dictionary<int, string> names = outcomes.SelectMany(outcome => outcome.Draft.Places).DistinctBy(place => place.Id)
            .ToDictionary(place => place.Id, place => place.Name);
        Table<LaneId> table = new Table<LaneId>(shown).Text("From", lane => Words.Name(names[lane.From])).Text("To", lane => Words.Name(names[lane.To]));
        foreach ((string name, Outcome outcome) in plans)
        {
            table.Figures(Wording.Shortened(name, 32), lane => On(outcome, lane));
        }

        var scale = new Scale([0, .. shown.Select(Change)]);
        table.Figures("Change", lane => Change(lane), signed: true, strong: true).OnlyIf(plans.Count == 2)
            .Picture("", lane => Bars.FromZero(scale, Change(lane), Change(lane).Sign > 0 ? "ink" : "loss")).OnlyIf(plans.Count == 2);
        return $"{table.ToHtml("Lanes that move")}{Shortlist.Note(shown.Length, moved.Length, "lanes: those that move most")}";
    }

    private static IEnumerable<LaneId> Moved(Outcome[] outcomes) => outcomes.SelectMany(outcome => outcome.Quantities.Keys).Distinct()
        .Where(lane => outcomes.Any(outcome => outcome.Quantities.GetValueOrDefault(lane) != outcomes[0].Quantities.GetValueOrDefault(lane)));
}

using Stackhaul.Files.Answers;
using Stackhaul.Files.Report;
using Stackhaul.Files.Text;
using Stackhaul.Web.Drafts;

namespace Stackhaul.Web.Answers;

/// <summary>
/// The lanes on which the plans of several scenarios differ. Places are matched by id, so they may be renamed, added or removed.
/// </summary>
internal static class SideBySide
{
    /// <summary>
    /// One plan's total against another's, with its CSS class. A plan that delivers less is no gain, however cheap, and the difference
    /// between plans that are not proved may come from the searches alone.
    /// </summary>
    public static (string Text, string Look) Against(SolveAnswer answer, SolveAnswer otherAnswer)
    {
        (PlanFacts plan, PlanFacts other) = (answer.Plan!, otherAnswer.Plan!);
        string total = plan.Cost == other.Cost ? $"The same {plan.Terms.Noun}" : plan.Terms.Difference(plan.Cost, other.Cost).ToString();
        Exact unmet = Unmet(plan.Plan);
        return unmet.CompareTo(Unmet(other.Plan)) > 0 ? ($"{total}, with {unmet} unmet", "caution")
            : !answer.Standing.IsGood || !otherAnswer.Standing.IsGood ? ($"{total}, not proved", "caution")
            : (total, plan.Cost < other.Cost ? "gain" : plan.Cost > other.Cost ? "loss" : "");
    }

    public static Exact Unmet(Plan plan) => Exact.Sum(plan.Unmet, shortfall => shortfall.Quantity);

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
        Exact Change(Outcome outcome, LaneId lane) => (Exact)On(outcome, lane) - On(outcomes[0], lane);
        LaneId[] shown =
            Shortlist.Of(moved, Shortlist.MostLanes, lane => outcomes.Max(plan => On(plan, lane)) - outcomes.Min(plan => On(plan, lane)));
        Dictionary<int, string> names = outcomes.SelectMany(outcome => outcome.Draft.Places).DistinctBy(place => place.Id)
            .ToDictionary(place => place.Id, place => place.Name);
        Table<LaneId> table = new Table<LaneId>(shown)
            .Text("From", lane => Words.Name(names[lane.From])).Text("To", lane => Words.Name(names[lane.To]));
        foreach ((string name, Outcome outcome) in plans)
        {
            table.Figures(Wording.Shortened(name, 32), lane => On(outcome, lane))
                .Figures("Change", lane => Change(outcome, lane) is { Sign: not 0 } change ? change : null, signed: true, strong: true)
                .OnlyIf(outcome != outcomes[0]);
        }

        Exact Last(LaneId lane) => Change(outcomes[^1], lane);
        var scale = new Scale([0, .. shown.Select(Last)]);
        table.Picture("", lane => Bars.FromZero(scale, Last(lane), Last(lane).Sign > 0 ? "ink" : "loss")).OnlyIf(plans.Count == 2);
        return $"{table.ToHtml("Lanes that move")}{Shortlist.Note(shown.Length, moved.Length, "lanes: those that move most")}";
    }

    private static IEnumerable<LaneId> Moved(Outcome[] outcomes) => outcomes.SelectMany(outcome => outcome.Quantities.Keys).Distinct()
        .Where(lane => outcomes.Any(outcome => outcome.Quantities.GetValueOrDefault(lane) != outcomes[0].Quantities.GetValueOrDefault(lane)));
}

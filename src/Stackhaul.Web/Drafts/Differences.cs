using Stackhaul.Files.Text;

namespace Stackhaul.Web.Drafts;

/// <summary>What was changed from one draft of a problem to another, a phrase each.</summary>
internal static class Differences
{
    public static IEnumerable<string> Between(Draft before, Draft after) =>
        [.. InPlaces(before, after), .. InSettings(before, after).OfType<string>(), .. InLanes(before, after)];

    private static string?[] InSettings(Draft before, Draft after)
    {
        string? Told<T>(Func<Draft, T> setting, Func<T, string> tell) =>
            EqualityComparer<T>.Default.Equals(setting(before), setting(after)) ? null : tell(setting(after));
        return
        [
            Told(draft => draft.Rules.DemandPercent, percent => $"Demand at {Format.Number(percent)}%"),
            Told(draft => draft.Rules.Goal, goal => $"The carrier minimises its {(goal == FollowerGoal.Cost ? "cost" : "longest time")}"),
            Told(draft => draft.Rules.Ties, ties => ties == TieRule.Optimistic ? "Ties go your way" : "Ties go against you"),
            Told(draft => draft.Options.Surplus, party => party == Party.Leader ? "You place the surplus" : "The carrier places the surplus"),
            Told(draft => draft.Rules.AllowShortage, allowed => allowed ? "Shortage allowed" : "No shortage allowed"),
            Told(draft => draft.SolveOptions.AllowBonuses, allowed => allowed ? "Bonuses offered" : "No bonuses"),
        ];
    }

    private static IEnumerable<string> InPlaces(Draft before, Draft after)
    {
        Dictionary<int, PlaceRow> earlier = before.PlacesById();
        foreach (PlaceRow place in after.Places)
        {
            if (!earlier.Remove(place.Id, out PlaceRow? old))
            {
                yield return $"{place.Label()} added";
            }
            else if (old != place)
            {
                foreach (Detail detail in Enum.GetValues<Detail>().Where(detail => old[detail] != place[detail]))
                {
                    yield return InCell(old, place, detail);
                }
            }
        }

        foreach (PlaceRow place in earlier.Values)
        {
            yield return $"{place.Label()} removed";
        }
    }

    private static string InCell(PlaceRow old, PlaceRow place, Detail detail) => detail switch
    {
        Detail.Name => $"{old.Label()} renamed {place.Label()}",
        Detail.InUse => $"{place.Label()} switched {(place.IsInUse ? "on" : "off")}",
        Detail.ServedBy => $"{place.Label()} served by {(place.IsCarriers ? "the carrier" : "you")}",
        _ => $"{place.Label()}: {detail.Label().ToLowerInvariant()} {Or(old[detail], "none")} → {Or(place[detail], "none")}",
    };

    /// <summary>The lanes of a place that only one of the drafts has go without saying.</summary>
    private static IEnumerable<string> InLanes(Draft before, Draft after)
    {
        Dictionary<int, PlaceRow> earlier = before.PlacesById(), places = after.PlacesById();
        bool IsInBoth(int id) => earlier.ContainsKey(id) && places.ContainsKey(id);
        foreach (LaneKind kind in Enum.GetValues<LaneKind>().Where(kind => before[kind] != after[kind]))
        {
            string none = kind.IsLimit() ? "none" : "closed";
            foreach (LaneId lane in before[kind].Changes.Keys.Union(after[kind].Changes.Keys).OrderBy(lane => (lane.From, lane.To)))
            {
                if (IsInBoth(lane.From) && IsInBoth(lane.To) && before[kind][lane] != after[kind][lane])
                {
                    yield return $"{places[lane.From].Label()} to {places[lane.To].Label()}: {kind.Noun(after.Options.Measure)} "
                        + $"{Or(before[kind][lane].Text, none)} → {Or(after[kind][lane].Text, none)}";
                }
            }
        }
    }

    private static string Or(string text, string ifEmpty) => text.Length == 0 ? ifEmpty : Wording.Shortened(text, 40);
}

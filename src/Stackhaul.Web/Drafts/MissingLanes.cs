using Stackhaul.Files.Text;

namespace Stackhaul.Web.Drafts;

/// <summary>Places that have no figure at all in a table, as when they are new or have just been handed to the carrier.</summary>
/// <param name="Kind">The table.</param>
/// <param name="Places">At least one.</param>
/// <param name="First">Where the first of their figures would go.</param>
internal sealed record MissingLanes(LaneKind Kind, PlaceRow[] Places, LaneSpot First)
{
    /// <summary>Whether the carrier has a destination that it cannot reach at all.</summary>
    public bool LeavesCarrierStranded => Kind.IsCarriers() && Places.Any(place => place.IsCarriers);

    public string Message
    {
        get
        {
            string who = Places[0].Label() + (Places.Length == 1 ? "" : $" and {Wording.Count(Places.Length - 1, "other place")}");
            string figures = Kind == LaneKind.Time ? "times" : "costs";
            return Kind == LaneKind.Leader
                ? $"No lane is open for {who}."
                : $"The carrier has no {figures} for {who}, so those lanes are closed to it.";
        }
    }

    public static IEnumerable<MissingLanes> In(Draft draft)
    {
        PlaceRow[] places = [.. draft.Places.Where(place => place.IsInUse)];
        if (Find(draft, LaneKind.Leader, places) is { } yours)
        {
            yield return yours;
        }
        else if (draft is { HasCarrier: true, IsNetwork: false } && Find(draft, draft.CarrierTable, CarriersEnds(draft, places)) is { } theirs)
        {
            yield return theirs;
        }
    }

    /// <summary>Gives the carrier your own figures on the lanes of these places, as a start.</summary>
    public Draft FilledFromYours(Draft draft)
    {
        HashSet<int> ids = [.. Places.Select(place => place.Id)], served = Served(draft);
        return draft.With(Kind, draft[LaneKind.Leader].Figures()
            .Where(entry => served.Contains(entry.Lane.To) && (ids.Contains(entry.Lane.From) || ids.Contains(entry.Lane.To)))
            .Aggregate(draft[Kind], (table, entry) => table.With(entry.Lane, new Entry(entry.Figure))));
    }

    private static HashSet<int> Served(Draft draft) => [.. draft.Places.Where(place => place.IsCarriers).Select(place => place.Id)];

    /// <summary>The carrier's destinations, and the sources that you have opened a lane from to one of them.</summary>
    private static PlaceRow[] CarriersEnds(Draft draft, PlaceRow[] places)
    {
        HashSet<int> served = Served(draft);
        HashSet<int> reaching = [.. draft[LaneKind.Leader].Changes.Keys.Where(lane => served.Contains(lane.To)).Select(lane => lane.From)];
        return Array.FindAll(places, place => place.IsCarriers || reaching.Contains(place.Id));
    }

    private static MissingLanes? Find(Draft draft, LaneKind kind, PlaceRow[] places)
    {
        HashSet<int> joined = draft[kind].PlacesWithFigures();
        if (Array.FindAll(places, place => !joined.Contains(place.Id)) is not [var first, ..] missing
            || (draft.Senders(), draft.Receivers()) is not ([var sender, ..], [var receiver, ..] receivers))
        {
            return null;
        }

        receiver = kind.IsCarriers() ? Array.Find(receivers, place => place.IsCarriers) ?? receiver : receiver;
        return new MissingLanes(
            kind, missing, new(kind, first.Kind == PlaceKind.Source ? new(first.Id, receiver.Id) : new(sender.Id, first.Id)));
    }
}

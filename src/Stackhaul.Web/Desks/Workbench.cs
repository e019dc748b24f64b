using Stackhaul.Web.Drafts;
using Stackhaul.Web.Sheets;

namespace Stackhaul.Web.Desks;

/// <summary>Which sheets a tab shows, and which cell it has last been asked to go to.</summary>
internal sealed class Workbench(Desk desk)
{
    private readonly HashSet<PlaceKind> showingAll = [];
    private readonly Dictionary<string, Sheet> sheets = [];
    private Draft? sheetsDraft;
    private (string Key, string Request)? jump;
    private int jumps;

    /// <summary>The lanes' sheet that the user has chosen, if any.</summary>
    public string? ChosenLanes { get; set; }

    public string LanesKey => ChosenLanes ?? (desk.Draft.WasNetwork ? SheetKeys.List : SheetKeys.Of(LaneKind.Leader));

    public Sheet this[string key]
    {
        get
        {
            if (sheetsDraft != desk.Draft)
            {
                sheets.Clear();
                sheetsDraft = desk.Draft;
            }

            return sheets.TryGetValue(key, out Sheet? sheet) ? sheet : sheets[key] = SheetKeys.Open(key, desk.Draft);
        }
    }

    public string KeyOf(PlaceKind kind) => SheetKeys.Of(kind, ShowsAll(kind));

    public bool ShowsAll(PlaceKind kind) => showingAll.Contains(kind);

    public void ToggleColumns(PlaceKind kind) => showingAll.SymmetricExceptWith([kind]);

    /// <summary>What a sheet's grid reads as "go to this cell": a serial number, the row and the column.</summary>
    public string? JumpIn(string key) => jump?.Key == key ? jump.Value.Request : null;

    public void GoTo(Spot spot)
    {
        if (spot is PlaceSpot cell && desk.Draft.PlacesById().GetValueOrDefault(cell.Id) is { Kind: var kind })
        {
            showingAll.UnionWith(this[KeyOf(kind)].Find(spot) is null ? [kind] : []);
            GoTo(KeyOf(kind), this[KeyOf(kind)].Find(spot));
        }
        else if (spot is LaneSpot lane)
        {
            ChosenLanes = this[LanesKey].Find(spot) is null ? SheetKeys.Of(lane.Kind) : LanesKey;
            GoTo(LanesKey, this[LanesKey].Find(spot));
        }
    }

    /// <summary>Goes to the place whose name fits best. False if none has that text in it.</summary>
    public bool GoToName(string key, string text) => GoTo(key, this[key].Names()
        .Where(place => place.Name.Contains(text.Trim(), StringComparison.OrdinalIgnoreCase))
        .OrderBy(place => place.Name.Length)
        .Select(place => ((int, int)?)(place.Row, place.Column))
        .FirstOrDefault());

    public void Add(PlaceKind kind)
    {
        HashSet<string> taken = [.. desk.Draft.Places.Select(place => place.Name)];
        string noun = kind.ToString().ToLowerInvariant();
        string name =
            Enumerable.Range(1, taken.Count + 1).Select(number => $"New {noun}{(number == 1 ? "" : $" {number}")}").First(taken.Add);
        PlaceRow added = PlaceRow.New(desk.NewId(), kind, name);
        desk.Edit(draft => draft with { Places = draft.Places.Add(added) });
        GoTo(new PlaceSpot(added.Id, Detail.Name));
    }

    private bool GoTo(string key, (int Row, int Column)? cell)
    {
        if (cell is var (row, column))
        {
            jump = (key, $"{++jumps} {row} {column}");
            desk.Notify();
        }

        return cell is not null;
    }
}

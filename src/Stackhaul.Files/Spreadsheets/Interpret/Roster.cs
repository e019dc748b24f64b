using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// The places at one end of the lanes, in the order of the tables' rows or columns. In a network that is every place.
/// </summary>
/// <param name="side">Supply for the end that sends, Demand for the one that receives.</param>
/// <param name="draft">It has all its places.</param>
/// <param name="names">Their names.</param>
/// <param name="list">Where their amounts were found; null if a Solver model gave them.</param>
internal sealed class Roster(Word side, ProblemDraft draft, PlaceNames names, PlaceList? list)
{
    private readonly IPlace[] places = side == Word.Supply ? draft.Senders() : draft.Receivers();

    public Word Side => side;

    public string Kind => KindOf(side);

    public int Count => places.Length;

    public static string KindOf(Word side) => side == Word.Supply ? "source" : "destination";

    public static string AmountOf(Word side) => side == Word.Supply ? "supply" : "demand";

    public static InputException Nameless(Word side, Cell cell) =>
        new(cell.Place, $"a {KindOf(side)} has no name", "Write its name here");

    public static InputException Repeated(Word side, Cell cell, string name) =>
        new(cell.Place, $"two {KindOf(side)}s are named {Quote(name)}", "Rename one, or merge them");

    /// <summary>The row or the column of a place, or -1.</summary>
    public int Find(string name) => side == Word.Supply ? names.Row(name) : names.Column(name);

    public string NameOf(int index) => places[index].Name;

    /// <summary>The cell of a place's amount, in brackets, if it has one.</summary>
    public string WhereIs(int index) => index < list?.Count ? $" ({list.PlaceOf(index)})" : "";

    /// <summary>Whether a sender is a source, or a receiver a destination.</summary>
    public bool IsOfItsKind(int index) => index < (side == Word.Supply ? draft.Sources.Count : draft.Destinations.Count);

    /// <summary>Which of the draft's lists a place is in, and where.</summary>
    public PlaceKey KeyOf(int index)
    {
        (PlaceKind near, PlaceKind far) = side == Word.Supply
            ? (PlaceKind.Source, PlaceKind.Destination)
            : (PlaceKind.Destination, PlaceKind.Source);
        int pastNear = index - (side == Word.Supply ? draft.Sources.Count : draft.Destinations.Count);
        return pastNear < 0 ? new(near, index)
            : pastNear < draft.Hubs.Count ? new(PlaceKind.Hub, pastNear)
            : new(far, pastNear - draft.Hubs.Count);
    }

    public InputException Unknown(Cell cell, string name) => name.Length == 0 ? Nameless(side, cell) : new InputException(
        cell.Place,
        $"{Quote(name)} is not among the {Kind}s that have a {AmountOf(side)} ({list?.Origin ?? "in Solver's model"})",
        WithSuggestion($"Correct the name, or give it a {AmountOf(side)}", name, places.Select(place => place.Name)));
}

internal enum PlaceKind
{
    Source,
    Hub,
    Destination,
}

internal readonly record struct PlaceKey(PlaceKind Kind, int Index);

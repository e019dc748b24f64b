using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The blocks of all the input, and every line in them that offers supplies or demands.</summary>
internal sealed class Blocks
{
    private readonly ReadOptions options;
    private NameIndex? sources, destinations;

    public Blocks(List<Grid> grids, ReadOptions options)
    {
        this.options = options;
        Sheets = grids.ConvertAll(grid => new SheetLayout(grid));
        Place = string.Join(", ", grids.Select(grid => grid.File.Name).Distinct());
        LaneLists = [.. Sheets.SelectMany(sheet => sheet.LaneLists)];
    }

    /// <summary>The names of the files.</summary>
    public string Place { get; }

    public List<SheetLayout> Sheets { get; }

    public IEnumerable<Table> Tables => Sheets.SelectMany(sheet => sheet.Tables);

    public List<LaneList> LaneLists { get; }

    public IReadOnlyList<Amounts> Offers { get; private set; } = [];

    /// <summary>The places of a list of nodes that have no amount: hubs, even if no lane leaves them.</summary>
    public List<(Table Table, Axis Names)> IdleNodes { get; } = [];

    /// <summary>Every name that is offered a supply.</summary>
    public NameIndex Sources => sources ??= NamesOf(Word.Supply);

    public NameIndex Destinations => destinations ??= NamesOf(Word.Demand);

    /// <summary>Supply, Demand, both or neither.</summary>
    public Word[] Lacking =>
        [.. ((Word[])[Word.Supply, Word.Demand]).Where(side => !Offers.Any(offer => offer.Side == side && offer.Places.Any()))];

    /// <summary>Whether one list holds all the places of a network.</summary>
    public bool HasNodeList => Offers.Any(offer => offer.IsOfNodes);

    public bool HasCoordinates => Tables.Any(table => table.Axes.Any(axis => axis.Lines.Any(line => line.Word is Word.Y or Word.Lon)));

    public static int Hits(IEnumerable<Line> lines, NameIndex names) => lines.Count(line => names.Find(line.Name) >= 0);

    public void SetOffers(IEnumerable<Amounts> offers) => (Offers, sources, destinations) = ([.. offers], null, null);

    public bool OffersAmounts(Table table) => Offers.Any(offer => offer.Table == table);

    public void Offer(IEnumerable<Amounts> more) => SetOffers(Offers.Concat(more));

    /// <summary>Takes the places from a problem that is known already.</summary>
    public void SetPlaces(ProblemDraft draft) =>
        (sources, destinations) = (new(draft.Sources.Select(place => place.Name)), new(draft.Destinations.Select(place => place.Name)));

    /// <summary>What a table's own margins say, else the user, else the words by its names; null if none does.</summary>
    public bool? RowsAreDestinations(Table table) =>
        Offers.Where(offer => offer.Table == table && offer is { Reason: Reason.Heading, IsMixed: false, IsOfNodes: false })
            .Select(offer => (bool?)(offer.Names.IsRows == (offer.Side == Word.Demand))).FirstOrDefault()
        ?? (options.SourcesIn is { } layout ? layout == SourceLayout.Columns : table.RowsAreDestinations);

    /// <summary>
    /// How many of a table's names are known places, with sources as its rows and as its columns; 0 unless both sides have
    /// some.
    /// </summary>
    public (int Straight, int Transposed) Fit(Table table)
    {
        // In a list of amounts, "Up to" heads a column even if a place has that name.
        bool IsListed(Axis axis) => Offers.Any(offer => offer.Table == table && offer.Names.IsRows == axis.IsRows);
        IEnumerable<Line> Lines(Axis axis) =>
            IsListed(table.Across(axis)) && !IsListed(axis) ? axis.Places.Where(line => !line.Word.IsDetail()) : axis.Places;
        int Both(Axis from, Axis to) =>
            (Hits(Lines(from), Sources), Hits(Lines(to), Destinations)) is ( > 0 and var one, > 0 and var other) ? one + other : 0;
        return table.Columns.Places.Count == 0 ? (0, 0) : (Both(table.Rows, table.Columns), Both(table.Columns, table.Rows));
    }

    private NameIndex NamesOf(Word side) =>
        new(Offers.Where(offer => offer.Side == side).SelectMany(offer => offer.Places).Select(line => line.Name));
}

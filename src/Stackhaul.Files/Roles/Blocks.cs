using Stackhaul.Files.Cells;
using Stackhaul.Files.Layout;
using Stackhaul.Files.Reading;

namespace Stackhaul.Files.Roles;

/// <summary>The blocks of all the input, and every line in them that offers supplies or demands.</summary>
internal sealed class Blocks
{
    private readonly ReadOptions options;

    public Blocks(List<Grid> grids, ReadOptions options, List<string> warnings)
    {
        this.options = options;
        Sheets = grids.ConvertAll(grid => new SheetLayout(grid));
        Place = string.Join(", ", grids.Select(grid => grid.File.Name).Distinct());
        LaneLists = [.. Sheets.SelectMany(sheet => sheet.LaneLists)];
        Offers = [.. Tables.SelectMany(Amounts.Headed), .. LaneLists.SelectMany(Amounts.Repeated)];
        if (Offers.Count == 0 && LaneLists.Count == 0)
        {
            FindBareTables(warnings);
        }

        Offers.AddRange(Tables.SelectMany(Amounts.Titled));
        Offers.AddRange([.. Offers.SelectMany(offer => offer.UnderOtherNames())]);
        Word[] missing = [.. ((Word[])[Word.Supply, Word.Demand]).Where(side => !Offers.Exists(offer => offer.Side == side && offer.Reason != Reason.TotalHeading))];
        Offers.AddRange(Tables.SelectMany(table => Amounts.Unlabelled(table, RowsAreDestinations(table) ?? false)).Where(offer => missing.Contains(offer.Side)).ToList());
        (Sources, Destinations) = (NamesOf(Word.Supply), NamesOf(Word.Demand));
        if (Sources.Names.Count == 0 || Destinations.Names.Count == 0)
        {
            throw Missing(Sources.Names.Count == 0, Destinations.Names.Count == 0);
        }
    }

    /// <summary>The names of the files.</summary>
    public string Place { get; }

    public List<SheetLayout> Sheets { get; }

    public IEnumerable<Table> Tables => Sheets.SelectMany(sheet => sheet.Tables);

    public List<LaneList> LaneLists { get; }

    public List<Amounts> Offers { get; }

    /// <summary>Every name that is offered a supply.</summary>
    public NameIndex Sources { get; }

    public NameIndex Destinations { get; }

    public static int Hits(IEnumerable<Line> lines, NameIndex names) => lines.Count(line => names.Find(line.Name) >= 0);

    /// <summary>What a table's own margins say, else the user, else the words by its names; null if none does.</summary>
    public bool? RowsAreDestinations(Table table) =>
        Amounts.Headed(table).Where(offer => offer.Reason == Reason.Heading && !offer.IsMixed)
            .Select(offer => (bool?)(offer.Names.IsRows == (offer.Side == Word.Demand))).FirstOrDefault()
        ?? (options.SourcesIn is { } layout ? layout == SourceLayout.Columns : table.RowsAreDestinations);

    /// <summary>How many of a table's names are known places, with sources as its rows and as its columns; 0 unless both sides have some.</summary>
    public (int Straight, int Transposed) Fit(Table table)
    {
        int Both(Axis sources, Axis destinations) =>
            Hits(sources.Places, Sources) is > 0 and var one && Hits(destinations.Places, Destinations) is > 0 and var other ? one + other : 0;
        return (Both(table.Rows, table.Columns), Both(table.Columns, table.Rows));
    }

    private static bool HasNames(Axis axis) =>
        axis.Places.Where(line => line.Standing == Standing.Firm).Sum(line => axis.Heading(line).IsText ? 1 : -1) > 0;

    private void FindBareTables(List<string> warnings)
    {
        foreach (SheetLayout sheet in Sheets.Where(sheet => !Vocabulary.Of(sheet.Grid.Sheet ?? "").IsFollowers()))
        {
            if (!sheet.Tables.Exists(table => !table.Role.IsFollowers() && (HasNames(table.Rows) || HasNames(table.Columns)))
                && BareTable.Find(sheet.Grid, options.SourcesIn == SourceLayout.Columns, warnings) is { } bare
                && !sheet.Tables.Exists(table => table.Role.IsFollowers() && table.Area.Top <= bare.Area.Bottom))
            {
                sheet.Tables.RemoveAll(table => table.Area.Top <= bare.Area.Bottom);
                sheet.Strays.RemoveAll(bare.Area.Contains);
                sheet.Tables.Add(bare);
                Offers.AddRange(Amounts.Headed(bare));
            }
        }
    }

    private NameIndex NamesOf(Word side) => new(Offers.Where(offer => offer.Side == side)
        .SelectMany(offer => offer.Names.Places.Where(line => line.Standing == Standing.Firm || !offer.Names[line, offer.At].IsEmpty)).Select(line => line.Name));

    private InputException Missing(bool supplies, bool demands) => new(
        Place,
        supplies && demands ? "no supplies and no demands were found" : supplies ? "no supplies were found" : "no demands were found",
        "Give the table " + (supplies && demands ? "a column headed Supply and a row headed Demand" : supplies ? "a column headed Supply" : "a row headed Demand")
        + ", or add a list of names and amounts under such a heading, here or in another file");
}

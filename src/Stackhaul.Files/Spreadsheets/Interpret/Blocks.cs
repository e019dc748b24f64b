using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>The blocks of all the input, and every line in them that offers supplies or demands.</summary>
internal sealed class Blocks
{
    private static readonly Word[] Sides = [Word.Supply, Word.Demand];

    private readonly ReadOptions options;

    private Blocks(List<Grid> grids, ReadOptions options, List<string> warnings)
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
        Word[] missing = [.. Sides.Where(side => !Offers.Exists(offer => offer.Side == side && offer.Reason != Reason.TotalHeading))];
        Offers.AddRange(Tables.SelectMany(table => Amounts.Unlabelled(table, RowsAreDestinations(table) ?? false)).Where(offer => missing.Contains(offer.Side)).ToList());
        (Sources, Destinations) = (NamesOf(Word.Supply), NamesOf(Word.Demand));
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

    private Word[] Lacking => [.. Sides.Where(side => (side == Word.Supply ? Sources : Destinations).Names.Count == 0)];

    /// <summary>Finds the blocks. "Mill capacity" could be a place, so it heads the supplies only if nothing else does.</summary>
    public static Blocks Find(List<Grid> grids, ReadOptions options, List<string> warnings)
    {
        var strict = new Blocks(grids, options, warnings);
        if (strict.Lacking is not [_, ..] lacking)
        {
            return strict;
        }

        int loosened = grids.Select(grid => grid.Store).Distinct().Sum(store => lacking.Count(store.Loosen));
        Blocks loose = loosened > 0 ? new Blocks(grids, options, warnings) : strict;

        // In a list of lanes, "Truck capacity" is more likely about the lane.
        if (loose.Tables.Any(GuessesAtAPlace) || loose.LaneLists.Exists(list => list.Columns.Exists(IsGuess)))
        {
            throw strict.Missing();
        }

        warnings.AddRange(loose.Tables.SelectMany(table => table.Columns.Margins.Concat(table.Rows.Margins)).Where(IsGuess)
            .Select(line => $"{Wording.Quote(line.Name)} was taken for the heading of the {(line.Word == Word.Supply ? "supplies" : "demands")}.").Distinct());
        return loose.Lacking.Length == 0 ? loose : throw loose.Missing();
    }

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

    private static bool IsGuess(Line line) => line.Word.IsAmount() && line.Name.Length > 0 && Vocabulary.Of(line.Name) == Word.None;

    /// <summary>A column "Stock Road" with a figure in the row of demands is a destination.</summary>
    private static bool GuessesAtAPlace(Table table) => table.Rows.Margins.Exists(row => row.Word.IsAmount()
        && table.Columns.Margins.Exists(column => column.Word.IsAmount() && IsGuess(row) != IsGuess(column) && table.Rows[row, column.At].IsFigure));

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

    private InputException Missing()
    {
        (string fault, string line) = Lacking switch
        {
            [Word.Supply] => ("no supplies were found", "a column headed Supply"),
            [Word.Demand] => ("no demands were found", "a row headed Demand"),
            _ => ("no supplies and no demands were found", "a column headed Supply and a row headed Demand"),
        };
        return new InputException(Place, fault, $"Give the table {line}, or add a list of names and amounts under such a heading, here or in another file");
    }
}

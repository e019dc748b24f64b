using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// Finds the supplies and the demands, by the surest rules first. A rule that guesses runs only while a side is lacking.
/// </summary>
internal sealed class AmountSearch
{
    /// <summary>Enough rows of a list to tell what its columns are.</summary>
    private const int SampleRows = 1000;

    private readonly Blocks blocks;
    private readonly Reading reading;

    private AmountSearch(List<Grid> grids, Reading reading)
    {
        (blocks, this.reading) = (new Blocks(grids, reading.Options), reading);
        blocks.LaneLists.ForEach(TurnToFitAmounts);
        List<Amounts> repeated = [.. blocks.LaneLists.SelectMany(Amounts.Repeated)];
        blocks.Offer(blocks.Tables.SelectMany(Amounts.Headed).Concat(repeated.Where(offer => !offer.IsCapacity)));
        NodeLists.Split(blocks, reading);
        if (blocks.Offers.Count == 0 && blocks.LaneLists.Count == 0 && !TryUnnamedBlocks())
        {
            FindBareTables();
        }

        blocks.Offer(blocks.Tables.Where(table => !blocks.Offers.Any(offer => offer.IsOfNodes && offer.Table == table))
            .SelectMany(Amounts.Titled));
        blocks.Offer(blocks.Offers.SelectMany(offer => offer.UnderOtherNames()));
        blocks.Offer(repeated.Where(offer => offer.IsCapacity && !AreSuppliedElsewhere(offer)));
        DropOtherBounds();
        OfferUnlabelled();
    }

    private bool SourcesInColumns => reading.Options.SourcesIn == SourceLayout.Columns;

    /// <summary>The blocks, with offers for both sides.</summary>
    public static Blocks Find(List<Grid> grids, Reading reading)
    {
        var strict = new AmountSearch(grids, reading);
        if (strict.blocks.Lacking is not [_, ..] lacking || strict.TryUnnamedBlocks())
        {
            return strict.blocks;
        }

        // "Mill capacity" could be a place, so it heads the supplies only if nothing else does.
        int loosened = grids.Select(grid => grid.Store).Distinct().Sum(store => lacking.Count(store.Loosen));
        AmountSearch loose = loosened > 0 ? new AmountSearch(grids, reading) : strict;
        if (loose.GuessesWrongly())
        {
            throw Causes.NoAmounts(strict.blocks);
        }

        reading.Warnings.AddRange(loose.blocks.Tables.SelectMany(table => table.Columns.Margins.Concat(table.Rows.Margins))
            .Where(IsGuess)
            .Select(line => LastResorts.TakenFor(line.Name, line.Word)).Distinct());
        new LastResorts(loose.blocks, reading).Offer();
        return loose.blocks.Lacking.Length == 0 ? loose.blocks : throw Causes.NoAmounts(loose.blocks);
    }

    private static bool IsGuess(Line line) =>
        line.Word.IsAmount() && line.Name.Length > 0 && Vocabulary.InLayout(line.Name) == Word.None;

    private static bool HasNames(Axis axis) => axis.Firm.Sum(line => axis.Heading(line).IsText ? 1 : -1) > 0;

    // Whatever the headings, the supplies go with the sources:
    //   store | tract | supply
    //   North | Ash   | 80
    //   North | Birch | 80
    private static void TurnToFitAmounts(LaneList list)
    {
        bool GoesWith(Line amounts, int names) => list.Rows.Where(list.IsLane).Take(SampleRows)
            .Select(row => (Name: list.Grid[row, names].Shown.Name, Amount: Notation.Rough(list.Grid[row, amounts.At].Shown)))
            .Where(row => row.Amount is not null).Distinct().GroupBy(row => row.Name).All(place => place.Count() == 1);
        bool Fits(int from, int to) => list.Columns.Where(column => column.Word is Word.Supply or Word.Demand)
            .All(column => GoesWith(column, column.Word == Word.Supply ? from : to));
        if (!list.SaysFromAndTo && !Fits(list.From, list.To) && Fits(list.To, list.From))
        {
            list.SwapEnds();
        }
    }

    /// <summary>"Capacity" in a list of lanes is a limit on each lane, unless nothing else gives those sources a supply.</summary>
    private bool AreSuppliedElsewhere(Amounts capacity) =>
        blocks.HasNodeList || Blocks.Hits(capacity.Names.Places, blocks.Sources) > 0;

    /// <summary>
    /// "Stock Road" over a figure in the row of demands is a destination, and "Truck capacity" among lanes is no supply.
    /// </summary>
    private bool GuessesWrongly() =>
        blocks.LaneLists.Exists(list => list.Columns.Exists(IsGuess))
        || blocks.Tables.Any(table => table.Rows.Margins.Exists(row => row.Word.IsAmount() && table.Columns.Margins.Exists(
            column => column.Word.IsAmount() && IsGuess(row) != IsGuess(column) && table.Rows[row, column.At].IsFigure)));

    /// <summary>Beside the supplies, "Min supply" is the least that a source ships.</summary>
    private void DropOtherBounds()
    {
        HashSet<Word> given = [.. blocks.Offers.Where(offer => !offer.IsOtherBound).Select(offer => offer.Side)];
        blocks.SetOffers(blocks.Offers.Where(offer => !offer.IsOtherBound || !given.Contains(offer.Side)));
    }

    private void OfferUnlabelled()
    {
        bool IsLacking(Word side) => !blocks.Offers.Any(offer => offer.Side == side && offer.Reason != Reason.TotalHeading);
        List<Amounts> unlabelled = [.. blocks.Tables.SelectMany(table =>
            Amounts.Unlabelled(table, blocks.RowsAreDestinations(table) ?? false))
            .Where(offer => IsLacking(offer.Side))];
        blocks.Offer(unlabelled);
        if (unlabelled.Select(offer => offer.Side).Distinct().Count() > 1 && blocks.RowsAreDestinations(unlabelled[0].Table!) is null)
        {
            GuessRowsAreSources(unlabelled[0].Table!);
        }
    }

    private void GuessRowsAreSources(Table table)
    {
        if (reading.Options.SourcesIn is null)
        {
            reading.GuessRowsAreSources($"No word in {table.Place} says which amounts are the supplies", isSafe: true);
        }
    }

    private bool TryUnnamedBlocks()
    {
        if (UnnamedBlocks.Find(blocks.Sheets.ConvertAll(sheet => sheet.Grid), SourcesInColumns) is not var (supplies, demands, matrix))
        {
            return false;
        }

        foreach (SheetLayout sheet in blocks.Sheets)
        {
            Table[] own = [.. ((Table[])[supplies, demands, matrix]).Where(table => table.Grid == sheet.Grid)];
            sheet.Tables.RemoveAll(table => own.Any(other => other.Area.Overlaps(table.Area)));
            sheet.Tables.AddRange(own);
        }

        blocks.SetOffers([.. Amounts.Headed(supplies), .. Amounts.Headed(demands)]);
        reading.Notes.Add($"the amounts in the order of the rows and columns of {matrix.Place}, as they have no names");
        return true;
    }

    /// <summary>A file of one line of figures holds amounts, so the block in the file beside it is all costs.</summary>
    private static bool IsLineOfFigures(Grid grid) =>
        grid[0, 0].IsFigure && grid.AllCells().All(cell => cell.IsEmpty || (cell.IsFigure && (cell.Row == 0 || cell.Column == 0)));

    private void WarnOfOddCorner(Table bare)
    {
        (Line row, Line column) = (bare.Rows.Margins[0], bare.Columns.Margins[0]);
        double Total(Axis axis, Line margin) => axis.Places.Sum(line => (double)(Notation.Rough(axis[line, margin.At]) ?? 0));
        Cell corner = bare.Rows[row, column.At];
        if ((double?)Notation.Rough(corner) is > 0 and var figure
            && Math.Min(Math.Abs(figure - Total(bare.Rows, column)), Math.Abs(figure - Total(bare.Columns, row))) >= 1)
        {
            reading.Warnings.Add($"{corner.Place} was not read. It stands where the supplies and the demands meet, but is the total of "
                + "neither. If all the figures are costs, add a column headed Supply and a row headed Demand.");
        }
    }

    private void FindBareTables()
    {
        if (blocks.Tables.Any(table => table.HasMargin(Word.Sign)) || blocks.Sheets.Count(sheet => IsLineOfFigures(sheet.Grid)) > 1)
        {
            return;
        }

        foreach (SheetLayout sheet in blocks.Sheets.Where(sheet => !Vocabulary.Of(sheet.Grid.Sheet ?? "").IsFollowers()))
        {
            if (!sheet.Tables.Exists(table => !table.Role.IsFollowers() && (HasNames(table.Rows) || HasNames(table.Columns)))
                && BareTable.Find(sheet.Grid, SourcesInColumns, reading.Warnings) is { } bare
                && !sheet.Tables.Exists(table => table.Role.IsFollowers() && table.Area.Top <= bare.Area.Bottom))
            {
                sheet.Tables.RemoveAll(table => table.Area.Top <= bare.Area.Bottom);
                sheet.Tables.Add(bare);
                blocks.Offer(Amounts.Headed(bare));
                GuessRowsAreSources(bare);
                WarnOfOddCorner(bare);
            }
        }
    }
}

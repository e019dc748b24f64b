using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Finds amounts whose headings mean nothing to us by where they stand, and warns of each that it takes.</summary>
internal sealed class LastResorts(Blocks blocks, Reading reading)
{
    public static string TakenFor(string heading, Word side) =>
        $"{Quote(heading)} was taken for the heading of the {(side == Word.Supply ? "supplies" : "demands")}.";

    public void Offer()
    {
        if (blocks is { Lacking: [_, ..], LaneLists: [] }
            && blocks.Tables.Where(table => !table.Role.IsFollowers()).ToArray() is [var only])
        {
            OfferLastLines(only);
        }

        Array.ForEach(blocks.Lacking, OfferOnlyFigures);
    }

    /// <summary>"J3" after "J1" and "J2" is one more place.</summary>
    private static bool StandsOut(Axis axis)
    {
        static string Stem(Line line) => line.Name.TrimEnd("0123456789".ToCharArray());
        return axis.Places is [.., var before, var last] && axis.Heading(last).IsText && last.Name.Length > 1
            && Stem(last) != Stem(before);
    }

    private static bool MayHeadAmounts(Table table, Line column) =>
        table.Columns.Heading(column).IsText && !table.Role.IsLaneFigure()
            && !Vocabulary.Mentions(column.Name, Part.Cost | Part.Fixed | Part.Time)
        && (column.Word == Word.Quantity || (column.Standing == Standing.Firm && column.Word.IsNeutral()));

    // The only gap in the table is where its last row and its last column meet:
    //         | Ash | Birch | ai
    //   North | 3   | 5     | 80
    //   bj    | 60  | 90    |
    private void OfferLastLines(Table table)
    {
        Axis[] open = [.. table.Axes.Where(axis => !axis.Margins.Exists(margin => margin.Word.IsAmount()))];
        Line LastOf(Axis axis) => open.Contains(axis) ? axis.Places[^1] : axis.Margins.Find(margin => margin.Word.IsAmount());
        if (open.Length != blocks.Lacking.Length || !open.All(StandsOut)
            || !table.Rows[LastOf(table.Rows), LastOf(table.Columns).At].IsEmpty
            || table.Figures.Count(cell => cell.IsEmpty) > (open.Length == 2 ? 1 : 0))
        {
            return;
        }

        bool rowsAreDestinations = blocks.RowsAreDestinations(table) ?? false;
        foreach (Axis axis in open)
        {
            Line line = axis.Places[^1] with { Word = axis.IsRows == rowsAreDestinations ? Word.Supply : Word.Demand };
            axis.Places.RemoveAt(axis.Places.Count - 1);
            axis.Margins.Add(line);
            reading.Warnings.Add(TakenFor(line.Name, line.Word));
        }

        blocks.SetOffers(Amounts.Headed(table));
    }

    // A list of the places at one end of the lanes has just one column that could be their amounts:
    //   name | population | lon | lat
    private void OfferOnlyFigures(Word side)
    {
        NameIndex otherSide = side == Word.Supply ? blocks.Destinations : blocks.Sources;
        bool ListsThisSide(Table table) =>
            Amounts.SideOfRows(table) == side || (blocks.Lacking.Length == 1 && Blocks.Hits(table.Rows.Places, otherSide) == 0);
        Line[] Candidates(Table table) =>
            table.Columns.Firm.Where(column => column.Word == (side == Word.Supply ? Word.Limit : Word.Minimum)).ToArray() is [_] bound
                ? bound
                : [.. table.Columns.Places.Where(column => MayHeadAmounts(table, column))];
        IEnumerable<Table> lists = blocks.Tables.Where(table => !blocks.OffersAmounts(table) && Candidates(table).Length == 1);
        if (lists.Where(table => ListsThisSide(table) && IsAnEndOfLanes(table)).ToArray() is [var list])
        {
            Line column = Candidates(list)[0];
            blocks.Offer([new Amounts(side, list.Rows, column.At, Reason.Title, list)]);
            reading.Warnings.Add(TakenFor(column.Name, side));
        }
    }

    private bool IsAnEndOfLanes(Table list)
    {
        var names = new NameIndex(list.Rows.Firm.Select(line => line.Name));
        IEnumerable<IEnumerable<string>> ends =
            blocks.LaneLists.SelectMany(lanes => (IEnumerable<string>[])[lanes.NamesIn(lanes.From), lanes.NamesIn(lanes.To)])
            .Concat(blocks.Tables.Where(table => table != list).SelectMany(table => table.Axes)
                .Select(axis => axis.Firm.Select(line => line.Name)));
        bool isOnlyOnMap = blocks.LaneLists.Count == 0
            && blocks.Tables.All(table => table.Columns.Lines.Any(line => line.Word.IsCoordinate()));
        return isOnlyOnMap || ends.Any(end => end.Sum(name => names.Find(name) >= 0 ? 1 : -1) > 0);
    }
}

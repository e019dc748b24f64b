using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// Knows input that holds several products or periods, which otherwise shows only as some repeated or missing figure.
/// </summary>
internal static class SeveralProblems
{
    private static readonly HashSet<string> Months =
        [.. ("jan january feb february mar march apr april may jun june jul july aug august "
        + "sep september oct october nov november dec december q1 q2 q3 q4").Split(' ')];

    /// <summary>The same refusal by its real cause, if the input holds several products or periods.</summary>
    public static InputException? Behind(Blocks blocks, InputException fault)
    {
        IEnumerable<Split> splits = blocks.LaneLists.SelectMany(ColumnsThatSplit).Concat(blocks.Tables.SelectMany(ColumnsThatSplit))
            .Concat(HeadingsThatSplit(blocks)).Concat(SharedColumns(blocks));
        if (splits.FirstOrDefault() is not var (word, examples, place))
        {
            return null;
        }

        string symptom = fault.Fault.Split(". There ")[0];
        string kind = word == Word.Product ? "product" : "period";
        return new InputException(
            place,
            $"there seem to be several {kind}s ({examples}), and a problem has one. As it stands, {symptom} ({fault.Place})",
            $"Keep one {kind}'s figures, in a file or on a sheet (--sheet) of their own, and solve each in turn. If they "
                + "share a limit, use a general LP solver");
    }

    public static bool AreListedIn(LaneFigures figures) => figures.Block is LaneList list && ColumnsThatSplit(list).Any();

    private static IEnumerable<Split> ColumnsThatSplit(LaneList list) =>
        ColumnsThatSplit(list.Grid, list.Columns, [.. list.Rows.Where(list.IsLane)],
            row => $"{list.Grid[row, list.From].Text}\n{list.Grid[row, list.To].Text}");

    private static IEnumerable<Split> ColumnsThatSplit(Table table)
    {
        // The products may have been taken for the names, as the first column of words.
        Cell corner = table.Titles is [var first, ..] ? first : default;
        int[] rows = [.. table.Rows.Places.Select(line => line.At)];
        return !corner.IsEmpty && corner.Word is Word.Product or Word.Period
            && table.Columns.Places is [{ Standing: not Standing.Firm } names, ..]
            ? ColumnsThatSplit(table.Grid, [Line.Of(corner.Column, corner)], rows, row => table.Grid[row, names.At].Text)
            : ColumnsThatSplit(table.Grid, table.Columns.Places, rows, row => table.Grid[row, table.Rows.NamesAt].Shown.Text);
    }

    //   Plant | Product | Supply
    //   North | Flour   | 80
    //   North | Bran    | 20
    private static IEnumerable<Split> ColumnsThatSplit(Grid grid, List<Line> columns, int[] rows, Func<int, string> subject) =>
        from column in columns
        where column.Word is Word.Product or Word.Period
        let values = rows.GroupBy(subject, row => grid[row, column.At].Shown.Text).Select(rows => rows.Distinct().ToArray())
            .FirstOrDefault(values => values.Length > 1)
        where values is not null
        select new Split(column.Word, QuoteAll(values), grid.PlaceOf(new Area(rows[0], column.At, rows[^1], column.At)));

    //   Customer | Product A | Product B        or        Customer | Jan | Feb
    private static IEnumerable<Split> HeadingsThatSplit(Blocks blocks)
    {
        bool IsPlace(string name) => blocks.Sources.Find(name) >= 0 || blocks.Destinations.Find(name) >= 0;
        IEnumerable<Cell> headings =
            blocks.Tables.SelectMany(table => table.Titles.Concat(table.Columns.Lines.Select(table.Columns.Heading)))
            .Concat(blocks.LaneLists.SelectMany(list => list.Columns.Select(column => list.Grid[list.Header, column.At])));
        return headings.Where(cell => cell.IsText && !IsPlace(cell.Name)).GroupBy(cell => OneOfSeveral(cell.Text))
            .Where(group => group.Key.Word != Word.None && group.DistinctBy(cell => cell.Text).Count() > 1)
            .Select(group => new Split(group.Key.Word, QuoteAll(group.Select(cell => cell.Text).Distinct()), group.First().Place));
    }

    //   Plant | Steel | Wood        Customer | Steel | Wood
    private static IEnumerable<Split> SharedColumns(Blocks blocks) =>
        from table in blocks.Lacking.Length > 0 ? blocks.Tables : []
        let headings = table.Columns.Firm.Where(column => column.Word == Word.None).Select(column => column.Name).ToArray()
        where headings.Length > 1 && table.Titles.Any(title => title.Word.IsAmount() || title.Word.IsPlace())
        group table by QuoteAll(headings) into alike
        where alike.Select(table => table.Rows.Places.Select(row => row.Name).FirstOrDefault()).Distinct().Count() > 1
        select new Split(Word.Product, alike.Key, alike.First().Place);

    /// <summary>"Demand week 1" is one of several periods, and the rest of it, "demand week", is what its fellows share.</summary>
    private static (Word Word, string Shared) OneOfSeveral(string heading)
    {
        List<string> words = Lexicon.Split(heading, skipAsides: false)
            .ConvertAll(word => Months.Contains(word) ? word : word.TrimEnd("0123456789".ToCharArray()));
        Part parts = Lexicon.PartsOf(words);
        string rest = string.Join(' ', words.Where(word => !Lexicon.PartOf(word).Has(Part.Unknown)));
        return words.Exists(Months.Contains) ? (Word.Period, rest)
            : Vocabulary.Of(heading) != Word.None || words.Exists(Vocabulary.IsPer) ? (Word.None, "")
            : (parts.Has(Part.Product) ? Word.Product : parts.Has(Part.Period) ? Word.Period : Word.None, rest);
    }

    /// <summary>Product or Period, some of their names, and where they are.</summary>
    private sealed record Split(Word Word, string Examples, string Place);
}

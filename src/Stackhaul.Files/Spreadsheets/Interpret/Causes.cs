using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Words the refusal of input that holds no one problem: by its real cause, or else by what was found and what is missing.</summary>
internal static class Causes
{
    private const int MostListed = 4;

    private static readonly HashSet<string> Months = [.. ("jan january feb february mar march apr april may jun june jul july aug august "
        + "sep september oct october nov november dec december q1 q2 q3 q4").Split(' ')];

    public static InputException NoAmounts(Blocks blocks)
    {
        (string fault, string line) = blocks.Lacking switch
        {
            [Word.Supply] => ("no supplies were found", "a column headed Supply"),
            [Word.Demand] => ("no demands were found", "a row headed Demand"),
            _ => ("no supplies and no demands were found", "a column headed Supply and a row headed Demand"),
        };
        var refusal = new InputException(
            blocks.Place, fault + Found(blocks), $"Give the table {line}, or add a list of names and amounts under such a heading, here or in another file");
        return SeveralProblems(blocks, refusal) ?? refusal;
    }

    /// <summary>Refuses input that has no costs, unless coordinates can stand in for them and nothing else was meant to.</summary>
    public static void RequireCosts(Casting casting, ReadOptions options)
    {
        Blocks blocks = casting.Blocks;
        if (casting[Role.Leader].Count > 0)
        {
            return;
        }

        if (options.CostHeading is { } heading)
        {
            throw new InputException(blocks.Place, $"no table or column of lanes is headed {Quote(heading)}{Found(blocks)}", "Check --cost-heading");
        }

        List<Table> unused = [.. blocks.Tables.Where(table => !casting.Matrices.ContainsKey(table) && !blocks.Offers.Any(offer => offer.Table == table))];
        foreach (InputException misnamed in unused.Where(table => blocks.Fit(table) == (0, 0)).SelectMany(table => Misnamed(table, blocks)))
        {
            throw misnamed;
        }

        bool costsWereMeant = blocks.LaneLists.Exists(list => !casting.All.Any(figures => figures.Block == list))
            || unused.Exists(table => table.Role.IsLaneFigure() || blocks.Fit(table) != (0, 0));
        if (!blocks.HasCoordinates || costsWereMeant)
        {
            throw new InputException(
                blocks.Place,
                (casting.HasFollower ? "the carrier's figures were found, but not your costs" : "no costs were found") + Found(blocks),
                "Add a table with a row per source and a column per destination, a list headed From, To, Cost, or coordinates for every place; "
                    + "or name the costs with --cost-heading");
        }
    }

    /// <summary>The same refusal by its real cause, if the input holds several products or periods.</summary>
    public static InputException? SeveralProblems(Blocks blocks, InputException fault)
    {
        IEnumerable<(Word, string, string)> columns = blocks.LaneLists.SelectMany(ColumnsThatSplit)
            .Concat(blocks.Tables.SelectMany(ColumnsThatSplit));
        if (columns.Concat(HeadingsThatSplit(blocks)).Concat(SharedColumns(blocks)).FirstOrDefault() is not (var word and not Word.None, var examples, var place))
        {
            return null;
        }

        string symptom = fault.Fault.Split(". There ")[0];
        string kind = word == Word.Product ? "product" : "period";
        return new InputException(
            place,
            $"there seem to be several {kind}s ({examples}), and a problem has one. As it stands, {symptom} ({fault.Place})",
            $"Keep one {kind}'s figures, in a file or on a sheet (--sheet) of their own, and solve each in turn. If they share a limit, use a general LP solver");
    }

    public static bool ListsSeveralProblems(LaneFigures figures) => figures.Block is LaneList list && ColumnsThatSplit(list).Any();

    /// <summary>A table with known names on one side only was most likely meant as the costs.</summary>
    private static IEnumerable<InputException> Misnamed(Table table, Blocks blocks)
    {
        foreach (Axis axis in table.Axes)
        {
            bool sources = Blocks.Hits(axis.Places, blocks.Sources) > 0;
            Axis other = table.Across(axis);
            if ((sources || Blocks.Hits(axis.Places, blocks.Destinations) > 0) && other.Places is [var line, _, ..]
                && !other.Places.Exists(line => line.Word.IsCoordinate()))
            {
                yield return (sources ? blocks.Destinations : blocks.Sources).Unknown(other.Heading(line).Place, sources ? "destination" : "source", line.Name);
            }
        }
    }

    private static string Found(Blocks blocks)
    {
        string Amounts(Amounts offer) => $"{(offer.Side == Word.Supply ? "supplies" : "demands")} at "
            + offer.Names.Grid.PlaceOf(Area.Between(offer[offer.Names.Places[0]], offer[offer.Names.Places[^1]]));
        string Headed(IEnumerable<Line> columns) => columns.Any(line => line.Name.Length > 0) ? $" headed {QuoteAll(columns.Select(line => line.Name))}" : "";
        string[] parts =
        [
            .. blocks.Offers.Where(offer => offer.Names.Places.Count > 0).DistinctBy(offer => offer.Side).Select(Amounts),
            .. blocks.LaneLists.Select(list => $"a list of lanes at {list.Grid.PlaceOf(list.Area)}{Headed(list.Columns)}").Concat(
                blocks.Tables.Where(table => table.Columns.Places.Count > 0).Select(table => $"a table at {table.Place}{Headed(table.Columns.Places)}"))
                .Take(MostListed),
        ];
        return parts.Length == 0 ? ", and no table of figures" : $". There {(parts is [['a', ..]] ? "is" : "are")} {string.Join("; ", parts)}";
    }

    private static IEnumerable<(Word, string, string)> ColumnsThatSplit(LaneList list) =>
        ColumnsThatSplit(list.Grid, list.Columns, [.. list.Rows.Where(list.IsLane)], row => $"{list.Grid[row, list.From].Text}\n{list.Grid[row, list.To].Text}");

    private static IEnumerable<(Word, string, string)> ColumnsThatSplit(Table table)
    {
        // The products may have been taken for the names, as the first column of words.
        Cell corner = table.Titles is [var first, ..] ? first : default;
        int[] rows = [.. table.Rows.Places.Select(line => line.At)];
        return !corner.IsEmpty && corner.Word is Word.Product or Word.Period && table.Columns.Places is [{ Standing: not Standing.Firm } names, ..]
            ? ColumnsThatSplit(table.Grid, [Line.Of(corner.Column, corner)], rows, row => table.Grid[row, names.At].Text)
            : ColumnsThatSplit(table.Grid, table.Columns.Places, rows, row => table.Grid[row, table.Rows.NamesAt].Shown.Text);
    }

    //   Plant | Product | Supply
    //   North | Flour   | 80
    //   North | Bran    | 20
    private static IEnumerable<(Word, string, string)> ColumnsThatSplit(Grid grid, List<Line> columns, int[] rows, Func<int, string> subject) =>
        from column in columns
        where column.Word is Word.Product or Word.Period
        let values = rows.GroupBy(subject, row => grid[row, column.At].Shown.Text).Select(rows => rows.Distinct().ToArray()).FirstOrDefault(values => values.Length > 1)
        where values is not null
        select (column.Word, QuoteAll(values), grid.PlaceOf(new Area(rows[0], column.At, rows[^1], column.At)));

    //   Customer | Product A | Product B        or        Customer | Jan | Feb
    private static IEnumerable<(Word, string, string)> HeadingsThatSplit(Blocks blocks)
    {
        bool IsPlace(string name) => blocks.Sources.Find(name) >= 0 || blocks.Destinations.Find(name) >= 0;
        IEnumerable<Cell> headings = blocks.Tables.SelectMany(table => table.Titles.Concat(table.Columns.Lines.Select(table.Columns.Heading)))
            .Concat(blocks.LaneLists.SelectMany(list => list.Columns.Select(column => list.Grid[list.Header, column.At])));
        return headings.Where(cell => cell.IsText && !IsPlace(cell.Name)).GroupBy(cell => OneOfSeveral(cell.Text))
            .Where(group => group.Key.Word != Word.None && group.DistinctBy(cell => cell.Text).Count() > 1)
            .Select(group => (group.Key.Word, QuoteAll(group.Select(cell => cell.Text).Distinct()), group.First().Place));
    }

    //   Plant | Steel | Wood        Customer | Steel | Wood
    private static IEnumerable<(Word, string, string)> SharedColumns(Blocks blocks) =>
        from table in blocks.Lacking.Length > 0 ? blocks.Tables : []
        let headings = table.Columns.Firm.Where(column => column.Word == Word.None).Select(column => column.Name).ToArray()
        where headings.Length > 1 && table.Titles.Any(title => title.Word.IsAmount() || title.Word.IsPlace())
        group table by QuoteAll(headings) into alike
        where alike.Select(table => table.Rows.Places.Select(row => row.Name).FirstOrDefault()).Distinct().Count() > 1
        select (Word.Product, alike.Key, alike.First().Place);

    /// <summary>"Demand week 1" is one of several periods, and the rest of it, "demand week", is what its fellows share.</summary>
    private static (Word Word, string Shared) OneOfSeveral(string heading)
    {
        List<string> words = Lexicon.Split(heading, skipAsides: false).ConvertAll(word => Months.Contains(word) ? word : word.TrimEnd("0123456789".ToCharArray()));
        Part parts = Lexicon.PartsOf(words);
        string rest = string.Join(' ', words.Where(word => !Lexicon.PartOf(word).Has(Part.Unknown)));
        return words.Exists(Months.Contains) ? (Word.Period, rest)
            : Vocabulary.Of(heading) != Word.None || words.Exists(Vocabulary.IsPer) ? (Word.None, "")
            : (parts.Has(Part.Product) ? Word.Product : parts.Has(Part.Period) ? Word.Period : Word.None, rest);
    }
}

using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>
/// An assignment has no amounts, as each is 1. A table that merely lacks them looks the same, so words such as Task must say so.
/// </summary>
internal static class Assignments
{
    // As the OR-Library has them. A table of distances has nothing but 0 down its diagonal.
    //   2
    //   10 15
    //   9 18
    public static Grid? OfCountedSquare(List<FigureLine> lines, Grid grid) =>
        lines is [{ Length: 1 } count, .. var rows] && Arrangements.CountIn(count.Cells.First()) == rows.Count
        && rows.TrueForAll(row => row.Length == rows.Count)
        && rows.Index().Any(row => Arrangement.Sum([row.Item.Cells.ElementAt(row.Index)]) != 0)
            ? Table([.. rows], grid, "")
            : null;

    public static Grid? OfTable(FigureLine[] rows, Grid grid, string words)
    {
        rows = WithNumbersAsNames(rows);
        if (rows.Length < 2 || rows[0].Length < 2 || !rows.All(row => row.Length == rows[0].Length) || MayEndInAmounts(rows)
            || rows.Any(row => FigureLine.Meaning(row.Label).IsAmount()) || rows[0].Above.Any(word => FigureLine.Meaning(word).IsAmount())
            || rows.DistinctBy(row => row.Label.Length > 0).Count() > 1
            || rows.Skip(1).Any(row => row.Above.Length > 0) || Vocabulary.Mentions(words, Part.Total | Part.Fixed | Part.Follower))
        {
            return null;
        }

        // "Assignment" may only mean homework.
        bool isSquare = rows.Length == rows[0].Length;
        return Mentions(words, Part.Assignee) || (isSquare && Mentions($"{words} {grid.Sheet} {grid.FileWords}", Part.Assignment))
            ? Table(rows, grid, words)
            : null;
    }

    //   Worker | Task | Cost
    public static Grid? OfList(Grid grid)
    {
        Cell[][] rows =
            [.. Enumerable.Range(0, grid.Rows).Select(row => FigureLines.Filled(grid, row).ToArray()).Where(row => row.Length > 0)];
        return rows is [[var one, var other, { IsText: true } heading], .. var lanes] && lanes.Length > 1
            && Mentions($"{one.Text} {other.Text}", Part.Assignee) && !one.Word.IsLaneFigure() && !other.Word.IsLaneFigure()
            && (heading.Word is Word.Cost or Word.Distance or Word.Profit or Word.Time || heading.Parts.Has(Part.Merit))
            && lanes.All(lane => lane.Length == 3 && FigureLines.IsFigure(lane[2]))
            && lanes.DistinctBy(lane => lane[0].Name).Count() < lanes.Length
                ? Lists([.. lanes.Select(lane => (lane[0].Name, lane[1].Name, lane[2]))], grid, heading.Text)
                : null;
    }

    /// <summary>A first row or column that counts 1, 2, … names the others.</summary>
    private static FigureLine[] WithNumbersAsNames(FigureLine[] rows)
    {
        if (rows is [{ CountsUp: true } header, var first, .. var rest] && (header.Label.Length > 0 || header.IsIndented))
        {
            rows = [first with { Above = [.. header.Cells.Select(cell => cell.Text)] }, .. rest];
        }

        return rows.All(row => row.Label.Length == 0) && new FigureLine(rows.Length, rows.Select(row => row.Cells.First())).CountsUp
            ? [.. rows.Select(row => row with { Length = row.Length - 1, Cells = row.Cells.Skip(1), Label = row.Cells.First().Text })]
            : rows;
    }

    /// <summary>Whether the last row and the last column are all larger than the figures that they border.</summary>
    private static bool MayEndInAmounts(FigureLine[] rows)
    {
        decimal largest = rows[..^1].SelectMany(row => row.Cells.SkipLast(1)).Max(cell => Arrangement.Sum([cell]));
        return rows.Length > 2 && rows[..^1].Select(row => row.Cells.Last()).Concat(rows[^1].Cells.SkipLast(1))
            .All(cell => Arrangement.Sum([cell]) > largest);
    }

    /// <summary>"Task1" counts as a word too.</summary>
    private static bool Mentions(string words, Part part) =>
        Vocabulary.Mentions(string.Concat(words.Where(letter => !char.IsDigit(letter))), part);

    private static Grid Table(FigureLine[] rows, Grid grid, string words)
    {
        (string[]? down, string[]? across) = (RewrittenTable.RowNames(rows), RewrittenTable.ColumnNames(rows[0], hasSupplies: false));
        IEnumerable<(string, string, Cell)> LanesOf(FigureLine row, int at) =>
            row.Cells.Select((cell, column) => (down?[at] ?? $"S{at + 1}", across?[column] ?? $"D{column + 1}", cell));
        return Lists([.. rows.SelectMany(LanesOf)], grid, words);
    }

    /// <summary>The more numerous side is the sources, as some of those may stay unused.</summary>
    private static Grid Lists((string From, string To, Cell Figure)[] lanes, Grid grid, string words)
    {
        if (lanes.DistinctBy(lane => lane.From).Count() < lanes.DistinctBy(lane => lane.To).Count())
        {
            lanes = [.. lanes.Select(lane => (lane.To, lane.From, lane.Figure))];
        }

        var table = new RewrittenTable([grid], "an assignment");
        table.Warn("has no amounts, so it was read as an assignment: each name is paired at most once, and as many as can be");
        table.AddList(Word.Supply, lanes.Select(lane => (lane.From, table.Text("1"))).Distinct());
        table.AddList(Word.Demand, lanes.Select(lane => (lane.To, table.Text("1"))).Distinct());
        table.AddLanes(words, lanes);
        return table.Grid;
    }
}

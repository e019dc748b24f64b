using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>
/// Input as small programs take it: the supplies, the demands and the costs as lines of figures, perhaps after the counts of sources
/// and destinations. The lengths of the lines tell which is which. The result is an ordinary table with headings.
/// </summary>
internal static class ProgramInput
{
    /// <summary>Rows of costs that are this many times more uneven than another reading's most likely hold a line of amounts.</summary>
    private const decimal Uneven = 2.5m;

    /// <summary>The same, for a reading whose totals balance, as they seldom do by chance.</summary>
    private const decimal VeryUneven = 4;

    /// <summary>Words that would be lost in the rewriting, and may change the problem.</summary>
    private const Part Weighty = Part.Fixed | Part.Follower | Part.Carrier | Part.Most | Part.Least | Part.Time | Part.Revenue;

    /// <summary>The table that bare figures stand for, perhaps under a title; the grid itself if it is a table already.</summary>
    public static Grid OfFigures(Grid grid)
    {
        // A table of millions of cells with headings is turned away at its first line.
        int top = Enumerable.Range(0, grid.Rows).TakeWhile(row => IsPlainTitle(grid, row)).Count();
        if (Enumerable.Range(top, grid.Rows - top).Any(row => FigureLines.Survey(grid, row).HasWords)
            || FigureLines.Of(grid) is not { Count: > 2 } lines || lines.SkipLast(1).Any(line => line.IsIndented))
        {
            return grid;
        }

        List<Arrangement> readings = Arrangements.Of([.. lines]);
        Arrangement? table = readings.Find(reading => reading is { HasMargins: true, IsRare: false, IsCounted: false });
        if (table is { HasCorner: true })
        {
            return grid;
        }

        if (!readings.Exists(reading => reading.IsCounted) && ListsArcs(lines))
        {
            throw new InputException(
                grid.File.Name,
                "this seems to be a count of nodes and arcs and a list of the arcs, with no supplies and no demands",
                "Head the arcs' columns, such as From, To, Cost and Capacity, and add a list headed Node and Supply, "
                    + "with each demand below 0");
        }

        // An indented last line lacks its first cell: the corner, or else a demand.
        bool IsPossible(Arrangement reading) => reading != table && (reading.HasCorner || !reading.IsRare)
            && (!lines[^1].IsIndented || reading is { HasMargins: true, Corner: null });
        bool IsLikely(Arrangement reading) => reading.IsBalanced || reading.IsCounted
            || (reading.Supplies.Length > 1 && (table is null || (reading.HasMargins && 2 * reading.Imbalance < table.Imbalance)));
        readings.RemoveAll(reading => !IsPossible(reading) || !IsLikely(reading));
        return (readings.Exists(reading => reading is { IsRare: false, IsBalanced: true }) ? null : Assignments.OfCountedSquare(lines, grid))
            ?? Rewritten(readings, [grid], "") ?? grid;
    }

    /// <summary>The table that lines of figures among words stand for; null unless the words or the figures bear a reading out.</summary>
    public static Grid? AmongWords(List<Grid> grids)
    {
        List<List<FigureLine>?> parts = grids.ConvertAll(grid => FigureLines.Of(grid, grids.Count > 1 ? grid.Sheet ?? grid.FileWords : ""));
        if (parts.Contains(null))
        {
            return null;
        }

        // The files may come in any order.
        FigureLine[] lines = [.. parts.Select(part => FigureLines.Joined(part!))
            .OrderBy(part => part.Count > 1 || part is [{ Says: Word.Cost }]).SelectMany(part => part)];
        string words = string.Join(' ', grids.SelectMany(grid => grid.AllCells()).Where(cell => cell.IsText).Select(cell => cell.Text));
        bool isOpen = (words.Length > 0 || grids.Count > 1) && !Vocabulary.Mentions(words, Weighty);
        return Rewritten(isOpen ? Arrangements.Of(lines).FindAll(IsBorneOut) : [], grids, words)
            ?? (grids is [var only] ? Assignments.OfTable(lines, only, words) : null);
    }

    /// <summary>An empty row, or one cell of words that say nothing about the figures.</summary>
    private static bool IsPlainTitle(Grid grid, int row) => FigureLines.Filled(grid, row).Take(2).ToArray() switch
    {
        [var title] => title.IsText && !title.Parts.Has(~(Part.Unknown | Part.Filler | Part.Freight | Part.Period)),
        var cells => cells.Length == 0,
    };

    // As programs for graphs take them: the counts of nodes and arcs, then each arc's ends and figures.
    //   3 2
    //   1 2 40
    //   2 3 15
    private static bool ListsArcs(List<FigureLine> lines) =>
        lines[0].Cells.Take(2).Select(Arrangements.CountIn).ToArray() is [var nodes, var arcs] && arcs == lines.Count - 1
        && lines.Skip(1).All(line => line.Length > 2
        && line.Cells.Take(2).All(end => CellStore.IsWhole(end.Code) && CellStore.WholeOf(end.Code) <= nodes));

    private static bool IsBorneOut(Arrangement reading)
    {
        (FigureLine supplies, FigureLine demands, FigureLine first) = (reading.Supplies, reading.Demands, reading.Costs[0]);
        if (!reading.HasMargins)
        {
            bool lengthsTell = !reading.IsRare && supplies.Length != demands.Length && Math.Min(supplies.Length, demands.Length) > 1
                && reading.Costs.Append(supplies).Append(demands).All(line => line.Label.Length == 0);
            return reading.IsCounted || lengthsTell || (supplies.Says, demands.Says) == (Word.Supply, Word.Demand)
                || (supplies.IsTitled && demands.IsTitled && first.IsTitled);
        }

        // Under rows with names, a last row with any other label may be one more source.
        Word heading = first.Above is [.., var last] ? FigureLine.Meaning(last) : Word.None;
        bool isWorded = (demands.Says == Word.Demand || (first.Label.Length == 0 && demands.Label.Length == 0))
            && (first.Above.Length > 1 ? heading == Word.Supply : reading.Corner is null || demands.Says == Word.Demand);
        bool isUsual = !reading.IsRare && supplies.Length > 1 && (isWorded || (reading.HasTotalInCorner && demands.Length > 1));
        return reading.HasCorner && heading != Word.Demand && !supplies.CountsUp && !demands.CountsUp && !AreDerived(reading)
            && (reading.IsCounted || isUsual || (reading.IsBalanced && supplies.Length > 1 && demands.Length > 1));
    }

    /// <summary>The last row of a table of distances equals its last column, and a row of totals adds up the rows above it.</summary>
    private static bool AreDerived(Arrangement reading)
    {
        Cell[][] rows = [.. reading.Costs.Select(line => line.Cells.ToArray())];
        Cell[] demands = [.. reading.Demands.Cells];
        bool isSymmetric = reading.Corner is not null
            && reading.Supplies.Cells.Select(cell => cell.Text).SequenceEqual(demands.Select(cell => cell.Text));
        bool AddsUp(int column) => Arrangement.Sum([demands[column]]) == Arrangement.Sum(rows.Select(row => row[column]));
        return isSymmetric || Enumerable.Range(0, demands.Length).All(AddsUp);
    }

    private static Grid? Rewritten(List<Arrangement> readings, List<Grid> grids, string words)
    {
        if (readings.Count == 0)
        {
            return null;
        }

        Arrangement chosen = Choose(readings);
        Arrangement? rival = readings.Find(other => other != chosen && (!other.IsRare || (chosen.IsRare && other.HasMargins))
            && (other.IsBalanced || !chosen.IsBalanced));
        var table = new RewrittenTable(grids, $"a table with {chosen}");
        if (rival is not null)
        {
            table.Warn($"was read with {chosen}, but it could also have {rival}");
        }
        else if (chosen.Supplies.Says == Word.None && (chosen.IsRare || (chosen.HasMargins && words.Length > 0)))
        {
            table.Warn($"was read with {chosen}, though no heading says so");
        }

        return table.Of(chosen, words);
    }

    /// <summary>The most usual reading, unless only another balances, or it takes a line of amounts for costs.</summary>
    private static Arrangement Choose(List<Arrangement> readings)
    {
        Arrangement usual = readings.Find(reading => !reading.IsRare) ?? readings.MinBy(reading => reading.Imbalance)!;
        if (readings.Count == 1 || usual.IsBalanced)
        {
            return usual;
        }

        // With two sources and two destinations, the lines of amounts would make an even table of costs by themselves.
        bool evennessTells = usual.Supplies.Length > 2 || usual.Demands.Length > 2;
        decimal unevenness = usual.Unevenness;
        Arrangement even = readings.MinBy(other => other.Unevenness)!;
        return readings.Find(other => other.IsBalanced && !(evennessTells && other.Unevenness > VeryUneven * unevenness))
            ?? (evennessTells && unevenness > Uneven * even.Unevenness ? even : usual);
    }
}

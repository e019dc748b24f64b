using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Knows the figures that need no warning, as they follow from the others or only name things.</summary>
internal static class DerivedFigures
{
    /// <summary>A long label runs on over the empty cells beside it.</summary>
    private const int WidestLabel = 4;

    /// <summary>A sum of figures that were rounded to the cent may miss by a little.</summary>
    private const double Tolerance = 0.011;

    /// <summary>Sums of more are not looked for, so that a large block takes no time.</summary>
    private const int MostTerms = 2000;

    /// <summary>Solver's reports have a title that names Excel, or a name such as "Answer Report 1".</summary>
    public static bool IsSolverReport(Grid grid) => grid.Sheet is { } name
        && (grid[0, 0].Text.StartsWith("Microsoft Excel", StringComparison.Ordinal)
            || Lexicon.Split(name, skipAsides: true) is [_, "report", _]);

    public static bool IsAddedUp(Line margin) => margin.Word.IsAmount() || margin.Word is Word.Total or Word.Sign;

    /// <summary>A limit or a fixed cost is input, even where formulas fetch it.</summary>
    public static bool MayBeInput(string heading) =>
        Vocabulary.Of(heading) is var word && (word.IsLimit() || word.IsFollowers() || word == Word.FixedCost);

    /// <summary>Whether a row or a column holds totals, shipments, formulas, or the numbers of places or of rows.</summary>
    public static bool IsLine(Line line, IEnumerable<Cell> figures) =>
        line.Word is Word.Total or Word.Quantity or Word.Name || line.Word.IsPlace() || Vocabulary.Of(line.Name) == Word.Total
        || (!MayBeInput(line.Name) && (figures.All(FollowsFromOthers) || (IsNumberSign(line.Name) && CountUp(figures))));

    /// <summary>Whether figures in no block are a result, by their label or by their sums.</summary>
    public static bool IsLoose(Cell label, IEnumerable<Cell> figures) =>
        label.Word == Word.Total || (Vocabulary.NamesResult(label.Text) && figures.Count() == 1)
            || (!MayBeInput(label.Text) && figures.All(FollowsFromOthers));

    /// <summary>The text to the left of a figure, or else above it; an empty cell if there is none.</summary>
    public static Cell LabelOf(Cell figure)
    {
        Cell left = Enumerable.Range(1, WidestLabel).Select(step => figure.Beside(-step))
            .FirstOrDefault(cell => !cell.IsEmpty, figure.Beside(-1));
        Cell above = figure.Above;
        return left.IsText && (left.Column == figure.Column - 1 || !above.IsText) ? left : above.IsText ? above : figure.Grid[-1, -1];
    }

    private static bool FollowsFromOthers(Cell cell) =>
        cell.HasFormula || cell.Beside(1).Word == Word.Sign || cell.Below.Word == Word.Sign || IsSum(cell, 0, 1) || IsSum(cell, 1, 0);

    /// <summary>Whether a figure is the sum of the two or more figures that lead up to it, from the left or from above.</summary>
    private static bool IsSum(Cell cell, int down, int across)
    {
        (double sum, int terms, double total) = (0, 0, (double?)Notation.Rough(cell) ?? double.NaN);
        for (int step = 1; step <= MostTerms
            && cell.Grid[cell.Row - (step * down), cell.Column - (step * across)] is { IsText: false } term; step++)
        {
            if (term.Row < 0 || term.Column < 0 || (term.IsEmpty && terms > 0))
            {
                break;
            }

            (sum, terms) = (sum + (double)(Notation.Rough(term) ?? 0), terms + (term.IsFigure ? 1 : 0));
        }

        return terms > 1 && total != 0 && Math.Abs(sum - total) <= Tolerance;
    }

    private static bool IsNumberSign(string heading) =>
        heading.ToLowerInvariant().TrimEnd('.') is "" or "#" or "no" or "nr" or "index" or "row" or "number";

    private static bool CountUp(IEnumerable<Cell> figures) =>
        figures.First().Text is "0" or "1" && figures.Count() > 1
            && figures.Index().All(cell => cell.Item.Code == figures.First().Code + cell.Index);
}

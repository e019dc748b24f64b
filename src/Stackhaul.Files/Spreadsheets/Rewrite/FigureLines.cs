using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>Takes a grid as lines of figures, past the titles, comments, brackets and rules that programs put around them.</summary>
internal static class FigureLines
{
    private const int ShortestRule = 3;
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    private static readonly char[] Punctuation = [.. "=:[]{};,|"];

    /// <summary>Null if a word or a gap stands among figures, as it does in a table with a fault.</summary>
    /// <param name="grid">The grid.</param>
    /// <param name="name">What its first line is known by, if it is one of several grids.</param>
    public static List<FigureLine>? Of(Grid grid, string name = "")
    {
        List<FigureLine> lines = [];
        (string[] above, string aside) = ([], name);
        for (int row = 0; row < grid.Rows; row++)
        {
            if (Read(grid, row) is not { } line)
            {
                return null;
            }

            aside = line.Aside.Length > 0 ? line.Aside : grid.Comments.GetValueOrDefault(row, aside);
            if (line.Length > 0)
            {
                lines.Add(line with { Above = above, Aside = aside });
                (above, aside) = ([], "");
            }
            else if (line.Above.Length > 0)
            {
                above = line.Above;
            }
        }

        return lines;
    }

    // Amounts that run down the page count as one line:
    //   Supply:        or        Sources: 2
    //   North 80                 Destinations: 3
    //   South 70
    public static List<FigureLine> Joined(List<FigureLine> lines)
    {
        static bool GoesOn(FigureLine before, FigureLine line) => before.Length == 1 && line is { Length: 1, Above: [], Aside: "" }
            && !Vocabulary.Of(before.Label).IsAmount() && !Vocabulary.Of(line.Label).IsAmount()
            && line.Cells.First().Row == before.Cells.First().Row + 1;
        List<FigureLine> joined = [];
        for (int start = 0, end = 1; start < lines.Count; start = end++)
        {
            while (end < lines.Count && GoesOn(lines[end - 1], lines[end]))
            {
                end++;
            }

            List<FigureLine> run = lines[start..end];
            bool areNamed = run.TrueForAll(line => line is { Length: 1, Label.Length: > 0 } && !Vocabulary.Of(line.Label).IsAmount());
            joined.Add(run.Count == 1 && !(areNamed && run[0].Above.Length > 0) ? run[0] : run[0] with
            {
                Length = run.Count,
                Cells = [.. run.SelectMany(line => line.Cells)],
                End = null,
                Label = "",
                Names = areNamed ? [.. run.Select(line => line.Label)] : null,
            });
        }

        return joined;
    }

    public static IEnumerable<Cell> Filled(Grid grid, int row) =>
        Enumerable.Range(0, grid.Width(row)).Select(column => grid[row, column]).Where(cell => !cell.IsEmpty);

    public static bool IsFigure(Cell cell) => cell.Kind is CellKind.Number or CellKind.Closed;

    /// <summary>How many figures a row has, whether it has anything else, and whether a gap follows a figure.</summary>
    public static (int Figures, bool HasWords, bool HasGap) Survey(Grid grid, int row)
    {
        (int figures, bool hasWords, bool hasGap, int afterFigure) = (0, false, false, -1);
        for (int column = 0, width = grid.Width(row); column < width; column++)
        {
            if (grid[row, column] is { IsEmpty: false } cell)
            {
                hasGap |= afterFigure >= 0 && afterFigure < column;
                (figures, hasWords, afterFigure) = IsFigure(cell) ? (figures + 1, hasWords, column + 1) : (figures, true, -1);
            }
        }

        return (figures, hasWords, hasGap);
    }

    /// <summary>A row's figures. If it has none, its words are in <see cref="FigureLine.Above"/>.</summary>
    private static FigureLine? Read(Grid grid, int row)
    {
        IEnumerable<Cell> filled = Filled(grid, row);
        (int figures, bool hasWords, bool hasGap) = Survey(grid, row);
        if (hasGap || !hasWords)
        {
            return hasGap ? null : new FigureLine(figures, filled)
            {
                IsIndented = grid[row, 0].IsEmpty,
                End = figures > 0 ? filled.First().Beside(figures - 1) : null,
            };
        }

        Cell[] pieces = [.. filled.SelectMany(Pieces)];
        Cell[] content = [.. pieces.TakeWhile(cell => !OpensComment(cell.Text))];
        string[] words = [.. content.TakeWhile(cell => cell.Kind != CellKind.Number).Select(cell => cell.Name)];

        // A mark such as M or x is a closed lane only in a row of figures, and after its label.
        int start = words.Length == content.Length ? words.Length : content[..words.Length].Reverse().SkipWhile(IsFigure).Count();
        bool hasError = words.Any(word => word.StartsWith('#'));
        return hasError || !content[start..].All(IsFigure) ? null : new FigureLine(content.Length - start, content[start..])
        {
            Label = string.Join(' ', words[..start]),
            Above = words,
            Aside = string.Join(' ', pieces[content.Length..].Select(cell => cell.Text)),
        };
    }

    /// <summary>A spreadsheet's errors, such as #N/A and #REF!, do not.</summary>
    private static bool OpensComment(string text) => text is ['/', '/', ..] || text is ['#', ..] and not ("#N/A" or [.., '!' or '?']);

    /// <summary>"supply = [70" is a word and a figure, and "7 12 9" three figures, but "Plant 1" is one name.</summary>
    private static IEnumerable<Cell> Pieces(Cell cell)
    {
        static bool IsRule(string text) => text.Length >= ShortestRule && !text.AsSpan().ContainsAnyExcept("-_+ ");
        static string[] Spread(string text) =>
            text.Split(' ', Tidy) is var words && words.All(word => NumberText.Classify(word) != Spelling.NotANumber) ? words : [text];
        if (cell.Kind != CellKind.Text)
        {
            return [cell];
        }

        Cell[] pieces = [.. cell.Text.Split(Punctuation, Tidy).Where(text => !IsRule(text)).SelectMany(Spread)
            .Select(text => cell with { Code = cell.Grid.Store.OfText(text) })];
        return pieces.Length > 1 && !pieces.Any(IsFigure) ? [cell] : pieces;
    }
}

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
                Label = "",
                Names = areNamed ? [.. run.Select(line => line.Label)] : null,
            });
        }

        return joined;
    }

    public static IEnumerable<Cell> Filled(Grid grid, int row) =>
        Enumerable.Range(0, grid.Width(row)).Select(column => grid[row, column]).Where(cell => !cell.IsEmpty);

    public static bool IsFigure(Cell cell) => cell.Kind is CellKind.Number or CellKind.Closed;

    /// <summary>A row's figures. If it has none, its words are in <see cref="FigureLine.Above"/>.</summary>
    private static FigureLine? Read(Grid grid, int row)
    {
        IEnumerable<Cell> filled = Filled(grid, row);
        if (filled.Zip(filled.Skip(1)).Any(pair => IsFigure(pair.First) && pair.Second.Column > pair.First.Column + 1))
        {
            return null;
        }

        if (filled.All(IsFigure))
        {
            return new FigureLine(filled.Count(), filled) { IsIndented = grid[row, 0].IsEmpty };
        }

        Cell[] pieces = [.. filled.SelectMany(Pieces)];
        Cell[] content = [.. pieces.TakeWhile(cell => !cell.Text.StartsWith('#') && !cell.Text.StartsWith("//", StringComparison.Ordinal))];
        string[] words = [.. content.TakeWhile(cell => cell.Kind != CellKind.Number).Select(cell => cell.Name)];

        // A mark such as M or x is a closed lane only in a row of figures, and after its label.
        int start = words.Length == content.Length ? words.Length : content[..words.Length].Reverse().SkipWhile(IsFigure).Count();
        return !content[start..].All(IsFigure) ? null : new FigureLine(content.Length - start, content[start..])
        {
            Label = string.Join(' ', words[..start]),
            Above = words,
            Aside = string.Join(' ', pieces[content.Length..].Select(cell => cell.Text)),
        };
    }

    /// <summary>"supply = [70" is a word and a figure, and "7 12 9" three figures, but "Plant 1" is one name.</summary>
    private static IEnumerable<Cell> Pieces(Cell cell)
    {
        static bool IsRule(string text) => text.Length >= ShortestRule && !text.AsSpan().ContainsAnyExcept("-_+ ");
        static string[] Spread(string text) =>
            text.Split(' ', Tidy) is var words && words.All(word => NumberText.Classify(word) != Spelling.NotANumber) ? words : [text];
        return cell.Kind != CellKind.Text ? [cell] : cell.Text.Split(Punctuation, Tidy).Where(text => !IsRule(text)).SelectMany(Spread)
            .Select(text => cell with { Code = cell.Grid.Store.OfText(text) });
    }
}

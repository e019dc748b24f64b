using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>Builds the grid, in one of the ordinary layouts, that other input stands for.</summary>
internal sealed class RewrittenTable
{
    private readonly Grid table;

    /// <param name="input">The grids that it stands for.</param>
    /// <param name="how">How they were taken, as words that can follow "as".</param>
    public RewrittenTable(List<Grid> input, string how)
    {
        Grid first = input[0];
        string files = string.Join(", ", input.Select(grid => grid.File.Name).Distinct());
        bool shareStore = input.TrueForAll(grid => grid.Store == first.Store);
        table = new Grid(first.File, null, shareStore ? first.Store : new CellStore())
        {
            Separator = first.Separator,
            StandsFor = files,
            Remark = $"{files} as {how}" + (first.Remark is null ? "" : $", and {first.Remark}"),
        };
    }

    public Grid Grid => table;

    /// <param name="doubt">Words that follow the name of the file.</param>
    public void Warn(string doubt) =>
        table.Details.Warnings.Add($"{table.StandsFor} {doubt}. To be sure, give it the headings Supply and Demand.");

    /// <summary>Lays an arrangement out as a table; null if its lists and its headings name different places.</summary>
    /// <param name="figures">The arrangement.</param>
    /// <param name="words">All the input's words, which may say that its figures are no costs.</param>
    public Grid? Of(Arrangement figures, string words)
    {
        // Errors about the new grid could not name the cell.
        foreach (Cell amount in figures.Supplies.Cells.Concat(figures.Demands.Cells)
            .Where(cell => cell.Kind != CellKind.Number || Arrangement.Sum([cell]) < 0))
        {
            throw new InputException(
                amount.Place, $"this was taken for a supply or a demand, but it is {Quote(amount.Text)}", "Write a number, 0 or more");
        }

        (string[]? rows, string[]? columns) = (RowNames(figures.Costs), ColumnNames(figures.Costs[0], figures.HasMargins));
        (string[]? sources, string[]? destinations) = (figures.Supplies.Names ?? rows, figures.Demands.Names ?? columns);
        if (rows?.SequenceEqual(sources!) == false || columns?.SequenceEqual(destinations!) == false
            || (columns is null && destinations is not null && figures.Costs[0].Above.Length > destinations.Length))
        {
            return null;
        }

        IEnumerable<int> headings = Enumerable.Range(0, figures.Demands.Length).Select(at => Name(destinations?[at] ?? $"D{at + 1}"));
        Add([Heading(words), .. headings, Text("Supply")]);
        foreach ((int at, Cell supply) in figures.Supplies.Cells.Index())
        {
            Add([Name(sources?[at] ?? $"S{at + 1}"), .. figures.Costs[at].Cells.Select(Code), Code(supply)]);
        }

        Add([Text("Demand"), .. figures.Demands.Cells.Select(Code), 0]);
        return table;
    }

    public static string[]? RowNames(FigureLine[] rows) =>
        rows.All(row => row.Label.Length > 0 && row.Says != Word.Cost) && rows.DistinctBy(row => row.Label).Count() == rows.Length
            ? [.. rows.Select(row => row.Label)]
            : null;

    /// <summary>The words over a table's first row, less its corner and its margin's, if there is one for each column.</summary>
    public static string[]? ColumnNames(FigureLine first, bool hasSupplies)
    {
        string[] headings = hasSupplies && first.Above.Length > first.Length ? first.Above[..^1] : first.Above;
        string[] names = first.Label.Length > 0 && headings.Length == first.Length + 1 ? headings[1..] : headings;
        bool isTitle = names.Any(name => FigureLine.Meaning(name) == Word.Cost) || names.Distinct().Count() < names.Length;
        return names.Length == first.Length && !isTitle ? names : null;
    }

    /// <summary>The heading of the lanes' figures: Profit if the words speak of a gain and never of a cost.</summary>
    public int Heading(string words)
    {
        Part parts = Vocabulary.PartsIn(words);
        bool areProfits = parts.Has(Part.Profit | Part.Maximise | Part.Merit) && !parts.Has(Part.Cost | Part.Minimise);
        if (areProfits)
        {
            table.Details.Warnings.Add($"The figures in {table.StandsFor} were taken for profits from the words around them, "
                + "so the plan earns the most. If they are costs, head them Cost.");
        }

        return Text(areProfits ? "Profit" : "Cost");
    }

    public int Text(string text) => table.Store.OfText(text);

    public int Name(string name) => Text(CellText.ProtectInProblem(name, inCsv: true));

    public int Code(Cell cell) => cell.Grid.Store == table.Store ? cell.Code : Text(cell.Text);

    /// <summary>Adds a row.</summary>
    public void Add(int[] codes)
    {
        for (int row = table.Rows, column = 0; column < codes.Length; column++)
        {
            table.TryAdd(row, column, codes[column]);
        }
    }

    /// <summary>Adds a list of places and their amounts, and the empty row that ends it.</summary>
    public void AddList(Word side, IEnumerable<(string Name, int Amount)> places)
    {
        Add(side == Word.Supply ? [Text("Source"), Text("Supply")] : [Text("Destination"), Text("Demand")]);
        foreach ((string name, int amount) in places)
        {
            Add([Name(name), amount]);
        }

        Add([0]);
    }

    public void AddLanes(string words, IEnumerable<(string From, string To, Cell Figure)> lanes)
    {
        Add([Text("From"), Text("To"), Heading(words)]);
        foreach ((string from, string to, Cell figure) in lanes)
        {
            Add([Name(from), Name(to), Code(figure)]);
        }
    }
}

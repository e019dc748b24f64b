using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>
/// Text as small programs take it: the supplies, the demands and the costs as blocks of figures with no names, perhaps after the counts
/// of sources and destinations. The lengths of the lines tell which is which. The result is an ordinary table with headings.
/// </summary>
internal static class ProgramInput
{
    /// <summary>The table that a grid stands for, or the grid itself if it has none of these forms.</summary>
    public static Grid Labelled(Grid grid)
    {
        // A table of millions of cells with headings is turned away at its first line.
        IEnumerable<Cell[]> lines = Enumerable.Range(0, grid.Rows).Select(row => Filled(grid, row)).Where(line => line.Length > 0);
        List<Reading> readings = lines.All(IsFigures) && !HasGaps(grid) ? [.. OfFigures(grid)]
            : grid.Separator == ' ' ? [.. OfSections(lines)]
            : [];
        if (readings.Count > 1 && readings.Exists(reading => reading.IsBalanced))
        {
            readings.RemoveAll(reading => !reading.IsBalanced);
        }

        return readings is [var chosen, ..] ? Table(grid, chosen, readings.ElementAtOrDefault(1)) : grid;
    }

    private static Cell[] Filled(Grid grid, int row) => [.. Enumerable.Range(0, grid.Width(row)).Select(column => grid[row, column]).Where(cell => !cell.IsEmpty)];

    private static bool IsFigures(Cell[] line) => Array.TrueForAll(line, cell => cell.Kind is CellKind.Number or CellKind.Closed);

    /// <summary>An empty cell before a figure is a closed lane or a corner, and so part of a table.</summary>
    private static bool HasGaps(Grid grid) =>
        Enumerable.Range(0, grid.Rows).Any(row => Enumerable.Range(1, grid.Width(row)).Any(at => grid[row, at - 1].IsEmpty && !grid[row, at].IsEmpty));

    private static IEnumerable<Reading> OfFigures(Grid grid)
    {
        Line[] lines = [.. Enumerable.Range(0, grid.Rows).Select(row => new Line(grid, row, Filled(grid, row).Length)).Where(line => line.Length > 0)];
        if (lines.Length < 3)
        {
            return [];
        }

        bool mayBeTable = HasMargins(lines);
        if (mayBeTable && lines[^1].Length < lines[0].Length)
        {
            return [];
        }

        int countLines = lines[0].Length == 2 ? 1 : (lines[0].Length, lines[1].Length) == (1, 1) ? 2 : 0;
        int[] counts = [.. lines[..countLines].SelectMany(line => line.Cells).Select(cell => CellStore.IsWhole(cell.Code) ? CellStore.WholeOf(cell.Code) : 0)];
        List<Reading> counted = counts is [> 0 and var sources, > 0 and var destinations] ? [.. Counted(lines[countLines..], sources, destinations)] : [];
        return counted.Count > 0 ? counted
            : AmountsOnLines(lines).Where(reading => !mayBeTable || (reading.IsBalanced && !EndsInTotal(lines)));
    }

    /// <summary>A table with its amounts in its last column and row has lines of one length, but perhaps for the last.</summary>
    private static bool HasMargins(Line[] lines) =>
        lines is [{ Length: > 1 and var width }, .., var last] && lines[..^1].All(line => line.Length == width) && width - last.Length is 0 or 1;

    /// <summary>Whether the last cell is what the corner of such a table holds.</summary>
    private static bool EndsInTotal(Line[] lines)
    {
        decimal corner = Sum([lines[^1].Cells.Last()]);
        return corner == 0 || corner == Sum(lines[^1].Cells.SkipLast(1)) || corner == Sum(lines[..^1].Select(line => line.Cells.Last()));
    }

    private static List<Reading> Counted(Line[] lines, int sources, int destinations)
    {
        List<Reading> readings = [.. AmountsOnLines(lines).Concat(AmountsInMargins(lines))];
        bool Has(Reading reading, int rows, int columns) => (reading.Supplies.Length, reading.Demands.Length) == (rows, columns);
        if (readings.FindAll(reading => Has(reading, sources, destinations)) is [_, ..] fitting)
        {
            return fitting;
        }

        // Some programs count the destinations first, and some wrap long lines anywhere.
        List<Reading> swapped = readings.FindAll(reading => Has(reading, destinations, sources));
        if (swapped.Count == 0 && lines.Sum(line => (long)line.Length) == sources + destinations + ((long)sources * destinations))
        {
            Cell[] cells = [.. lines.SelectMany(line => line.Cells)];
            int costs = sources + destinations;
            return [new Reading(cells[..sources], cells[sources..costs], row => cells.AsSpan(costs + (row * destinations), destinations).ToArray())];
        }

        return swapped;
    }

    /// <summary>A line of supplies and a line of demands, both before the costs or both after.</summary>
    private static IEnumerable<Reading> AmountsOnLines(Line[] lines)
    {
        foreach ((Line[] amounts, Line[] costs) in lines.Length < 3 ? [] : ((Line[], Line[])[])[(lines[..2], lines[2..]), (lines[^2..], lines[..^2])])
        {
            (Line supplies, Line demands) = amounts[0].Length == costs.Length ? (amounts[0], amounts[1]) : (amounts[1], amounts[0]);
            if (supplies.Length == costs.Length && Array.TrueForAll(costs, line => line.Length == demands.Length))
            {
                yield return new Reading([.. supplies.Cells], [.. demands.Cells], row => costs[row].Cells);
            }
        }
    }

    /// <summary>Each row of costs ends with its supply, and the last line has the demands and perhaps a total.</summary>
    private static IEnumerable<Reading> AmountsInMargins(Line[] lines)
    {
        if (HasMargins(lines))
        {
            Cell[] supplies = [.. lines[..^1].Select(line => line.Cells.Last())];
            yield return new Reading(supplies, [.. lines[^1].Cells.Take(lines[0].Length - 1)], row => lines[row].Cells.SkipLast(1));
        }
    }

    /// <summary>Three parts under titles such as "Supply nodes", "Demand" and "Cost matrix". An amount may follow a name.</summary>
    private static IEnumerable<Reading> OfSections(IEnumerable<Cell[]> lines)
    {
        Dictionary<Word, List<Cell[]>> sections = [];
        List<Cell[]>? open = null;
        foreach (Cell[] line in lines)
        {
            Cell[] words = [.. line.TakeWhile(cell => cell.IsText)];
            bool isEntry = open is not null && (words.Length == 0 || (words.Length == line.Length - 1 && !line[0].Word.IsAmount()));
            if (!isEntry && !sections.TryAdd(Vocabulary.Suggested(string.Join(' ', words.Select(word => word.Text))), open = []))
            {
                return [];
            }

            open!.AddRange(isEntry ? [line] : words.Length < line.Length ? [line[words.Length..]] : []);
        }

        if (sections.Count != 3 || !sections.TryGetValue(Word.Supply, out List<Cell[]>? supplies)
            || !sections.TryGetValue(Word.Demand, out List<Cell[]>? demands) || !sections.TryGetValue(Word.Cost, out List<Cell[]>? costs))
        {
            return [];
        }

        static bool AreNamed(List<Cell[]> entries) => entries.TrueForAll(entry => entry.Length > 1 && entry[0].Kind != CellKind.Number);
        static Cell[] Amounts(List<Cell[]> entries) => [.. entries.SelectMany(entry => AreNamed(entries) ? entry[^1..] : entry)];
        static string[]? Names(List<Cell[]> entries) => AreNamed(entries) ? [.. entries.Select(entry => string.Join(' ', entry[..^1].Select(cell => cell.Text)))] : null;
        var reading = new Reading(Amounts(supplies), Amounts(demands), row => costs[row]) { Sources = Names(supplies), Destinations = Names(demands) };
        bool fits = costs.Count > 0 && costs.Count == reading.Supplies.Length && costs.TrueForAll(line => line.Length == reading.Demands.Length && IsFigures(line));
        return fits ? [reading] : [];
    }

    private static decimal Sum(IEnumerable<Cell> cells) =>
        cells.Sum(cell => cell.Kind == CellKind.Number && cell.Grid.Store.TryValueOf(cell.Code, '.', out decimal value) ? Math.Clamp(value, -1e18m, 1e18m) : 0);

    private static Grid Table(Grid text, Reading reading, Reading? rival)
    {
        // Errors about the new grid would name cells that the file does not have.
        foreach (Cell amount in reading.Supplies.Concat(reading.Demands).Where(cell => cell.Kind != CellKind.Number || Sum([cell]) < 0))
        {
            throw new InputException(amount.Place, $"this was taken for a supply or a demand, but it is {Quote(amount.Text)}", "Write a number, 0 or more");
        }

        string?[] remarks = [$"{text.File.Name} as a table with {reading}", text.Remark];
        var table = new Grid(text.File, null, text.Store) { Separator = text.Separator, Remark = string.Join(", and ", remarks.OfType<string>()) };
        int Text(string words) => text.Store.OfText(words);
        int Name(string[]? names, char letter, int at) => Text(names is null ? $"{letter}{at + 1}" : CellText.ProtectInProblem(names[at], inCsv: true));
        void Add(IEnumerable<int> codes)
        {
            int row = table.Rows;
            foreach ((int column, int code) in codes.Index())
            {
                table.TryAdd(row, column, code);
            }
        }

        Add([Text("Cost"), .. reading.Demands.Select((_, at) => Name(reading.Destinations, 'D', at)), Text("Supply")]);
        foreach ((int row, Cell supply) in reading.Supplies.Index())
        {
            Add([Name(reading.Sources, 'S', row), .. reading.Costs(row).Select(cell => cell.Code), supply.Code]);
        }

        Add([Text("Demand"), .. reading.Demands.Select(cell => cell.Code), 0]);
        table.Details.Warnings.AddRange(rival is null ? [] :
            [$"{text.File.Name} was read with {reading}, but it could also have {rival}. To be sure, make it a table with the headings Supply and Demand."]);
        return table;
    }

    private readonly record struct Line(Grid Grid, int Row, int Length)
    {
        public IEnumerable<Cell> Cells => Filled(Grid, Row);
    }

    private sealed record Reading(Cell[] Supplies, Cell[] Demands, Func<int, IEnumerable<Cell>> Costs)
    {
        public string[]? Sources { get; init; }

        public string[]? Destinations { get; init; }

        public bool IsBalanced => Sum(Supplies) == Sum(Demands);

        public override string ToString() => $"the supplies {Where(Supplies)} and the demands {Where(Demands)}";

        private static string Where(Cell[] cells) =>
            cells[0].Row == cells[^1].Row ? $"on line {cells[0].Row + 1}" : $"on lines {cells[0].Row + 1} to {cells[^1].Row + 1}";
    }
}

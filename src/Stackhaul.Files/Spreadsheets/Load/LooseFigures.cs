using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Load;

/// <summary>One way to take a text's figures as a problem.</summary>
/// <param name="Supplies">A cell for each source.</param>
/// <param name="Demands">A cell for each destination.</param>
/// <param name="Costs">A source's row of costs.</param>
internal sealed record LooseFigures(Cell[] Supplies, Cell[] Demands, Func<int, IEnumerable<Cell>> Costs)
{
    /// <summary>Keeps a sum of many figures within a decimal.</summary>
    private const decimal LargestSummed = 1e18m;

    public string[]? Sources { get; init; }

    public string[]? Destinations { get; init; }

    public bool IsBalanced => Sum(Supplies) == Sum(Demands);

    public static bool IsFigures(Cell[] line) => Array.TrueForAll(line, cell => cell.Kind is CellKind.Number or CellKind.Closed);

    public static decimal Sum(IEnumerable<Cell> cells) => cells.Where(cell => cell.Kind == CellKind.Number).Sum(cell =>
        cell.Grid.Store.TryValueOf(cell.Code, '.', out decimal value) ? Math.Clamp(value, -LargestSummed, LargestSummed) : 0);

    /// <summary>Lays the figures out as a table with headings.</summary>
    /// <param name="text">The grid that they stand in.</param>
    /// <param name="rival">Another reading that fits as well, to warn of.</param>
    public Grid ToTable(Grid text, LooseFigures? rival)
    {
        // Errors about the new grid would name cells that the file does not have.
        foreach (Cell amount in Supplies.Concat(Demands).Where(cell => cell.Kind != CellKind.Number || Sum([cell]) < 0))
        {
            throw new InputException(
                amount.Place, $"this was taken for a supply or a demand, but it is {Quote(amount.Text)}", "Write a number, 0 or more");
        }

        string remark = $"{text.File.Name} as a table with {this}" + (text.Remark is null ? "" : $", and {text.Remark}");
        var table = new Grid(text.File, null, text.Store) { Separator = text.Separator, Remark = remark };
        int Text(string words) => text.Store.OfText(words);
        int Name(string[]? names, char letter, int at) =>
            Text(names is null ? $"{letter}{at + 1}" : CellText.ProtectInProblem(names[at], inCsv: true));

        AddRow(table, [Text("Cost"), .. Demands.Select((_, at) => Name(Destinations, 'D', at)), Text("Supply")]);
        foreach ((int row, Cell supply) in Supplies.Index())
        {
            AddRow(table, [Name(Sources, 'S', row), .. Costs(row).Select(cell => cell.Code), supply.Code]);
        }

        AddRow(table, [Text("Demand"), .. Demands.Select(cell => cell.Code), 0]);
        if (rival is not null)
        {
            table.Details.Warnings.Add($"{text.File.Name} was read with {this}, but it could also have {rival}. "
                + "To be sure, make it a table with the headings Supply and Demand.");
        }

        return table;
    }

    public override string ToString() => $"the supplies {Where(Supplies)} and the demands {Where(Demands)}";

    private static void AddRow(Grid table, int[] codes)
    {
        for (int row = table.Rows, column = 0; column < codes.Length; column++)
        {
            table.TryAdd(row, column, codes[column]);
        }
    }

    private static string Where(Cell[] cells) =>
        cells[0].Row == cells[^1].Row ? $"on line {cells[0].Row + 1}" : $"on lines {cells[0].Row + 1} to {cells[^1].Row + 1}";
}

using Stackhaul.Files.Spreadsheets.Cells;

namespace Stackhaul.Files.Spreadsheets.Rewrite;

/// <summary>One way to take lines of figures as a problem.</summary>
/// <param name="Supplies">A figure for each source.</param>
/// <param name="Demands">A figure for each destination.</param>
/// <param name="Costs">A line for each source.</param>
internal sealed record Arrangement(FigureLine Supplies, FigureLine Demands, FigureLine[] Costs)
{
    /// <summary>Keeps a sum of many figures within a decimal.</summary>
    private const decimal LargestSummed = 1e18m;

    /// <summary>Enough of a row to tell the size of its figures.</summary>
    private const int Sample = 25;

    /// <summary>Whether few programs write so, so that it is taken only on evidence, and is never named as another reading.</summary>
    public bool IsRare { get; init; }

    /// <summary>Whether the supplies stand in the rows of costs.</summary>
    public bool HasMargins { get; init; }

    /// <summary>The cell where the margins meet, if it is filled.</summary>
    public Cell? Corner { get; init; }

    /// <summary>Whether the input opens with its counts of sources and destinations.</summary>
    public bool IsCounted { get; init; }

    public bool IsBalanced => Imbalance == 0;

    public decimal Imbalance => Math.Abs(Sum(Supplies.Cells) - Sum(Demands.Cells));

    public bool HasTotalInCorner => Corner is { } corner && Sum([corner]) is var total and > 0
        && (total == Sum(Supplies.Cells) || total == Sum(Demands.Cells));

    /// <summary>Whether its corner is empty, 0 or a total, rather than one more cost.</summary>
    public bool HasCorner => Corner is not { } corner || Sum([corner]) == 0 || HasTotalInCorner;

    /// <summary>Whether no words say that one of its lines is something else.</summary>
    public bool FitsTheWords => HasMargins
        ? FigureLine.Meaning(Demands.Label) is Word.None or Word.Demand && Demands.Says != Word.Supply
            && !Costs.Any(line => Vocabulary.Of(line.Label).IsAmount())
        : Supplies.Says is Word.None or Word.Supply && Demands.Says is Word.None or Word.Demand
            && !Costs.Any(line => line.Says.IsAmount());

    /// <summary>
    /// How many times larger the figures of one row of costs are than those of another. A line of amounts among them shows here.
    /// </summary>
    public decimal Unevenness
    {
        get
        {
            static decimal Median(FigureLine line) =>
                line.Cells.Take(Sample).Select(cell => Math.Abs(Sum([cell]))).Order().ElementAt(Math.Min(line.Length, Sample) / 2);
            decimal[] sizes = [.. Costs.Select(Median).Where(size => size > 0)];
            return sizes.Length == 0 ? 1 : sizes.Max() / Math.Max(sizes.Min(), sizes.Max() / LargestSummed);
        }
    }

    public static decimal Sum(IEnumerable<Cell> cells) => cells.Where(cell => cell.Kind == CellKind.Number).Sum(cell =>
        cell.Grid.Store.TryValueOf(cell.Code, '.', out decimal value) ? Math.Clamp(value, -LargestSummed, LargestSummed) : 0);

    public override string ToString() => $"the supplies {Where(Supplies)} and the demands {Where(Demands)}";

    private string Where(FigureLine line)
    {
        (Cell first, Cell last) = (line.Cells.First(), line.Cells.Last());
        return first.Grid != Costs[0].Cells.First().Grid ? $"at {first.Grid.PlaceOf(Area.Between(first, last))}"
            : first.Row == last.Row ? $"on line {first.Row + 1}"
            : first.Column == last.Column ? $"in column {Area.Letters(first.Column)}"
            : $"on lines {first.Row + 1} to {last.Row + 1}";
    }
}

using Stackhaul.Files.Text;

namespace Stackhaul.Files.Exchange;

internal enum Sense
{
    AtMost,
    AtLeast,
    Exactly,
}

/// <summary>A variable. Even if it need not be whole, some optimum has it whole, so a solver for integers alone may ask that.</summary>
internal readonly record struct Column(string Name, long Lower, long Upper, bool IsWhole, decimal Cost);

internal readonly record struct Term(long Factor, int Column);

internal sealed record Row(string Name, Term[] Terms, Sense Sense, long Limit);

/// <summary>A mixed-integer program that minimises its columns' costs. Names are ASCII, and never the user's.</summary>
internal sealed class LinearModel
{
    // HiGHS takes a cost of 1e20 as infinite, and below 1e-13 a decimal would lose digits that a double keeps.
    private const double InfiniteCost = 1e20, FinestProduct = 1e-13;

    public List<string> Notes { get; } = [];

    public List<Column> Columns { get; } = [];

    public List<Row> Rows { get; } = [];

    /// <summary>An empty model, with notes that say what a lane's column and the objective are.</summary>
    public static LinearModel Of(Problem problem, string lane)
    {
        var model = new LinearModel();
        model.Notes.Add($"x_i_j is what {lane}, in units of {Plain.Number(problem.Unit)}. Both count from 1.");
        model.Notes.AddRange(problem.Options.Measure switch
        {
            Measure.Profit => ["The objective is minus the profit."],
            Measure.Distance => ["The objective is items times distance."],
            _ => [],
        });
        return model;
    }

    public static string Name(string prefix, int index) => $"{prefix}_{Plain.Number(index + 1)}";

    /// <summary>Adds a column, and returns its index.</summary>
    public int AddColumn(string name, long lower, long upper, bool isWhole, decimal cost = 0)
    {
        long most = upper == WholeNumbers.Unlimited ? upper : WholeNumbers.Checked(upper);
        Columns.Add(new Column(name, WholeNumbers.Checked(lower), most, isWhole, cost));
        return Columns.Count - 1;
    }

    /// <summary>Adds a lane's column. Readers refuse bounds that contradict each other, so a row states such a capacity.</summary>
    public int AddLane(LimitedLane lane, decimal unit, bool isWhole)
    {
        string Named(string prefix) => Name(Name(prefix, lane.Row), lane.Column);
        int column = AddColumn(Named("x"), lane.Least, Math.Max(lane.Least, lane.Most), isWhole, CostPerUnit(lane.Cost, unit));
        if (lane.Most < lane.Least)
        {
            AddRow(Named("capacity"), [new(1, column)], Sense.AtMost, lane.Most);
        }

        return column;
    }

    /// <summary>Several readers refuse a model without columns.</summary>
    public void EnsureAColumn(bool isWhole)
    {
        if (Columns.Count == 0)
        {
            AddColumn("nothing", 0, 0, isWhole);
        }
    }

    public int AddBinary(string name) => AddColumn(name, 0, 1, isWhole: true);

    public Row AddRow(string name, Term[] terms, Sense sense, long limit)
    {
        Array.ForEach(terms, term => WholeNumbers.Checked(term.Factor));
        Rows.Add(new Row(name, terms, sense, WholeNumbers.Checked(limit)));
        return Rows[^1];
    }

    private static decimal CostPerUnit(decimal cost, decimal unit)
    {
        double size = Math.Abs((double)cost * (double)unit);
        return cost == 0 || (size < InfiniteCost && (size >= FinestProduct || unit == 1))
            ? cost * unit
            : throw new ExchangeException(
                $"The cost {Plain.Number(cost)} times the unit {Plain.Number(unit)} is outside the range that other solvers keep. "
                + "State the costs in another unit.");
    }
}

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
    public List<string> Notes { get; } = [];

    public List<Column> Columns { get; } = [];

    public List<Row> Rows { get; } = [];

    /// <summary>Adds a column, and returns its index.</summary>
    public int AddColumn(string name, long lower, long upper, bool isWhole, decimal cost = 0)
    {
        Columns.Add(new Column(name, WholeNumbers.Checked(lower), WholeNumbers.Checked(upper), isWhole, cost));
        return Columns.Count - 1;
    }

    public int AddBinary(string name) => AddColumn(name, 0, 1, isWhole: true);

    public Row AddRow(string name, Term[] terms, Sense sense, long limit)
    {
        Array.ForEach(terms, term => WholeNumbers.Checked(term.Factor));
        Rows.Add(new Row(name, terms, sense, WholeNumbers.Checked(limit)));
        return Rows[^1];
    }
}

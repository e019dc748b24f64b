namespace Stackhaul.Files.Spreadsheets.Formulas;

/// <summary>A constant plus a multiple of each of some variables, which are known by number. No multiple is 0. Immutable.</summary>
internal sealed class Linear
{
    private static readonly Dictionary<int, decimal> NoTerms = [];

    private readonly Dictionary<int, decimal> terms;

    private Linear(decimal constant, Dictionary<int, decimal> terms) => (Constant, this.terms) = (constant, terms);

    public static Linear Zero { get; } = Of(0);

    public decimal Constant { get; }

    public IReadOnlyDictionary<int, decimal> Terms => terms;

    public bool IsConstant => terms.Count == 0;

    public static Linear Of(decimal constant) => new(constant, NoTerms);

    public static Linear Variable(int variable) => new(0, new() { [variable] = 1 });

    public static Linear Sum(IEnumerable<Linear> parts)
    {
        (decimal constant, Dictionary<int, decimal> sums) = (0, []);
        foreach (Linear part in parts)
        {
            constant += part.Constant;
            foreach ((int variable, decimal multiple) in part.terms)
            {
                if ((sums[variable] = sums.GetValueOrDefault(variable) + multiple) == 0)
                {
                    sums.Remove(variable);
                }
            }
        }

        return new Linear(constant, sums);
    }

    public Linear Plus(Linear other) => Sum([this, other]);

    public Linear Minus(Linear other) => Plus(other.Times(-1));

    public Linear Times(decimal factor) => factor == 1 ? this : Map(figure => figure * factor);

    public Linear Times(Linear other) =>
        IsConstant ? other.Times(Constant)
        : other.IsConstant ? Times(other.Constant)
        : throw new FormulaException("it multiplies changing cells by each other");

    /// <summary>Changes the constant and every multiple.</summary>
    public Linear Map(Func<decimal, decimal> change) => new(
        change(Constant),
        IsConstant
            ? NoTerms
            : terms.Select(term => (term.Key, Multiple: change(term.Value))).Where(term => term.Multiple != 0).ToDictionary());

    public decimal ValueAt(IReadOnlyList<decimal> variables) => Constant + terms.Sum(term => term.Value * variables[term.Key]);
}

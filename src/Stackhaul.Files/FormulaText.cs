using System.Text;
using Stackhaul.Files.Text;

namespace Stackhaul.Files;

/// <summary>
/// Formulas and conditions as people read them, with each source's name for its leftover. The names are as given, so the caller
/// escapes the result for its page or terminal.
/// </summary>
public static class FormulaText
{
    /// <summary>A formula in words such as "North − 30" or "150 + 4 × North".</summary>
    public static string Of(Formula formula, Problem problem)
    {
        ArgumentNullException.ThrowIfNull(formula);
        ArgumentNullException.ThrowIfNull(problem);
        return Sum(formula.Constant, formula.Coefficients, problem);
    }

    /// <summary>
    /// Conditions that all hold, such as "50 ≤ North ≤ 70" and "North + South = 20". Two on one sum are joined. Where only one
    /// leftover is free, its whole range is given, even with no condition.
    /// </summary>
    /// <param name="where">The conditions of a piece or a region: formulas that are 0 or more.</param>
    /// <param name="problem">Gives the names.</param>
    /// <param name="bounds">What every leftover satisfies.</param>
    public static IReadOnlyList<string> Conditions(IReadOnlyList<Formula> where, Problem problem, LeftoverBounds bounds)
    {
        ArgumentNullException.ThrowIfNull(where);
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(bounds);
        var ranges = new Dictionary<string, Range>();
        Range RangeOf(decimal[] coefficients)
        {
            string sum = Sum(0, coefficients, problem);
            return ranges.TryGetValue(sum, out Range? known) ? known : ranges[sum] = new Range(sum, coefficients);
        }

        foreach (Formula condition in where)
        {
            if (condition.Coefficients.FirstOrDefault(coefficient => coefficient != 0) > 0)
            {
                RangeOf([.. condition.Coefficients]).AtLeast(-condition.Constant);
            }
            else
            {
                RangeOf([.. condition.Coefficients.Select(coefficient => -coefficient)]).AtMost(condition.Constant);
            }
        }

        if (FreeSources(bounds) is [int only])
        {
            Range range = RangeOf([.. bounds.Most.Select((_, source) => source == only ? 1m : 0m)]);
            range.AtLeast(bounds.Least[only]);
            range.AtMost(bounds.Most[only]);
        }

        return [.. ranges.Values.OrderBy(range => (range.Sources.Length, range.Sources.FirstOrDefault())).Select(range => range.Text(bounds))];
    }

    /// <summary>A source's name as it stands in a formula: in brackets, if it could be taken for a number or a sum.</summary>
    public static string NameOf(Source source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return char.IsLetter(source.Name[0]) && !source.Name.Any("+-−×=≤≥".Contains) ? source.Name : $"[{source.Name}]";
    }

    /// <summary>What a piece's plan comes to, as the user counts it.</summary>
    internal static string Total(Piece piece, Problem problem) => problem.Options.Measure == Measure.Profit
        ? Sum(-piece.LeaderCost.Constant, [.. piece.LeaderCost.Coefficients.Select(coefficient => -coefficient)], problem)
        : Of(piece.LeaderCost, problem);

    /// <summary>The sources whose leftovers can vary, except the one that the others fix.</summary>
    internal static int[] FreeSources(LeftoverBounds bounds) =>
        [.. Enumerable.Range(0, bounds.Most.Count).Where(source => source != bounds.FixedSource && bounds.Least[source] < bounds.Most[source])];

    private static string Number(decimal value) => Format.WithTrueMinus(Format.Number(value));

    private static string Sum(decimal constant, IReadOnlyList<decimal> coefficients, Problem problem)
    {
        var text = new StringBuilder();
        void Append(bool negative, string term) =>
            text.Append(text.Length == 0 ? (negative ? "−" : "") : (negative ? " − " : " + ")).Append(term);
        void AppendTerms(bool negative)
        {
            for (int source = 0; source < coefficients.Count; source++)
            {
                if (coefficients[source] is var factor and not 0 && factor < 0 == negative)
                {
                    Append(negative, (Math.Abs(factor) == 1 ? "" : Number(Math.Abs(factor)) + " × ") + NameOf(problem.Sources[source]));
                }
            }
        }

        if (constant > 0)
        {
            Append(negative: false, Number(constant));
        }

        AppendTerms(negative: false);
        AppendTerms(negative: true);
        if (constant < 0 || text.Length == 0)
        {
            Append(constant < 0, Number(-constant));
        }

        return text.ToString();
    }

    /// <summary>The limits that conditions put on the sum of some leftovers.</summary>
    private sealed class Range(string sum, decimal[] coefficients)
    {
        private decimal? least;
        private decimal? most;

        public int[] Sources { get; } = [.. Enumerable.Range(0, coefficients.Length).Where(source => coefficients[source] != 0)];

        public void AtLeast(decimal limit) => least = Math.Max(limit, least ?? limit);

        public void AtMost(decimal limit) => most = Math.Min(limit, most ?? limit);

        public string Text(LeftoverBounds bounds)
        {
            // A limit that meets the opposite bound pins the sum.
            (decimal floor, decimal ceiling) = Sources is [int only] ? (bounds.Least[only], bounds.Most[only]) : (0, bounds.MostTotal);
            return (least, most) switch
            {
                _ when (least ?? floor) == (most ?? ceiling) => $"{sum} = {Number(least ?? floor)}",
                (null, _) => $"{sum} ≤ {Number(most ?? ceiling)}",
                (_, null) => $"{sum} ≥ {Number(least.Value)}",
                _ => $"{Number(least.Value)} ≤ {sum} ≤ {Number(most.Value)}",
            };
        }
    }
}

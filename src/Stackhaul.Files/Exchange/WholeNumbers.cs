using Stackhaul.Files.Text;

namespace Stackhaul.Files.Exchange;

/// <summary>Counts decimals in whole steps, small enough for the doubles of other solvers to hold exactly.</summary>
internal static class WholeNumbers
{
    /// <summary>An upper limit that is none.</summary>
    public const long Unlimited = long.MaxValue;

    private const long Largest = 999_999_999_999_999;
    private const string Reason = "more than the 15 digits that other solvers keep. Round the figures, or state them in a larger unit.";

    /// <summary>1, 0.1, 0.01 and so on: the coarsest of them that divides every figure.</summary>
    public static decimal FinestPlace(IEnumerable<decimal> figures)
    {
        byte places = 0;
        foreach (decimal figure in figures)
        {
            while (figure.Scale > places && decimal.Round(figure, places) != figure)
            {
                places++;
            }
        }

        return new decimal(1, 0, 0, isNegative: false, places);
    }

    public static bool CanCount(decimal figure, decimal step) => Math.Abs((double)figure / (double)step) <= Largest;

    /// <summary>How many steps make a figure that is a multiple of the step.</summary>
    public static long Count(decimal figure, decimal step) => CanCount(figure, step)
        ? (long)(figure / step)
        : throw new ExchangeException($"Counted in steps of {Plain.Number(step)}, the figure {Plain.Number(figure)} has {Reason}");

    public static long Checked(Int128 number) => Int128.Abs(number) <= Largest
        ? (long)number
        : throw new ExchangeException(FormattableString.Invariant($"The model needs the number {number}, which has {Reason}"));

    public static long Sum(IEnumerable<long> numbers) => Checked(numbers.Aggregate(Int128.Zero, (sum, number) => sum + number));
}

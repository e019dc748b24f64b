using System.Numerics;
using Stackhaul.Model;

namespace Stackhaul;

/// <summary>A constant, plus each source's leftover times its coefficient. Immutable.</summary>
public sealed class Formula
{
    internal Formula(decimal constant, IReadOnlyList<decimal> coefficients) => (Constant, Coefficients) = (constant, coefficients);

    /// <summary>The value where every leftover is 0.</summary>
    public decimal Constant { get; }

    /// <summary>One for each source, in the order of <see cref="Problem.Sources"/>.</summary>
    public IReadOnlyList<decimal> Coefficients { get; }

    /// <summary>The value at a leftover, which has an amount for each source.</summary>
    /// <exception cref="ProblemException">The leftover has the wrong length, or the value is too large for a decimal.</exception>
    public decimal At(IReadOnlyList<decimal> leftover)
    {
        ArgumentNullException.ThrowIfNull(leftover);
        if (leftover.Count != Coefficients.Count)
        {
            throw new ProblemException(
                $"The leftover has {leftover.Count} amounts", $"Give one for each of the {Coefficients.Count} sources");
        }

        // Terms may be far larger than their sum, so none is held in a decimal.
        const int Places = 28;
        BigInteger value = Decimals.Whole(Constant, 2 * Places);
        for (int source = 0; source < leftover.Count; source++)
        {
            value += Coefficients[source] == 0
                ? 0
                : Decimals.Whole(Coefficients[source], Places) * Decimals.Whole(leftover[source], Places);
        }

        return Decimals.Join(value, 2 * Places);
    }
}

/// <summary>The goods on one lane, as a formula in the leftovers.</summary>
/// <param name="Source">An index into <see cref="Problem.Sources"/>.</param>
/// <param name="Destination">An index into <see cref="Problem.Destinations"/>.</param>
/// <param name="Quantity">How much travels.</param>
public readonly record struct ShipmentFormula(int Source, int Destination, Formula Quantity);

/// <summary>Demand that goes unmet, as a formula in the leftovers.</summary>
/// <param name="Destination">An index into <see cref="Problem.Destinations"/>.</param>
/// <param name="Quantity">How much it lacks.</param>
public readonly record struct ShortfallFormula(int Destination, Formula Quantity);

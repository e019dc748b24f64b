using Stackhaul.Floats;

namespace Stackhaul;

/// <summary>A problem that can be solved exactly, and what was changed to make it so. Immutable.</summary>
public sealed class Rounding
{
    internal Rounding(Problem problem, IReadOnlyList<string> warnings) => (Problem, Warnings) = (problem, warnings);

    /// <summary>The problem to solve: the very same one if nothing had to change.</summary>
    public Problem Problem { get; }

    /// <summary>A sentence for each kind of figure that was changed, with the most that this can change the cost.</summary>
    public IReadOnlyList<string> Warnings { get; }
}

/// <summary>
/// Makes a problem of floats solvable. Programs print figures such as 0.30000000000000004 and 2.2e-16, and shares that add up to
/// 0.9999999999999999. Together these can have more digits than the solver holds, or leave the supply a hair short of the demand.
/// </summary>
public static class FloatRounding
{
    /// <summary>
    /// Rounds such figures no more than need be. A problem that can be solved as it stands is left alone, and so is one that rounding
    /// would really change. <see cref="Solver"/> does this itself; call it to check or explore plans on the same figures.
    /// </summary>
    /// <param name="problem">The problem as given.</param>
    /// <param name="assumptions">Where demand may go unmet, no demand is lowered to match the supply.</param>
    public static Rounding Apply(Problem problem, Assumptions? assumptions = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        List<string> warnings = [];
        bool floatAmounts = FloatSigns.InAmounts(problem);
        Problem rounded = floatAmounts || FloatSigns.InCosts(problem) ? ExcessDigits.Drop(problem, floatAmounts, warnings) : problem;
        if (floatAmounts && assumptions?.AllowShortage != true)
        {
            rounded = NearBalance.Mend(rounded, warnings);
        }

        return new Rounding(rounded, warnings.AsReadOnly());
    }
}

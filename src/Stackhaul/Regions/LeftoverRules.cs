using Stackhaul.Scaling;

namespace Stackhaul.Regions;

/// <summary>What a leftover that a caller gives must satisfy.</summary>
internal static class LeftoverRules
{
    /// <summary>Checks each amount on its own.</summary>
    public static void Check(Problem problem, IReadOnlyList<decimal> leftover)
    {
        if (leftover.Count != problem.Sources.Count)
        {
            throw new ProblemException(
                $"The leftover does not match the sources",
                $"Give one amount for each source, in their order: {problem.Sources.Count}, not {leftover.Count}");
        }

        foreach ((Source source, decimal amount) in problem.Sources.Zip(leftover))
        {
            if (amount < 0 || amount > source.Supply)
            {
                throw new ProblemException(
                    $"The leftover at \"{source.Name}\" is {amount}", $"Give an amount from 0 to its supply, {source.Supply}");
            }

            if (amount % problem.Unit != 0)
            {
                throw new ProblemException(
                    $"The leftover at \"{source.Name}\" is {amount}", $"Give a multiple of the unit, {problem.Unit}");
            }
        }
    }

    /// <summary>Checks the total, and gives the units at the instance's sources. The imaginary one makes up the total.</summary>
    public static Int128[] Units(LeftoverSpace space, IReadOnlyList<decimal> leftover)
    {
        UnitScale scale = space.Instance.Scale;
        Int128[] units =
            Array.ConvertAll(space.Instance.SourceOf, source => source == Instance.Imaginary ? 0 : (Int128)scale.Units(leftover[source]));
        Int128 missing = -space.Amounts.TotalIsKept.At(units);
        if (space.Instance.SourceOf is [.., Instance.Imaginary] && missing >= 0 && missing <= space.Amounts.Supplies[^1])
        {
            units[^1] = missing;
        }
        else if (missing != 0)
        {
            LeftoverBounds bounds = space.Bounds();
            FormattableString range = $"between {bounds.LeastTotal} and {bounds.MostTotal}";
            IFormattable wanted = bounds.LeastTotal == bounds.MostTotal ? bounds.MostTotal : range;
            string why = space.Instance.Problem.Surplus == Party.Leader ? "what the carrier needs" : "what your shipments leave";
            throw new ProblemException(
                $"The leftovers add up to {scale.Quantity(space.Amounts.TotalLeftover - missing)}", $"Make their total {wanted}, which is {why}");
        }

        return units;
    }
}

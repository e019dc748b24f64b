using System.Numerics;

namespace Stackhaul.Scaling;

/// <summary>Converts between a problem's decimals and the whole units and whole costs that the engines work in.</summary>
internal sealed class UnitScale
{
    /// <summary>The most units in all: sums and differences of a few totals still fit in a long.</summary>
    public const long MostUnits = 1L << 60;

    private readonly Problem problem;
    private readonly BigInteger unitDigits;
    private readonly int unitPlaces;

    public UnitScale(Problem problem)
    {
        this.problem = problem;
        (Int128 digits, unitPlaces) = Decimals.Split(problem.Unit);
        unitDigits = digits;
    }

    /// <summary>The units in each amount; each is a multiple of the unit.</summary>
    /// <exception cref="ProblemException">There are too many in all.</exception>
    public long[] Units(int count, Func<int, decimal> amountAt)
    {
        long[] units = new long[count];
        long total = 0;
        for (int place = 0; place < count; place++)
        {
            total += units[place] = Units(amountAt(place));
            if (total > MostUnits)
            {
                throw TooManyUnits();
            }
        }

        return units;
    }

    /// <summary>The units in an amount of 0 or more that is a multiple of the unit.</summary>
    /// <exception cref="ProblemException">There are too many.</exception>
    public long Units(decimal amount)
    {
        if (unitPlaces == 0 && unitDigits.IsOne && amount <= MostUnits)
        {
            return (long)amount;
        }

        BigInteger units = Decimals.Whole(amount, unitPlaces) / unitDigits;
        return units <= MostUnits ? (long)units : throw TooManyUnits();
    }

    public decimal Quantity(BigInteger units) => Decimals.Join(units * unitDigits, unitPlaces);

    /// <summary>A sum of whole costs × units, as the leader's money.</summary>
    public decimal LeaderCost(BigInteger total) => Decimals.Join(total * unitDigits, unitPlaces + problem.Cost.Places);

    /// <summary>A sum of the follower's whole costs × units, as its money.</summary>
    public decimal FollowerCost(BigInteger total) => Decimals.Join(total * unitDigits, unitPlaces + problem.Follower!.Table.Places);

    private ProblemException TooManyUnits() => new(
        $"The amounts come to more than 10^18 units of {problem.Unit}. Round the supplies and demands to fewer digits, or give a larger unit.");
}

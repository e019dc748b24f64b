using System.Numerics;
using Stackhaul.Model;

namespace Stackhaul.Scaling;

/// <summary>Converts between a problem's decimals and the whole units and whole costs that the engines work in.</summary>
internal sealed class UnitScale
{
    /// <summary>The most units in all: sums and differences of a few totals still fit in a long.</summary>
    public const long MostUnits = 1L << 60;

    private readonly Problem problem;
    private readonly BigInteger unitDigits;
    private readonly int unitPlaces;
    private readonly bool isPowerOfTen;

    public UnitScale(Problem problem)
    {
        this.problem = problem;
        (Int128 digits, unitPlaces) = Decimals.Split(problem.Unit);
        (unitDigits, isPowerOfTen) = (digits, digits == 1);
    }

    /// <summary>The units in each amount; each is a multiple of the unit.</summary>
    /// <exception cref="ProblemException">There are too many in all.</exception>
    public long[] Units(int count, Func<int, decimal> amountAt)
    {
        long[] units = new long[count];
        for (int place = 0; place < count; place++)
        {
            units[place] = Units(amountAt(place));
        }

        CheckTotal(units);
        return units;
    }

    /// <summary>The units in an amount of 0 or more that is a multiple of the unit.</summary>
    /// <exception cref="ProblemException">There are too many.</exception>
    public long Units(decimal amount) => UnitsAtLeast(amount);

    /// <summary>A lower limit in units, rounded up.</summary>
    /// <exception cref="ProblemException">There are too many.</exception>
    public long UnitsAtLeast(decimal amount) =>
        Rounded(amount, up: true) is var units and not Instance.Unlimited ? units : throw TooManyUnits();

    /// <summary>
    /// An upper limit in units, rounded down; <see cref="Instance.Unlimited"/> if there is none, or no plan could reach it.
    /// </summary>
    public long UnitsAtMost(decimal? amount) => amount is { } most ? Rounded(most, up: false) : Instance.Unlimited;

    /// <summary>Whether a table's whole figures are counts of units.</summary>
    public bool IsUnitOf(LaneTable table) => isPowerOfTen && unitPlaces == table.Places;

    /// <exception cref="ProblemException">The units are too many in all.</exception>
    public void CheckTotal(IEnumerable<long> units)
    {
        long total = 0;
        foreach (long amount in units)
        {
            if ((total += amount) > MostUnits)
            {
                throw TooManyUnits();
            }
        }
    }

    public decimal Quantity(long units) => isPowerOfTen ? Decimals.Join(units, unitPlaces) : Quantity((BigInteger)units);

    public decimal Quantity(BigInteger units) => Decimals.Join(units * unitDigits, unitPlaces);

    /// <summary>A sum of whole costs × units, as the leader's money.</summary>
    /// <exception cref="ProblemException">It is too large for a decimal.</exception>
    public decimal LeaderCost(BigInteger total) => LeaderCostIfHeld(total) ?? throw Decimals.TooLarge();

    /// <summary>The same, or null if it is too large for a decimal.</summary>
    public decimal? LeaderCostIfHeld(BigInteger total) => Decimals.TryJoin(total * unitDigits, unitPlaces + problem.FullCost.Places);

    /// <summary>A sum of the follower's whole costs × units, as its money.</summary>
    public decimal FollowerCost(BigInteger total) => Decimals.Join(total * unitDigits, unitPlaces + problem.Follower!.Table.Places);

    public ProblemException TooManyUnits() => new(
        $"The amounts come to more than 10^18 units of {problem.Unit}",
        $"Round the supplies, demands and limits to fewer digits, or give a larger unit");

    private long Rounded(decimal amount, bool up)
    {
        if (unitPlaces == 0 && isPowerOfTen && amount.Scale == 0 && amount <= MostUnits)
        {
            return (long)amount;
        }

        int places = Math.Max(unitPlaces, amount.Scale);
        (BigInteger units, BigInteger rest) = BigInteger.DivRem(Decimals.Whole(amount, places), Decimals.Whole(problem.Unit, places));
        units += up && !rest.IsZero ? 1 : 0;
        return units <= MostUnits ? (long)units : Instance.Unlimited;
    }
}

using System.Numerics;
using Stackhaul.Model;

namespace Stackhaul.Scaling;

/// <summary>How many digits a problem's whole costs and units may have, so that no engine can overflow.</summary>
internal static class DigitLimits
{
    // Totals are 128 bits wide. A bound may stand a few times further from zero than any plan's cost.
    private const int MostBitsOfATotal = 120;

    // ConstrainedTransport weighs costs against whole totals, a few times over, and adds some places of its own.
    private const int TotalsPerBlend = 4;
    private const int PlacesOfABlend = 16;

    /// <summary>Whether a problem of this shape can be solved exactly with such figures. The units are those of the larger total.</summary>
    public static bool Allow(Problem problem, BigInteger largestCost, BigInteger largestFollowerCost, BigInteger totalUnits)
    {
        if (totalUnits > UnitScale.MostUnits)
        {
            return false;
        }

        int sources = problem.Sources.Count, destinations = problem.Destinations.Count;
        if (problem.Follower is null)
        {
            return Allow(null, largestCost, 0, totalUnits, SmallerSide(problem), 0);
        }

        // An instance has the places with an amount, and an imaginary one for what is over or lacking.
        int balance = (Sum(problem.Sources.Select(place => place.Supply)) - Sum(problem.Destinations.Select(place => place.Demand))).Sign;
        int followers = problem.Destinations.Count(place => place.Demand > 0 && place.ServedBy == Party.Follower);
        FollowerGoal? goal = followers > 0 ? problem.Follower.Goal : null;
        sources += (balance < 0 ? 1 : 0) - problem.Sources.Count(place => place.Supply == 0);
        destinations += (balance > 0 ? 1 : 0) - problem.Destinations.Count(place => place.Demand == 0);
        followers += balance > 0 && problem.Surplus == Party.Follower ? 1 : 0;
        return Allow(goal, largestCost, largestFollowerCost, totalUnits, Math.Min(sources, destinations), Math.Min(sources, followers));
    }

    /// <summary>
    /// The same for an engine's own counts of the places on the smaller side, in the whole problem and in the follower's.
    /// </summary>
    public static bool Allow(
        FollowerGoal? goal, BigInteger largestCost, BigInteger largestFollowerCost, BigInteger totalUnits, int smallerSide, int followersSide) =>
        (largestCost * totalUnits).GetBitLength() <= MostBitsOfATotal && Fits(largestCost, smallerSide) && goal switch
        {
            FollowerGoal.Cost => Fits(largestFollowerCost, followersSide),
            FollowerGoal.Time => Fits(TotalsPerBlend * largestCost * totalUnits, (2 * smallerSide) + PlacesOfABlend),
            _ => true,
        };

    /// <summary>With no follower, a path has at most twice this many lanes. In a network it may pass every place.</summary>
    public static int SmallerSide(Problem problem) =>
        problem.IsNetwork ? (problem.Senders.Count + 1) / 2 : Math.Min(problem.Sources.Count, problem.Destinations.Count);

    private static bool Fits(BigInteger largestCost, int smallerSide) => Widths.For(largestCost, smallerSide) != Width.Unbounded;

    private static BigInteger Sum(IEnumerable<decimal> amounts) =>
        amounts.Aggregate(BigInteger.Zero, (sum, amount) => sum + Decimals.Whole(amount, Decimals.MostPlaces));
}

using System.Numerics;
using Stackhaul.Model;
using Stackhaul.Scaling;

namespace Stackhaul.Floats;

/// <summary>The decimal places to which each kind of figure is kept.</summary>
internal readonly record struct Precision(int Costs, int FollowerCosts, int Amounts);

/// <summary>Shares the solver's digits out between the costs and the amounts, so that rounding changes the total cost least.</summary>
internal sealed class DigitBudget
{
    // Costs that would have to lose more than this are not floats' noise, but a span that the user should look at.
    private const int FewestCostPlaces = 4;
    private const int DecimalBits = 95;

    private readonly Problem problem;
    private readonly BigInteger largestCost;
    private readonly BigInteger totalUnits;
    private readonly bool hasPlaceCosts;

    public DigitBudget(Problem problem)
    {
        this.problem = problem;
        decimal[] placeCosts = [.. FloatSigns.PlaceCosts(problem).Where(cost => cost != 0)];
        int costPlaces = placeCosts.Select(cost => Decimals.Split(cost).Places).Append(problem.Cost.Places).Max();
        (Int128 unitDigits, int unitPlaces) = Decimals.Split(problem.Unit);
        Given = new Precision(costPlaces, problem.Follower?.Table.Places ?? 0, unitPlaces);
        hasPlaceCosts = placeCosts.Length > 0;
        largestCost = (problem.Cost.Largest * BigInteger.Pow(10, costPlaces - problem.Cost.Places))
            + (2 * Decimals.Whole(placeCosts.Select(Math.Abs).DefaultIfEmpty().Max(), costPlaces));

        BigInteger Total(IEnumerable<decimal> amounts) =>
            amounts.Aggregate(BigInteger.Zero, (sum, amount) => sum + Decimals.Whole(amount, unitPlaces));
        BigInteger supply = Total(problem.Sources.Select(source => source.Supply));
        totalUnits = BigInteger.Max(supply, Total(problem.Destinations.Select(place => place.Demand))) / unitDigits;
    }

    /// <summary>The places that the problem's figures have.</summary>
    public Precision Given { get; }

    /// <summary>The precision that fits and loses least; null if none does. Only figures that look like floats may lose places.</summary>
    public Precision? Best(bool mayRoundAmounts, Sensitivity sensitivity)
    {
        if (Fits(Given))
        {
            return Given;
        }

        int fewestFollowers = FloatSigns.InFollowersCosts(problem) ? FewestCostPlaces : Given.FollowerCosts;
        int followers = Given.FollowerCosts;
        while (followers > fewestFollowers && !DigitLimits.Allow(problem, 0, LargestFollowerCost(followers), 0))
        {
            followers--;
        }

        double Step(int places, int given) => places == given ? 0 : Math.Pow(10, -places);
        double Loss(Precision kept) =>
            (Step(kept.Costs, Given.Costs) * sensitivity.PerLaneCost) + (Step(kept.Amounts, Given.Amounts) * PlaceCount * sensitivity.PerItem);

        // The fewer places the costs keep, the more the amounts can, so one walk along that border meets every candidate.
        List<Precision> fitting = [];
        int fewestCosts = FloatSigns.InLeadersCosts(problem) ? FewestCostPlaces : Given.Costs;
        var next = new Precision(Given.Costs, followers, mayRoundAmounts ? 0 : Given.Amounts);
        while (next.Costs >= fewestCosts && next.Amounts <= Given.Amounts)
        {
            bool fits = Fits(next);
            fitting.AddRange(fits ? [next] : []);
            next = fits ? next with { Amounts = next.Amounts + 1 } : next with { Costs = next.Costs - 1 };
        }

        return fitting.Count > 0 ? fitting.MinBy(Loss) : null;
    }

    private int PlaceCount => problem.Sources.Count + problem.Destinations.Count;

    /// <summary>A whole number once it has lost some places, if each of its <paramref name="parts"/> may round up.</summary>
    private static BigInteger Shortened(BigInteger whole, int lost, int parts) =>
        lost == 0 ? whole : (whole / BigInteger.Pow(10, lost)) + parts;

    private BigInteger LargestFollowerCost(int places) =>
        Shortened(problem.Follower?.Table.Largest ?? 0, Given.FollowerCosts - places, parts: 1);

    private bool Fits(Precision kept)
    {
        BigInteger cost = Shortened(largestCost, Given.Costs - kept.Costs, parts: 3);
        BigInteger units = Shortened(totalUnits, Given.Amounts - kept.Amounts, PlaceCount);
        return (!hasPlaceCosts || cost.GetBitLength() <= DecimalBits)
            && DigitLimits.Allow(problem, cost, LargestFollowerCost(kept.FollowerCosts), units);
    }
}

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower.Bonuses;

/// <summary>Finds the cheapest plan and bonuses together: first a quick offer, and then the price tree's proof.</summary>
internal sealed class BonusSearch(Instance instance, SearchControl control, Hardware hardware)
{
    private readonly CostScale scale = control.Scale;

    /// <exception cref="ProblemException">Bonuses are asked for where they have no meaning.</exception>
    public static void CheckAssumptions(Problem problem, SolveOptions options)
    {
        if (options.AllowBonuses && problem.Follower?.Goal == FollowerGoal.Time)
        {
            throw new ProblemException(
                $"A bonus cannot move a carrier that minds only its delivery time",
                $"Give the carrier's costs instead, or solve without bonuses");
        }

        if (options.AllowBonuses && options.Ties == TieRule.Pessimistic)
        {
            throw new ProblemException(
                $"The least bonus leaves the carrier indifferent, so with pessimistic ties there is no best offer",
                $"Solve with optimistic ties and add a little to each bonus, or solve without bonuses");
        }
    }

    /// <param name="dictated">The leader's optimum if it could dictate.</param>
    /// <param name="naive">A plan that the follower carries out without bonuses.</param>
    /// <returns>The best plan, and its cost and what was proved in the search's <see cref="CostScale"/>.</returns>
    /// <exception cref="ProblemException">The numbers have too many digits.</exception>
    public (Plan Plan, Int128 Cost, SearchResult Search) Run(Flow[] dictated, Flow[] naive)
    {
        CheckDigits();
        var incumbent = new Incumbent(naive, scale.CostOf(naive));
        var search = new SearchResult(scale.CostOf(dictated), Nodes: 1);
        try
        {
            // However wide a gap the caller allows, it gets the quick offer.
            MakeQuickOffer(dictated, incumbent, search.Bound);
            MakeQuickOffer(naive, incumbent, search.Bound);
            if (!control.IsCloseEnough(incumbent.Cost, search.Bound) && !control.ShouldStop)
            {
                search = new PriceSearch(instance, TieRule.Optimistic, null, incumbent, control, hardware).Run(search.Bound);
            }
        }
        catch (OperationCanceledException)
        {
            // The best offer so far stands, with the dictated cost as its bound.
        }

        if (incumbent.Flows == naive)
        {
            return (instance.ToPlan(naive), incumbent.Cost, search);
        }

        var offers = new Offers(instance, scale, hardware, meter: null);
        Offer best = offers.Settle(offers.Buy(incumbent.Flows));
        return (ToPlan(best, offers), best.Cost, search);
    }

    private void MakeQuickOffer(Flow[] start, Incumbent incumbent, Int128 bound)
    {
        if (incumbent.Cost == bound || control.ShouldStop || control.Slice?.IsResumed == true)
        {
            return;
        }

        foreach (Offer offer in new Offers(instance, scale, hardware, control.NewMeter()).Descend(start))
        {
            incumbent.Offer(offer.Flows, offer.Cost);
            if (control.IsReportDue)
            {
                control.Report(nodes: 1, incumbent.Cost, bound);
            }
        }
    }

    private Plan ToPlan(Offer offer, Offers offers)
    {
        List<Bonus> bonuses = [];
        BigInteger paid = 0;
        for (int position = 0; position < offer.Flows.Length; position++)
        {
            Flow flow = offer.Flows[position];
            if (offer.Bonuses[position] > 0)
            {
                decimal perItem = scale.PerItem(offer.Bonuses[position]);
                bonuses.Add(new Bonus(instance.SourceOf[flow.Source], instance.DestinationOf[flow.Destination], perItem));
                paid += offer.Bonuses[position] * offers.PaidUnits(flow);
            }
        }

        Plan plain = instance.ToPlan(offer.Flows);
        return new Plan
        {
            Problem = plain.Problem,
            Shipments = plain.Shipments,
            Unmet = plain.Unmet,
            Leftover = plain.Leftover,
            Unshipped = plain.Unshipped,
            Bonuses = bonuses.OrderBy(bonus => (bonus.Source, bonus.Destination)).ToList().AsReadOnly(),
            LeaderCost = scale.Amount(offer.Cost + scale.FixedCost),
            FollowerObjective = plain.FollowerObjective - scale.Amount(paid),
        };
    }

    private void CheckDigits()
    {
        int smallerSide = Math.Min(instance.SourceCount, instance.DestinationCount);
        BigInteger units = instance.Minimums.Aggregate((BigInteger)instance.TotalUnits, (total, minimum) => total + minimum.Units);

        // A bonus makes up for a cycle of the follower's lanes. Prices that are not the tightest may ask for a few times that.
        BigInteger dearest = scale.LargestCost + (8 * (smallerSide + 1) * scale.LargestFollowerCost);
        if (!DigitLimits.Allow(FollowerGoal.Cost, dearest, scale.LargestFollowerCost, units, smallerSide, smallerSide))
        {
            throw Widths.TooManyDigits();
        }

        // Offers weighs each imaginary lane of the follower's as all of its other lanes together.
        int imaginaryLanes = (instance.SourceOf[^1] == Instance.Imaginary ? instance.FollowerCount : 0)
            + (instance.DestinationOf[^1] == Instance.Imaginary ? instance.SourceCount : 0);
        if (units * (imaginaryLanes + 1) > UnitScale.MostUnits)
        {
            throw new ProblemException(
                $"The amounts have too many digits for bonuses to be worked out exactly",
                $"Round the supplies and demands to fewer digits");
        }
    }
}

// Finds out whether the follower agrees with a plan, and if not, where to split.
//
// Using a set of lanes takes, for each pair of places, a lead of at least the greatest handicap among those lanes. Prices that give
// all those leads exist exactly when no cycle of them adds up to more than zero. Most conflicts are cycles of two places.

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>A split that costs both sides a lane in use, and a guess at how much it raises their bounds.</summary>
internal readonly record struct Candidate<T>(PriceDecision<T> Decision, double Promise)
    where T : struct, IBinaryInteger<T>;

internal sealed class Conflicts<TCost, TPrice>(
    FollowerWeights<TPrice> weights, PriceBounds<TPrice> bounds, PricedRelaxation<TCost> relaxation, WorkMeter meter)
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    private readonly int count = weights.Priced;
    private readonly int stride = weights.Stride;
    private readonly TPrice[] needed = new TPrice[weights.Priced * weights.Stride];
    private readonly TPrice[] prices = new TPrice[weights.Priced];
    private readonly double[] opposed = new double[weights.Priced * weights.Choosers];
    private readonly int[] raisedBy = new int[weights.Priced];

    /// <summary>Lists the splits of the plan in hand; none if the follower agrees with it.</summary>
    public void Find(List<Candidate<TPrice>> candidates)
    {
        candidates.Clear();
        int lanesInUse = 0;
        for (int place = 0; place < count; place++)
        {
            ReadOnlySpan<ulong> used = relaxation.UsedLanes(place);
            bounds.LeadsNeeded(place, used, needed.AsSpan(place * stride));
            foreach (ulong word in used)
            {
                lanesInUse += BitOperations.PopCount(word);
            }
        }

        Array.Clear(opposed);
        for (int place = 1; place < count; place++)
        {
            for (int rival = 0; rival < place; rival++)
            {
                (TPrice high, TPrice low) = (Needed(place, rival), -Needed(rival, place));
                if (high > low)
                {
                    SplitLead(PriceDecision<TPrice>.Lead(place, rival, (low + high - TPrice.One) >> 1), candidates);
                }
            }
        }

        if (candidates.Count > 0)
        {
            // Closing one lane moves little where each place uses many.
            SplitLanes(trust: 10 * Math.Pow((double)count / lanesInUse, 3), candidates);
        }
        else if (LeastPrices.Find<TPrice>(needed, stride, prices, raisedBy) is >= 0 and int start)
        {
            SplitCycle(start, candidates);
        }
    }

    private TPrice Needed(int place, int rival) => needed[(place * stride) + rival];

    private void SplitLead(PriceDecision<TPrice> decision, List<Candidate<TPrice>> candidates)
    {
        (int place, int rival) = (decision.Place, decision.Other);
        (double one, double other) = (Penalty(decision), Penalty(decision.Opposite));
        candidates.Add(new Candidate<TPrice>(one >= other ? decision : decision.Opposite, one * other));
        Oppose(place, rival, other);
        Oppose(rival, place, one);
    }

    /// <summary>Charges a rival's penalty to each lane of a place that conflicts with the rival's.</summary>
    private void Oppose(int place, int rival, double penalty)
    {
        TPrice allowed = -Needed(rival, place);
        foreach (int chooser in relaxation.UsedLanes(place).Members())
        {
            opposed[(place * weights.Choosers) + chooser] += bounds.Handicap(place, chooser, rival) > allowed ? penalty : 0;
        }
    }

    /// <summary>A lane is either usable, which costs every lane that it conflicts with, or it is closed.</summary>
    private void SplitLanes(double trust, List<Candidate<TPrice>> candidates)
    {
        for (int place = 0; place < count; place++)
        {
            TCost slack = Limits<TCost>.Reach;
            foreach (int chooser in bounds.OpenLanes(place).Members())
            {
                slack = relaxation.Engine.Units(place, chooser) == 0 ? TCost.Min(slack, relaxation.Engine.Slack(place, chooser)) : slack;
            }

            foreach (int chooser in relaxation.UsedLanes(place).Members())
            {
                if (opposed[(place * weights.Choosers) + chooser] is > 0 and double others)
                {
                    double own = relaxation.Engine.Units(place, chooser) * (double.CreateTruncating(slack) + 1);
                    candidates.Add(new(new(own > others ? PriceChoice.Unusable : PriceChoice.Usable, place, chooser), own * others * trust));
                }
            }
        }
    }

    /// <summary>The goods that a limit on a lead displaces, times the least slack of a lane that could take them.</summary>
    private double Penalty(PriceDecision<TPrice> decision)
    {
        (_, int place, int rival, TPrice most) = decision;
        meter.Add(8L * weights.Choosers);
        long displaced = 0;
        TCost slack = Limits<TCost>.Reach;
        foreach (int chooser in bounds.OpenLanes(place).Members())
        {
            long units = relaxation.Engine.Units(place, chooser);
            if (bounds.Handicap(place, chooser, rival) > most)
            {
                displaced += units;
            }
            else if (units == 0)
            {
                slack = TCost.Min(slack, relaxation.Engine.Slack(place, chooser));
            }
        }

        return displaced * (double.CreateTruncating(slack) + 1);
    }

    private void SplitCycle(int start, List<Candidate<TPrice>> candidates)
    {
        int place = start;
        do
        {
            // If the bounds already gave every lead of the cycle, they would contradict each other.
            int rival = raisedBy[place];
            if (bounds.Lead(rival, place) > -Needed(place, rival))
            {
                var decision = PriceDecision<TPrice>.Lead(place, rival, Needed(place, rival) - TPrice.One);
                candidates.Add(new Candidate<TPrice>(decision, Penalty(decision)));
            }

            place = rival;
        }
        while (place != start);
    }
}

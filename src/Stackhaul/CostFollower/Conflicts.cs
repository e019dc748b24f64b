// Finds out whether the follower agrees with a plan, and if not, where to split.
//
// Using a set of lanes takes, for each pair of places, a lead of at least the greatest handicap among those lanes. Prices that give
// all those leads exist exactly when no cycle of them adds up to more than zero. Most conflicts are cycles of two places.

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>A split that costs both sides a lane in use, and a guess at how much it raises their bounds.</summary>
internal readonly record struct Candidate<T>(PriceDecision<T> Decision, double Promise)
    where T : struct, IBinaryInteger<T>;

internal sealed class Conflicts<TCost, TPrice>(FollowerWeights<TPrice> weights, PriceBounds<TPrice> bounds, PricedRelaxation<TCost> relaxation)
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    private readonly int count = weights.Priced;
    private readonly int stride = weights.Stride;
    private readonly TPrice[] needed = new TPrice[weights.Priced * weights.Stride];
    private readonly TPrice[] prices = new TPrice[weights.Priced];
    private readonly int[] raisedBy = new int[weights.Priced];

    /// <summary>Lists the splits of the plan in hand; none if the follower agrees with it.</summary>
    public void Find(List<Candidate<TPrice>> candidates)
    {
        candidates.Clear();
        for (int place = 0; place < count; place++)
        {
            bounds.LeadsNeeded(place, relaxation.UsedLanes(place), needed.AsSpan(place * stride));
        }

        for (int place = 1; place < count; place++)
        {
            for (int rival = 0; rival < place; rival++)
            {
                (TPrice high, TPrice low) = (Needed(place, rival), -Needed(rival, place));
                if (high > low)
                {
                    var decision = new PriceDecision<TPrice>(place, rival, (low + high - TPrice.One) >> 1);
                    candidates.Add(new Candidate<TPrice>(decision, Penalty(decision) * Penalty(decision.Opposite)));
                }
            }
        }

        if (candidates.Count == 0)
        {
            FindLongCycle(candidates);
        }
    }

    private TPrice Needed(int place, int rival) => needed[(place * stride) + rival];

    /// <summary>The goods that a decision displaces, times the least slack of a lane that could take them.</summary>
    private double Penalty(PriceDecision<TPrice> decision)
    {
        (int place, int rival, TPrice most) = decision;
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

    /// <summary>Raises prices to give every lead, as Bellman and Ford would. If that never ends, splits the arcs of a cycle.</summary>
    private void FindLongCycle(List<Candidate<TPrice>> candidates)
    {
        Array.Clear(prices);
        Array.Fill(raisedBy, -1);
        int last = 0;
        for (int round = 0; round <= count && last >= 0; round++)
        {
            last = -1;
            for (int place = 0; place < count; place++)
            {
                for (int rival = 0; rival < count; rival++)
                {
                    if (prices[rival] + Needed(place, rival) > prices[place])
                    {
                        (prices[place], raisedBy[place], last) = (prices[rival] + Needed(place, rival), rival, place);
                    }
                }
            }

            if (last >= 0 && CycleBehind(last) is >= 0 and int start)
            {
                SplitCycle(start, candidates);
                return;
            }
        }
    }

    private int CycleBehind(int place)
    {
        for (int step = 0; step < count && place >= 0; step++)
        {
            place = raisedBy[place];
        }

        return place;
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
                var decision = new PriceDecision<TPrice>(place, rival, Needed(place, rival) - TPrice.One);
                candidates.Add(new Candidate<TPrice>(decision, Penalty(decision)));
            }

            place = rival;
        }
        while (place != start);
    }
}

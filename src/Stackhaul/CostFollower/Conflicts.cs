// Finds out whether a carrier agrees with a plan, and if not, where to split.
//
// Using a set of lanes takes, for each pair of places, a lead of at least the greatest handicap among those lanes. Prices that give
// all those leads exist exactly when no cycle of them adds up to more than zero. Most conflicts are cycles of two places.
//
// Handicaps here are those of the plan: a lane in use weighs less by its bonus, and a limited lane is a rival if it has room.
// Each split carries a guess at what its sides cost, its promise. That only decides which splits are tried first.

using System.Diagnostics;
using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>A split, named by the side that should gain more, and a guess at the product of both sides' gains.</summary>
internal readonly record struct Candidate<T>(PriceDecision<T> Decision, double Promise)
    where T : struct, IBinaryInteger<T>;

internal sealed partial class Conflicts<TCost, TPrice>(
    CarrierLanes<TCost, TPrice> lanes, List<Candidate<TPrice>> candidates, bool hasTolls, WorkMeter meter)
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    // A guess visits each lane of a place, which takes as long as the engine takes to scan this many.
    private const long WorkPerGuessedLane = 8;

    private readonly FollowerWeights<TPrice> weights = lanes.Weights;
    private readonly PriceBounds<TPrice> bounds = lanes.Bounds;
    private readonly int carrier = lanes.Weights.Layout.Index;
    private readonly int count = lanes.Weights.Priced;
    private readonly int stride = lanes.Weights.Stride;
    private readonly TPrice[] needed = new TPrice[lanes.Weights.Priced * lanes.Weights.Stride];
    private readonly TPrice[] prices = new TPrice[lanes.Weights.Priced];
    private readonly int[] raisedBy = new int[lanes.Weights.Priced];
    private readonly TPrice[] rivals = lanes.Weights.HasLimits ? new TPrice[lanes.Bounds.Rivals.Length] : lanes.Bounds.Rivals;
    private TPrice[] own = [];

    /// <summary>Adds the splits of the plan in hand to the candidates; none if the carrier agrees with it.</summary>
    public void Find()
    {
        int lanesInUse = FindNeededLeads(), before = candidates.Count;
        if (SplitsLanes)
        {
            Array.Clear(opposedInUse);
            Array.Clear(opposedWithRoom);
        }

        if (SplitPairs() || SplitLongerCycle())
        {
            if (SplitsLanes)
            {
                SplitLanes(lanesInUse);
            }

            if (weights.HasBonuses && count <= MostPlacesForChains)
            {
                SplitChains();
            }

            if (hasTolls)
            {
                SplitSpareStock();
                SplitCycles();
            }

            Debug.Assert(candidates.Count > before, "A conflict can be split.");
        }

        SplitUnpaidMinimums();
    }

    private TPrice Needed(int place, int rival) => needed[(place * stride) + rival];

    private TPrice Handicap(int place, int chooser, int rival) => own[(chooser * stride) + place] - rivals[(chooser * stride) + rival];

    /// <summary>Works out the leads that the plan needs, and returns the number of its lanes.</summary>
    private int FindNeededLeads()
    {
        own = lanes.NetWeightsInUse();
        if (weights.HasLimits)
        {
            FindRivalsWithRoom();
        }

        int lanesInUse = 0;
        for (int place = 0; place < count; place++)
        {
            ReadOnlySpan<ulong> used = lanes.UsedLanes(place);
            weights.Loops.GreatestHandicaps(used, ref own[place], rivals, ref needed[place * stride], stride);
            lanesInUse += used.Size();
        }

        return lanesInUse;
    }

    private void FindRivalsWithRoom()
    {
        bounds.Rivals.CopyTo(rivals);
        for (int place = 0; place < count; place++)
        {
            foreach (int chooser in bounds.Lanes(LaneFact.Open, place).Members())
            {
                bool isRival = lanes.Units(place, chooser) < lanes.Capacity(place, chooser) && bounds.IsSure(place, chooser);
                rivals[(chooser * stride) + place] = isRival ? weights[place, chooser] : FollowerWeights<TPrice>.Missing;
            }
        }
    }

    private bool SplitPairs()
    {
        bool found = false;
        for (int place = 1; place < count; place++)
        {
            for (int rival = 0; rival < place; rival++)
            {
                if (Needed(place, rival) > -Needed(rival, place))
                {
                    SplitPair(place, rival);
                    found = true;
                }
            }
        }

        return found;
    }

    /// <summary>Splits a lead between what a place needs and what its rival can grant, so that each side fails one of them.</summary>
    private void SplitPair(int place, int rival)
    {
        TPrice middle = (Needed(place, rival) - Needed(rival, place) - TPrice.One) >> 1;
        var decision = PriceDecision<TPrice>.Lead(carrier, place, rival, middle);
        (double one, double other) = (Penalty(decision), Penalty(decision.Opposite));
        if (!weights.HasLimits || (IsSureToBite(decision) && IsSureToBite(decision.Opposite)))
        {
            candidates.Add(new Candidate<TPrice>(one >= other ? decision : decision.Opposite, one * other));
        }

        if (SplitsLanes)
        {
            Oppose(place, rival, allowed: -Needed(rival, place), other);
            Oppose(rival, place, allowed: -Needed(place, rival), one);
        }
    }

    /// <summary>Whether a limit on a lead closes a lane in use or fills one with room, without a decision on either.</summary>
    private bool IsSureToBite(PriceDecision<TPrice> decision)
    {
        (_, _, int place, int rival, TPrice most) = decision;
        foreach (int chooser in lanes.UsedLanes(place).Members())
        {
            bool isSure = !bounds.Lanes(LaneFact.Fillable, rival).Has(chooser) || bounds.Lanes(LaneFact.Usable, place).Has(chooser);
            if (isSure && Handicap(place, chooser, rival) > most)
            {
                return true;
            }
        }

        return false;
    }

    private bool SplitLongerCycle()
    {
        int start = LeastPrices.Find<TPrice>(needed, stride, prices, raisedBy, meter);
        if (start < 0)
        {
            return false;
        }

        int place = start;
        do
        {
            // If the bounds already gave every lead of the cycle, they would contradict each other.
            int rival = raisedBy[place];
            var decision = PriceDecision<TPrice>.Lead(carrier, place, rival, Needed(place, rival) - TPrice.One);
            if (decision.Most < bounds.Lead(place, rival) && -decision.Most <= bounds.Lead(rival, place))
            {
                candidates.Add(new Candidate<TPrice>(decision, Penalty(decision)));
            }

            if (weights.HasLimits)
            {
                Oppose(place, rival, decision.Most, penalty: 1);
            }

            place = rival;
        }
        while (place != start);
        return true;
    }

    /// <summary>The goods that a limit on a lead displaces, times the least slack of a lane that could take them.</summary>
    private double Penalty(PriceDecision<TPrice> decision)
    {
        (_, _, int place, int rival, TPrice most) = decision;
        meter.Add(WorkPerGuessedLane * weights.Choosers);
        if (weights.HasBonuses)
        {
            return FurtherBonuses(place, rival, most);
        }

        long displaced = 0;
        TCost slack = Limits<TCost>.Reach;
        foreach (int chooser in bounds.Lanes(LaneFact.Open, place).Members())
        {
            long units = lanes.Units(place, chooser);
            if (Handicap(place, chooser, rival) > most)
            {
                displaced += units;
            }
            else if (units == 0)
            {
                slack = TCost.Min(slack, lanes.Slack(place, chooser));
            }
        }

        return displaced * (double.CreateTruncating(slack) + 1);
    }

    /// <summary>What a limit on a lead adds to the bonuses, if the plan stays as it is.</summary>
    private double FurtherBonuses(int place, int rival, TPrice most)
    {
        double total = 0;
        foreach (int chooser in lanes.UsedLanes(place).Members())
        {
            total += lanes.Units(place, chooser) * Math.Max(0, double.CreateTruncating(Handicap(place, chooser, rival) - most));
        }

        return total;
    }
}

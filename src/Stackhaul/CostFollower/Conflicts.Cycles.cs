// The splits that suit a bound with tolls. Tolls already count the conflicts of two places, so what is left to gain lies in longer
// cycles, and above all in the stock that stays: its source has the lowest price, which ties places together across the whole map.

using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed partial class Conflicts<TCost, TPrice>
{
    private const int MostCycles = 3;

    // So many cycles are tried on the way to the one whose links must give way most.
    private const int MostStepsToWorstCycle = 6;

    // A link is split at this part of its share of the cycle's excess, and its promise counts so much against a pair's.
    private const double PartOfShare = 0.85;
    private const double TrustInCycles = 0.3;

    // Stock that stays is tried before all else, the most first.
    private const double PromiseOfSpareUnit = 1e100;

    private readonly List<(int Place, int Rival)> links = [];
    private TPrice[] undisputed = [];
    private TPrice[] lessShare = [];

    private void SplitSpareStock()
    {
        if (!weights.Layout.KeepsSurplus || weights.Layout.Whole.RowsAreDestinations)
        {
            return;
        }

        for (int place = 0, surplus = weights.Choosers - 1; place < count; place++)
        {
            if (lanes.Units(place, surplus) is > 0 and long spare && !bounds.Lanes(LaneFact.Usable, place).Has(surplus))
            {
                candidates.Add(new(new PriceDecision<TPrice>(PriceChoice.Unusable, carrier, place, surplus), PromiseOfSpareUnit * spare));
            }
        }
    }

    private void SplitCycles()
    {
        FindUndisputedLeads();
        for (int cycle = 0; cycle < MostCycles && FindWorstCycle() is var share && links.Count > 0; cycle++)
        {
            TPrice step = TPrice.Max(TPrice.One, TPrice.CreateTruncating(double.CreateTruncating(share) * PartOfShare));
            foreach ((int place, int rival) in links)
            {
                ref TPrice lead = ref undisputed[(place * stride) + rival];
                var decision = PriceDecision<TPrice>.Lead(carrier, place, rival, TPrice.Max(lead - step, -bounds.Lead(rival, place)));
                candidates.Add(new(decision, TrustInCycles * Penalty(decision) * double.CreateTruncating(share)));

                // The next cycle goes another way.
                lead -= share * TPrice.CreateTruncating(links.Count);
            }
        }
    }

    /// <summary>The leads that the plan needs however each conflict of two places ends.</summary>
    private void FindUndisputedLeads()
    {
        if (undisputed.Length == 0)
        {
            (undisputed, lessShare) = (new TPrice[needed.Length], new TPrice[needed.Length]);
        }

        for (int place = 0; place < count; place++)
        {
            for (int rival = 0; rival < count; rival++)
            {
                undisputed[(place * stride) + rival] = TPrice.Min(Needed(place, rival), -Needed(rival, place));
            }
        }
    }

    /// <summary>Lists the links of the cycle, if any, in which each must give way most, and returns that share.</summary>
    private TPrice FindWorstCycle()
    {
        TPrice share = TPrice.Zero;
        links.Clear();
        for (int step = 0; step < MostStepsToWorstCycle && FindCycleBeyond(share) is >= 0 and int start; step++)
        {
            links.Clear();
            (TPrice excess, int place) = (TPrice.Zero, start);
            do
            {
                int rival = raisedBy[place];
                excess += lessShare[(place * stride) + rival];
                if (lessShare[(place * stride) + rival] > -bounds.Lead(rival, place))
                {
                    links.Add((place, rival));
                }

                place = rival;
            }
            while (place != start);

            // The bounds alone have no such cycle, so there is a link.
            share += ((excess - TPrice.One) / TPrice.CreateTruncating(links.Count)) + TPrice.One;
        }

        return share;
    }

    /// <summary>A place on a cycle that needs too much even when each link gives way by a share, where it may; or -1.</summary>
    private int FindCycleBeyond(TPrice share)
    {
        meter.Add(WorkPerGuessedLane * needed.Length);
        for (int place = 0; place < count; place++)
        {
            for (int rival = 0; rival < count; rival++)
            {
                lessShare[(place * stride) + rival] = TPrice.Max(undisputed[(place * stride) + rival] - share, -bounds.Lead(rival, place));
            }
        }

        return LeastPrices.Find<TPrice>(lessShare, stride, prices, raisedBy, meter);
    }
}

// Splits between two places that do not conflict themselves, but do by way of a third. With bonuses, a split only shares a conflict
// out between its sides and does not end it, so it pays to have these to choose from too.

namespace Stackhaul.CostFollower;

internal sealed partial class Conflicts<TCost, TPrice>
{
    // Finding the chains takes a step for every three places.
    private const int MostPlacesForChains = 100;

    // How much a chain's promise counts against a pair's.
    private const double TrustInChains = 0.3;

    private void SplitChains()
    {
        meter.Add((long)count * count * count);
        for (int place = 1; place < count; place++)
        {
            for (int rival = 0; rival < place; rival++)
            {
                if (Needed(place, rival) <= -Needed(rival, place))
                {
                    SplitChains(LongestChain(place, rival), LongestChain(rival, place));
                }
            }
        }
    }

    private void SplitChains(Chain there, Chain back)
    {
        if (there.Lead > -back.Lead)
        {
            TPrice middle = (there.Lead - back.Lead - TPrice.One) >> 1;
            var decision = PriceDecision<TPrice>.Lead(carrier, there.Place, there.Rival, middle);
            (double one, double other) = (Penalty(there, middle), Penalty(back, decision.Opposite.Most));
            candidates.Add(new Candidate<TPrice>(one >= other ? decision : decision.Opposite, one * other * TrustInChains));
        }
    }

    /// <summary>The greatest lead over a rival that a place needs, itself or by way of one other, as far as the bounds allow it.</summary>
    private Chain LongestChain(int place, int rival)
    {
        (TPrice lead, int via) = (Needed(place, rival), rival);
        for (int other = 0; other < count; other++)
        {
            // A place needs no lead over itself, so neither end can lengthen the chain.
            if (Needed(place, other) + Needed(other, rival) is var longer && longer > lead)
            {
                (lead, via) = (longer, other);
            }
        }

        return new Chain(place, via, rival, TPrice.Min(lead, bounds.Lead(place, rival)));
    }

    /// <summary>What it costs to hold a chain to a lead: one of its two links has to give way.</summary>
    private double Penalty(Chain chain, TPrice most)
    {
        double first = PenaltyOfLink(chain.Place, chain.Via);
        return chain.Via == chain.Rival ? first : Math.Min(first, PenaltyOfLink(chain.Via, chain.Rival));

        double PenaltyOfLink(int place, int rival) =>
            Penalty(PriceDecision<TPrice>.Lead(carrier, place, rival, Needed(place, rival) - (chain.Lead - most)));
    }

    private readonly record struct Chain(int Place, int Via, int Rival, TPrice Lead);
}

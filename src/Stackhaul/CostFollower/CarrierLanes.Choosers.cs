// What the plan to beat says of the prices when each place has many choosers.
//
// A chooser that a place serves alone has a loss: all its goods, times the least slack of its other lanes. A plan in which the place
// gives up some of its choosers pays all their losses on top of the node's bound. As its lead over a rival falls, a place gives
// them up in the order of their handicaps, so the room says how far that lead can fall.

using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed partial class CarrierLanes<TCost, TPrice>
{
    // Looking at a chooser for one rival takes as long as the engine takes to scan this many lanes.
    private const long WorkPerOwnChooser = 4;

    // One place's own choosers with their losses; and those that a lower lead over one rival would shut out.
    private (int Chooser, long Loss)[] ownChoosers = [];
    private TPrice[] handicapsAtRisk = [];
    private long[] lossesAtRisk = [];

    /// <summary>Raises the least leads of a place until it can afford to lose the choosers beyond them; false on a contradiction.</summary>
    private bool KeepEnoughChoosers(int place, long room)
    {
        ReadOnlySpan<(int Chooser, long Loss)> own = FindOwnChoosers(place, room);
        meter.Add(WorkPerOwnChooser * own.Length * Weights.Priced);
        for (int rival = 0; rival < Weights.Priced && !own.IsEmpty; rival++)
        {
            if (LeastAffordableLead(place, rival, own, room) is { } lead
                && !Bounds.Add(PriceDecision<TPrice>.Lead(Weights.Layout.Index, rival, place, -lead)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The choosers that a place serves alone and at a gain; none if it can afford to lose them all.</summary>
    private ReadOnlySpan<(int Chooser, long Loss)> FindOwnChoosers(int place, long room)
    {
        if (ownChoosers.Length == 0)
        {
            (ownChoosers, handicapsAtRisk, lossesAtRisk) = (new (int, long)[choosers], new TPrice[choosers], new long[choosers]);
        }

        (int count, long left) = (0, room);
        foreach (int chooser in UsedLanes(place).Members())
        {
            (TCost own, _, TCost others) = Offers(chooser, place, place);
            Int128 loss = Math.BigMul(long.CreateSaturating(others - own), Units(place, chooser));
            if (loss > 0)
            {
                // Any loss beyond the room is as good as another, and this keeps the sums within 64 bits.
                ownChoosers[count++] = (chooser, (long)Int128.Min(loss, room + 1));
                left = Math.Max(-1, left - ownChoosers[count - 1].Loss);
            }
        }

        return left < 0 ? ownChoosers.AsSpan(0, count) : [];
    }

    /// <summary>The least lead over a rival at which a place's losses fit in the room; null if the bounds allow no less.</summary>
    private TPrice? LeastAffordableLead(int place, int rival, ReadOnlySpan<(int Chooser, long Loss)> own, long room)
    {
        (TPrice least, int count, long left) = (-Bounds.Lead(rival, place), 0, room);
        foreach ((int chooser, long loss) in own)
        {
            TPrice handicap = Bounds.Handicap(place, chooser, rival);
            if (handicap > least)
            {
                (handicapsAtRisk[count], lossesAtRisk[count++], left) = (handicap, loss, Math.Max(-1, left - loss));
            }
        }

        if (left >= 0)
        {
            return null;
        }

        handicapsAtRisk.AsSpan(0, count).Sort(lossesAtRisk.AsSpan(0, count));
        for (left = room; left >= 0;)
        {
            left -= lossesAtRisk[--count];
        }

        return handicapsAtRisk[count];
    }
}

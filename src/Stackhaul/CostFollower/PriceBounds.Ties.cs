// Which prices a search for bonuses may leave out.
//
// A plan's bonuses are a convex, piecewise linear function of the prices, so they are least at a corner. There, the lanes that are
// exactly as good as their choosers ask join all places: each place *ties* with another at some chooser. Bounds that allow no such
// corner can be dropped. Without this, prices at which the bonuses hardly change would be split down to single values.
//
// The best prices are also those of the reply that the follower would give without bonuses. That reply serves each destination on
// usable lanes alone, so their sources must hold enough.

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed partial class PriceBounds<T>
{
    // Closed lanes may part the places into groups whose prices have nothing to do with each other.
    private readonly int groupsOfAllLanes;
    private readonly ulong[] joined;
    private readonly ulong[] unjoined;
    private readonly T[] tieLeads;

    // Where the choosers are sources: the most that each can give to that reply.
    private readonly long[]? stocks;

    /// <summary>Keeps each price within reach of a tie with another; false on a contradiction. Then call <see cref="Propagate"/>.</summary>
    public bool RequireTies()
    {
        Span<T> over = tieLeads.AsSpan(0, count), under = tieLeads.AsSpan(stride, count);
        for (int place = 0; place < count; place++)
        {
            meter.Add(leads.Length);
            if (!FindLeadsAtTies(place, over, under))
            {
                continue;
            }

            for (int rival = 0; rival < count; rival++)
            {
                if (rival != place && !(Limit(place, rival, over[rival]) && Limit(rival, place, under[rival])))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The most that a place leads each rival by, and is led by it, whichever tie it has; false if it can have none.</summary>
    private bool FindLeadsAtTies(int place, Span<T> over, Span<T> under)
    {
        bool canTie = false;
        tieLeads.AsSpan().Fill(-Limits<T>.Far);
        for (int partner = 0; partner < count; partner++)
        {
            if (partner == place || LeadsThatTie(place, partner) is not var (least, most))
            {
                continue;
            }

            canTie = true;
            for (int rival = 0; rival < count; rival++)
            {
                over[rival] = T.Max(over[rival], most + Lead(partner, rival));
                under[rival] = T.Max(under[rival], Lead(rival, partner) - least);
            }
        }

        return canTie;
    }

    /// <summary>The least and the greatest lead over a partner at which a place ties with it; null if there is none.</summary>
    private (T Least, T Most)? LeadsThatTie(int place, int partner)
    {
        (T least, T most) = (Limits<T>.Far, -Limits<T>.Far);
        ReadOnlySpan<ulong> own = Facts(LaneFact.Open, place), partners = Facts(LaneFact.Open, partner);
        for (int word = 0; word < own.Length; word++)
        {
            for (ulong both = own[word] & partners[word]; both != 0; both &= both - 1)
            {
                int chooser = (word << 6) + BitOperations.TrailingZeroCount(both);
                T lead = weights[place, chooser] - weights[partner, chooser];
                (least, most) = (T.Min(least, lead), T.Max(most, lead));
            }
        }

        return least <= most ? (least, most) : null;
    }

    /// <summary>Makes usable each lane of a destination that the others cannot do without; false if all together hold too little.</summary>
    private bool RequireEnoughStock(int place, long[] stocks)
    {
        long demand = weights.Layout.Whole.RowAmounts[weights.Layout.FirstRow + place], spare = -demand;
        ReadOnlySpan<ulong> open = Facts(LaneFact.Open, place);

        // Stock that stays holds its source's price down, whatever a reply would take from there.
        ReadOnlySpan<ulong> mayKeepStock = weights.Layout.KeepsSurplus ? Facts(LaneFact.Open, count - 1) : [];
        foreach (int chooser in open.Members())
        {
            if ((spare += Stock(chooser, mayKeepStock)) >= demand)
            {
                return true;
            }
        }

        foreach (int chooser in open.Members())
        {
            if (Stock(chooser, mayKeepStock) > spare && !Facts(LaneFact.Usable, place).Has(chooser))
            {
                MakeUsable(place, chooser);
            }
        }

        return spare >= 0;

        long Stock(int chooser, ReadOnlySpan<ulong> keeping) =>
            !keeping.IsEmpty && keeping.Has(chooser) ? demand : Math.Min(stocks[chooser], demand);
    }

    /// <summary>Each source's whole supply, as a bonus is paid on minimums too. The imaginary source's lanes weigh without limit.</summary>
    private long[] FindStocks()
    {
        Instance instance = weights.Layout.Whole.Instance;
        return [.. Enumerable.Range(0, weights.Choosers)
            .Select(chooser => instance.SourceOf[weights.Layout.LaneAt(0, chooser).Source])
            .Select(source => source == Instance.Imaginary ? Instance.Unlimited : instance.Scaled.Supply[source])];
    }

    private bool CanTieAllPlaces() =>
        CountGroups(AllFacts(facts.All, LaneFact.Open), AllFacts(facts.All, LaneFact.Full)) == groupsOfAllLanes;

    /// <summary>The groups of places that are joined by the choosers that they share, over some lanes less the full ones.</summary>
    private int CountGroups(ReadOnlySpan<ulong> lanes, ReadOnlySpan<ulong> full)
    {
        for (int place = 0; place < count; place++)
        {
            unjoined.Add(place);
        }

        Array.Clear(joined);
        int groups = 0;
        for (int left = count; left > 0;)
        {
            meter.Pass(lanes.Length);
            (int before, int last) = (left, 0);
            foreach (int place in unjoined.Members())
            {
                left -= Join(last = place, lanes, full, startsGroup: false) ? 1 : 0;
            }

            if (left == before)
            {
                Join(last, lanes, full, startsGroup: true);
                (groups, left) = (groups + 1, left - 1);
            }
        }

        return groups;
    }

    /// <summary>Joins a place if it starts a group or shares a chooser with those joined so far, and says whether it did.</summary>
    private bool Join(int place, ReadOnlySpan<ulong> lanes, ReadOnlySpan<ulong> full, bool startsGroup)
    {
        (int first, ulong shared) = (place * joined.Length, 0);
        for (int word = 0; word < joined.Length; word++)
        {
            shared |= lanes[first + word] & ~full[first + word] & joined[word];
        }

        if (shared == 0 && !startsGroup)
        {
            return false;
        }

        for (int word = 0; word < joined.Length; word++)
        {
            joined[word] |= lanes[first + word] & ~full[first + word];
        }

        unjoined.Remove(place);
        return true;
    }
}

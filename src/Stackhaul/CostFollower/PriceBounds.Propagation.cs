using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

// Leads close lanes, and the lanes that are left ask for leads, until neither has more to say.
internal sealed partial class PriceBounds<T>
{
    private Audit audit;

    /// <summary>Requires that one of some lanes of a place be usable at the weights given; false if none can be.</summary>
    public bool RequireOneOf(int place, ReadOnlySpan<ulong> lanes, T[] own)
    {
        meter.Pass(Rivals.Length);
        loops.LeastHandicaps(lanes, ref own[place], Rivals, ref floors[0], stride);
        return RequireFloors(place);
    }

    /// <summary>Closes the lanes that the bounds rule out, and tightens the bounds in turn; false on a contradiction.</summary>
    public bool Propagate()
    {
        while (true)
        {
            foreach (int place in changed.Members())
            {
                changed.Remove(place);
                tightened.Add(place);
                CloseBeaten(place);
                if (weights.HasLimits)
                {
                    FillBetterLanes(place);
                }
            }

            bool isSettled = true;
            foreach (int place in unsupported.Members())
            {
                isSettled = false;
                unsupported.Remove(place);
                if (!Support(place))
                {
                    return false;
                }
            }

            if (isSettled && !SkipEmptyLevels())
            {
                AssertInvariant();
                return LowestLevel <= HighestLevel && (!weights.HasBonuses || CanTieAllPlaces());
            }
        }
    }

    private void ReviewAllPlaces()
    {
        for (int place = 0; place < count; place++)
        {
            changed.Add(place);
            unsupported.Add(place);
        }
    }

    private void MakeUsable(int place, int chooser)
    {
        Facts(LaneFact.Usable, place).Add(chooser);
        unsupported.Add(place);
        if (weights.HasLimits)
        {
            changed.Add(place);
        }
    }

    /// <summary>Gives a place the leads for all the lanes that it must be able to use, or else for one of its open ones.</summary>
    private bool Support(int place)
    {
        if (stocks is not null && !RequireEnoughStock(place, stocks))
        {
            return false;
        }

        ReadOnlySpan<ulong> open = Facts(LaneFact.Open, place), usable = Facts(LaneFact.Usable, place);
        (ulong any, ulong lost) = (0, 0);
        for (int word = 0; word < open.Length; word++)
        {
            (any, lost) = (any | usable[word], lost | (usable[word] & ~open[word]));
        }

        if (any == 0)
        {
            bool mayHaveNoLane = sureLanes[place] == 0 && !weights.Layout.Whole.RowsAreDestinations;
            return mayHaveNoLane || RequireOneOf(place, open, weights.Values);
        }

        loops.GreatestHandicaps(usable, ref weights.Values[place], Rivals, ref floors[0], stride);
        return lost == 0 && RequireFloors(place);
    }

    private bool RequireFloors(int place)
    {
        for (int rival = 0; rival < count; rival++)
        {
            if (-floors[rival] < Lead(rival, place) && !Limit(rival, place, -floors[rival]))
            {
                return false;
            }
        }

        return true;
    }

    private void CloseBeaten(int place)
    {
        meter.Pass(Rivals.Length);
        Span<ulong> open = Facts(LaneFact.Open, place);
        for (int word = 0; word < open.Length; word++)
        {
            ulong beaten = loops.Beaten(open[word], word << 6, ref weights.Values[place], Rivals, ref leads[place * stride], stride);
            if (beaten != 0)
            {
                unsupported.Add(place);
                for (open[word] &= ~beaten; beaten != 0; beaten &= beaten - 1)
                {
                    NoteClosed(place, (word << 6) + BitOperations.TrailingZeroCount(beaten));
                }
            }
        }
    }

    private void Close(int place, int chooser)
    {
        if (Facts(LaneFact.Open, place).Has(chooser))
        {
            Facts(LaneFact.Open, place).Remove(chooser);
            unsupported.Add(place);
            tightened.Add(place);
            NoteClosed(place, chooser);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteClosed(int place, int chooser)
    {
        Closed.Add((place, chooser));
        if (weights.HasLimits)
        {
            // This fails for a full lane. That one is also usable, so Support finds the contradiction.
            _ = MakeRival(place, chooser);
        }
    }

    [Conditional("DEBUG")]
    private void AssertInvariant()
    {
        for (int place = audit.IsDue() ? 0 : count; place < count; place++)
        {
            meter.Pass((long)count * (count + weights.Choosers));
            int between = (place + 1) % count;
            for (int rival = 0; rival < count; rival++)
            {
                Debug.Assert(Lead(place, rival) <= Lead(place, between) + Lead(between, rival), "No chain gives a tighter bound.");
                foreach (int chooser in Lanes(LaneFact.Open, place).Members())
                {
                    Debug.Assert(Handicap(place, chooser, rival) <= Lead(place, rival), "No rival beats an open lane.");
                }
            }
        }
    }
}

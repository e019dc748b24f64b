// What a node knows of one carrier's prices, and the lanes that this leaves open.
//
// A reply is best for the follower exactly when there are prices at which each chooser uses only lanes of least weight minus price.
// So a lane of place p is usable only if p's price leads each rival's by at least the lane's handicap against that rival.
//
// Invariant: Lead(p, k) bounds price[p] − price[k] from above, and no chain of bounds gives a tighter one. After Propagate, a lane
// is open only if no handicap of its own exceeds the lead that its place may have.
//
// Every place has some usable lane: a destination must be served, and a source's price can be raised until it ties somewhere.
// So its lead over a rival is at least the least handicap of its open lanes, which tightens the bounds again.
//
// Not every lane counts as a rival: PriceBounds.Limits.cs and PriceBounds.Levels.cs say which do.

using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>What a node may know of a lane.</summary>
internal enum LaneFact
{
    /// <summary>It may be usable.</summary>
    Open,

    /// <summary>It is sure to be usable.</summary>
    Usable,

    /// <summary>It has a limit and may be better than its chooser asks, so it is no rival. Known only where there are limits.</summary>
    Fillable,

    Full,

    /// <summary>Known only where there are bonuses, as is the next.</summary>
    Paid,

    Empty,
}

internal sealed partial class PriceBounds<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly FollowerWeights<T> weights;
    private readonly PriceLoops<T> loops;
    private readonly WorkMeter meter;
    private readonly int count;
    private readonly int stride;
    private readonly T[] leads;
    private readonly T[] floors;

    // For each kind of fact, a set of lanes for each place.
    private readonly BitTable facts;

    // The places whose leads have fallen, and those whose lanes may ask for greater ones, since the last propagation.
    private readonly ulong[] changed;
    private readonly ulong[] unsupported;
    private readonly ulong[] tightened;
    private Audit audit;

    public PriceBounds(FollowerWeights<T> weights, WorkMeter meter)
    {
        (this.weights, this.meter) = (weights, meter);
        (loops, count, stride) = (weights.Loops, weights.Priced, weights.Stride);
        (leads, savedLeads, floors) = (new T[count * stride], new T[count * stride], new T[stride]);
        LaneFact lastFact = weights.HasBonuses ? LaneFact.Empty : weights.HasLimits ? LaneFact.Full : LaneFact.Usable;
        (facts, savedFacts) = (NewTable(), NewTable());
        (changed, unsupported, tightened, saved) = (NewSet(), NewSet(), NewSet(), NewSet());
        Rivals = [.. weights.Values];
        LowestLevel = HighestLevel = weights.HighestLevel;
        sureLanes = new int[count];
        (joined, unjoined, tieLeads) = (new ulong[facts.Words], NewSet(), new T[2 * stride]);
        groupsOfAllLanes = weights.HasBonuses ? CountGroups(weights.Lanes.All, AllFacts(facts.All, LaneFact.Full)) : 0;
        for (int place = 0; place < count; place++)
        {
            sureLanes[place] = weights.Lanes[place].Size();
        }

        BitTable NewTable() => new(((int)lastFact + 1) * count, weights.Choosers);

        ulong[] NewSet() => new ulong[Bits.WordsFor(count)];
    }

    /// <summary>The weights of the lanes that the follower is sure to have, and that are no better than their choosers ask.</summary>
    public T[] Rivals { get; }

    /// <summary>The lanes that have closed since <see cref="ForgetNews"/>.</summary>
    public List<(int Place, int Chooser)> Closed { get; } = [];

    /// <summary>The places whose lanes may need greater bonuses than at <see cref="ForgetNews"/>.</summary>
    public ReadOnlySpan<ulong> Tightened => tightened;

    public ReadOnlySpan<ulong> Lanes(LaneFact fact, int place) => Facts(fact, place);

    public T Lead(int place, int rival) => leads[(place * stride) + rival];

    public void ForgetNews()
    {
        Closed.Clear();
        Filled.Clear();
        tightened.AsSpan().Clear();
    }

    /// <summary>Forgets all bounds, and opens every lane.</summary>
    public void Reset()
    {
        RestoreFillable(weights.Limited.All);
        SetLowestLevel(weights.LowestLevel);
        HighestLevel = weights.HighestLevel;
        Array.Clear(facts.All);
        weights.Lanes.All.CopyTo(AllFacts(facts.All, LaneFact.Open));
        if (weights.HasLimits)
        {
            weights.Limited.All.CopyTo(AllFacts(facts.All, LaneFact.Fillable));
        }

        leads.AsSpan().Fill(weights.WidestSpread);
        for (int place = 0; place < count; place++)
        {
            leads[(place * stride) + place] = T.Zero;
        }

        ReviewAllPlaces();
        saved.AsSpan().Fill(ulong.MaxValue);
    }

    /// <summary>Adds a decision; false if it contradicts the others. Then call <see cref="Propagate"/>.</summary>
    public bool Add(PriceDecision<T> decision)
    {
        (PriceChoice choice, _, int place, int other, T most) = decision;
        switch (choice)
        {
            case PriceChoice.Lead:
                return Limit(place, other, most);
            case PriceChoice.Usable:
                MakeUsable(place, other);
                return true;
            case PriceChoice.Unusable:
                Close(place, other);
                return true;
            case PriceChoice.Rival:
                return MakeRival(place, other);
            case PriceChoice.Full:
                return Fill(place, other);
            case PriceChoice.Paid:
                Facts(LaneFact.Paid, place).Add(other);
                return true;
            case PriceChoice.Empty:
                Facts(LaneFact.Empty, place).Add(other);
                tightened.Add(place);
                return MakeRival(place, other);
            case PriceChoice.LevelAtMost:
                LowerHighestLevel(Math.Min(place, HighestLevel));
                return LowestLevel <= HighestLevel;
            default:
                RaiseLowestLevel(Math.Max(place, LowestLevel));
                return LowestLevel <= HighestLevel;
        }
    }

    /// <summary>Requires that one of some lanes of a place be usable, if it weighed as <paramref name="own"/> says; false if none can be.</summary>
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

    /// <summary>For each lane of a place, by chooser: how far its worst handicap exceeds the lead that the place may have, or 0.</summary>
    public void FindShortfalls(int place, Span<T> shortfalls)
    {
        meter.Add(Rivals.Length / loops.BlockSize);
        loops.Shortfalls(weights.Lanes[place], ref weights.Values[place], Rivals, ref leads[place * stride], shortfalls, stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> Facts(LaneFact fact, int place) => facts[((int)fact * count) + place];

    private Span<ulong> AllFacts(ulong[] table, LaneFact fact) => table.AsSpan((int)fact * count * facts.Words, count * facts.Words);

    private T Handicap(int place, int chooser, int rival) => weights[place, chooser] - Rivals[(chooser * stride) + rival];

    /// <summary>Adds price[place] − price[rival] ≤ most; false if that contradicts the other bounds.</summary>
    private bool Limit(int place, int rival, T most)
    {
        ref T lead = ref MemoryMarshal.GetArrayDataReference(leads);
        if (most >= Lead(place, rival))
        {
            return true;
        }

        if (most + Lead(rival, place) < T.Zero)
        {
            return false;
        }

        meter.Add(leads.Length);
        ref T rivalRow = ref Unsafe.Add(ref lead, rival * stride);
        for (int other = 0; other < count; other++)
        {
            ref T row = ref Unsafe.Add(ref lead, other * stride);
            T through = Unsafe.Add(ref row, place) + most;
            if (through < Unsafe.Add(ref row, rival))
            {
                Touch(other);
                loops.Shorten(ref row, ref rivalRow, through, stride);
            }
        }

        return true;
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

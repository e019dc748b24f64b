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

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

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
        stocks = weights.HasBonuses && weights.Layout.Whole.RowsAreDestinations ? FindStocks() : null;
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

    /// <summary>For each lane of a place, by chooser: how far its worst handicap exceeds the lead that the place may have, or 0.</summary>
    public void FindShortfalls(int place, Span<T> shortfalls)
    {
        meter.Add(Rivals.Length / loops.BlockSize);
        loops.Shortfalls(weights.Lanes[place], ref weights.Values[place], Rivals, ref leads[place * stride], shortfalls, stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> Facts(LaneFact fact, int place) => facts[((int)fact * count) + place];

    private Span<ulong> AllFacts(ulong[] table, LaneFact fact) => table.AsSpan((int)fact * count * facts.Words, count * facts.Words);

    public T Handicap(int place, int chooser, int rival) => weights[place, chooser] - Rivals[(chooser * stride) + rival];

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
}

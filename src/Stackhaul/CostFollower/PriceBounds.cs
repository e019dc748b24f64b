// What a node knows of the follower's prices, and the lanes that this leaves open.
//
// A reply is best for the follower exactly when there are prices at which each chooser uses only lanes of least weight minus price.
// So a lane of place p is usable only if p's price leads each rival's by at least the lane's handicap against that rival.
//
// Invariant: Lead(p, k) bounds price[p] − price[k] from above, and no chain of bounds gives a tighter one. After Propagate, a lane
// is open only if no handicap of its own exceeds the lead that its place may have.
//
// Every place has some usable lane: a destination must be served, and a source's price can be raised until it ties somewhere.
// So its lead over a rival is at least the least handicap of its open lanes, which tightens the bounds again.

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed class PriceBounds<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly FollowerWeights<T> weights;
    private readonly PriceLoops<T> loops;
    private readonly int count;
    private readonly int stride;
    private readonly T[] leads;
    private readonly T[] savedLeads;
    private readonly T[] floors;
    private readonly BitTable open;
    private readonly BitTable savedOpen;
    private readonly BitTable usable;
    private readonly ulong[] changed;
    private readonly ulong[] unsupported;
    private readonly ulong[] saved;
    private readonly bool[] hasRivalLane;
    private readonly bool rowsMustShip;

    public PriceBounds(FollowerWeights<T> weights, bool rowsMustShip)
    {
        (this.weights, this.rowsMustShip) = (weights, rowsMustShip);
        (loops, count, stride) = (weights.Loops, weights.Priced, weights.Stride);
        (leads, savedLeads, floors) = (new T[count * stride], new T[count * stride], new T[stride]);
        (open, savedOpen, usable) = (NewTable(), NewTable(), NewTable());
        (changed, unsupported, saved) = (NewSet(), NewSet(), NewSet());
        hasRivalLane = new bool[count];
        Rivals = [.. weights.Values];

        BitTable NewTable() => new(count, weights.Choosers);

        ulong[] NewSet() => new ulong[Bits.WordsFor(count)];
    }

    /// <summary>The weights of the lanes that the follower is sure to have: those up to <see cref="LowestLevel"/>.</summary>
    public T[] Rivals { get; }

    public int LowestLevel { get; private set; } = -1;

    public int HighestLevel { get; private set; } = -1;

    /// <summary>The lanes that have closed since the last <see cref="Reset"/> or <see cref="BeginTrial"/>.</summary>
    public List<(int Place, int Chooser)> Closed { get; } = [];

    public ReadOnlySpan<ulong> OpenLanes(int place) => open[place];

    public T Lead(int place, int rival) => leads[(place * stride) + rival];

    /// <summary>Forgets all bounds, and opens the lanes up to the highest level that the follower may be held to.</summary>
    public void Reset(int lowestLevel, int highestLevel)
    {
        if ((lowestLevel, highestLevel) != (LowestLevel, HighestLevel))
        {
            SetLevels(lowestLevel, highestLevel);
        }

        usable.All.AsSpan().CopyTo(open.All);
        leads.AsSpan().Fill(weights.WidestSpread);
        for (int place = 0; place < count; place++)
        {
            leads[(place * stride) + place] = T.Zero;
            changed.Add(place);
            unsupported.Add(place);
        }

        saved.AsSpan().Fill(ulong.MaxValue);
        Closed.Clear();
    }

    /// <summary>Adds price[place] − price[rival] ≤ most; false if that contradicts the other bounds.</summary>
    public bool Limit(int place, int rival, T most)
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

    /// <summary>Requires that one of some lanes of a place be usable; false if none can be.</summary>
    public bool RequireOneOf(int place, ReadOnlySpan<ulong> lanes)
    {
        loops.LeastHandicaps(lanes, ref weights.Values[place], Rivals, ref floors[0], stride);
        for (int rival = 0; rival < count; rival++)
        {
            if (-floors[rival] < Lead(rival, place) && !Limit(rival, place, -floors[rival]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Closes the lanes that the bounds rule out, and tightens the bounds in turn; false on a contradiction.</summary>
    public bool Propagate()
    {
        while (true)
        {
            foreach (int place in changed.Members())
            {
                CloseBeaten(place);
            }

            Array.Clear(changed);
            int next = -1;
            foreach (int place in unsupported.Members())
            {
                unsupported.Remove(next = place);
                if ((rowsMustShip || hasRivalLane[place]) && !RequireOneOf(place, open[place]))
                {
                    return false;
                }
            }

            if (next < 0)
            {
                return true;
            }
        }
    }

    /// <summary>The greatest handicap of some lanes of a place against each rival: the leads that using all of them takes.</summary>
    public void LeadsNeeded(int place, ReadOnlySpan<ulong> lanes, Span<T> needed) =>
        loops.GreatestHandicaps(lanes, ref weights.Values[place], Rivals, ref needed[0], stride);

    public T Handicap(int place, int chooser, int rival) => weights[place, chooser] - Rivals[(chooser * stride) + rival];

    public void BeginTrial()
    {
        Array.Clear(saved);
        open.All.AsSpan().CopyTo(savedOpen.All);
        Closed.Clear();
    }

    public void UndoTrial()
    {
        foreach (int place in saved.Members())
        {
            savedLeads.AsSpan(place * stride, stride).CopyTo(leads.AsSpan(place * stride));
        }

        savedOpen.All.AsSpan().CopyTo(open.All);
        Array.Clear(changed);
        Array.Clear(unsupported);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(int place)
    {
        changed.Add(place);
        if (!saved.Has(place))
        {
            saved.Add(place);
            leads.AsSpan(place * stride, stride).CopyTo(savedLeads.AsSpan(place * stride));
        }
    }

    private void CloseBeaten(int place)
    {
        Span<ulong> lanes = open[place];
        for (int word = 0; word < lanes.Length; word++)
        {
            ulong beaten = loops.Beaten(lanes[word], word << 6, ref weights.Values[place], Rivals, ref leads[place * stride], stride);
            if (beaten != 0)
            {
                unsupported.Add(place);
                for (lanes[word] &= ~beaten; beaten != 0; beaten &= beaten - 1)
                {
                    Closed.Add((place, (word << 6) + BitOperations.TrailingZeroCount(beaten)));
                }
            }
        }
    }

    private void SetLevels(int lowest, int highest)
    {
        (LowestLevel, HighestLevel) = (lowest, highest);
        Array.Clear(usable.All);
        for (int place = 0; place < count; place++)
        {
            hasRivalLane[place] = false;
            foreach (int chooser in weights.Lanes[place].Members())
            {
                int level = weights.LevelOf(place, chooser);
                Rivals[(chooser * stride) + place] = level <= lowest ? weights[place, chooser] : FollowerWeights<T>.Missing;
                hasRivalLane[place] |= level <= lowest;
                if (level <= highest)
                {
                    usable[place].Add(chooser);
                }
            }
        }
    }
}

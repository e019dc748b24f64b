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
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed class PriceBounds<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly FollowerWeights<T> weights;
    private readonly PriceLoops<T> loops;
    private readonly WorkMeter meter;
    private readonly int count;
    private readonly int stride;
    private readonly T[] leads;
    private readonly T[] savedLeads;
    private readonly T[] floors;

    // A row of open lanes for each place, then a row of those decided to be usable.
    private readonly BitTable open;
    private readonly BitTable savedOpen;
    private readonly ulong[] changed;
    private readonly ulong[] unsupported;
    private readonly ulong[] saved;
    private readonly int[] rivalLanes;
    private readonly bool rowsMustShip;
    private (int Lowest, int Highest) savedLevels;

    public PriceBounds(FollowerWeights<T> weights, bool rowsMustShip, WorkMeter meter)
    {
        (this.weights, this.rowsMustShip, this.meter) = (weights, rowsMustShip, meter);
        (loops, count, stride) = (weights.Loops, weights.Priced, weights.Stride);
        (leads, savedLeads, floors) = (new T[count * stride], new T[count * stride], new T[stride]);
        (open, savedOpen) = (NewTable(), NewTable());
        (changed, unsupported, saved) = (NewSet(), NewSet(), NewSet());
        Rivals = [.. weights.Values];
        LowestLevel = HighestLevel = weights.HighestLevel;
        rivalLanes = new int[count];
        for (int place = 0; place < count; place++)
        {
            foreach (int _ in weights.Lanes[place].Members())
            {
                rivalLanes[place]++;
            }
        }

        BitTable NewTable() => new(2 * count, weights.Choosers);

        ulong[] NewSet() => new ulong[Bits.WordsFor(count)];
    }

    /// <summary>The weights of the lanes that the follower is sure to have: those up to <see cref="LowestLevel"/>.</summary>
    public T[] Rivals { get; }

    public int LowestLevel { get; private set; }

    public int HighestLevel { get; private set; }

    /// <summary>The lanes that have closed since the caller, or <see cref="BeginTrial"/>, last emptied this list.</summary>
    public List<(int Place, int Chooser)> Closed { get; } = [];

    public ReadOnlySpan<ulong> OpenLanes(int place) => open[place];

    public T Lead(int place, int rival) => leads[(place * stride) + rival];

    /// <summary>Forgets all bounds, and opens every lane.</summary>
    public void Reset()
    {
        SetLowestLevel(weights.LowestLevel);
        Array.Clear(open.All);
        weights.Lanes.All.AsSpan().CopyTo(open.All);
        HighestLevel = weights.HighestLevel;
        leads.AsSpan().Fill(weights.WidestSpread);
        for (int place = 0; place < count; place++)
        {
            leads[(place * stride) + place] = T.Zero;
            changed.Add(place);
            unsupported.Add(place);
        }

        saved.AsSpan().Fill(ulong.MaxValue);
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

    /// <summary>Adds a decision; false if it contradicts the others. Then call <see cref="Propagate"/>.</summary>
    public bool Add(PriceDecision<T> decision)
    {
        (PriceChoice choice, int place, int other, T most) = decision;
        switch (choice)
        {
            case PriceChoice.Lead:
                return Limit(place, other, most);
            case PriceChoice.Usable:
                open[count + place].Add(other);
                unsupported.Add(place);
                return true;
            case PriceChoice.Unusable:
                Close(place, other);
                return true;
            case PriceChoice.LevelAtMost:
                LowerHighestLevel(Math.Min(place, HighestLevel));
                break;
            default:
                RaiseLowestLevel(Math.Max(place, LowestLevel));
                break;
        }

        return LowestLevel <= HighestLevel;
    }

    /// <summary>Requires that one of some lanes of a place be usable; false if none can be.</summary>
    public bool RequireOneOf(int place, ReadOnlySpan<ulong> lanes)
    {
        loops.LeastHandicaps(lanes, ref weights.Values[place], Rivals, ref floors[0], stride);
        return RequireFloors(place);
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
                if (!Support(place))
                {
                    return false;
                }
            }

            if (next < 0)
            {
                if (LowestLevel == weights.LowestLevel)
                {
                    return true;
                }

                int level = LowestOpenLevel();
                if (level == LowestLevel || level > HighestLevel)
                {
                    return level == LowestLevel;
                }

                RaiseLowestLevel(level);
            }
        }
    }

    /// <summary>The greatest handicap of some lanes of a place against each rival: the leads that using all of them takes.</summary>
    public void LeadsNeeded(int place, ReadOnlySpan<ulong> lanes, Span<T> needed) =>
        loops.GreatestHandicaps(lanes, ref weights.Values[place], Rivals, ref needed[0], stride);

    public T Handicap(int place, int chooser, int rival) => weights[place, chooser] - Rivals[(chooser * stride) + rival];

    public Snapshot NewSnapshot() => new(new T[leads.Length], new ulong[open.All.Length]);

    public void Save(Snapshot snapshot, int depth)
    {
        leads.AsSpan().CopyTo(snapshot.Leads);
        open.All.AsSpan().CopyTo(snapshot.Open);
        (snapshot.Levels, snapshot.Depth) = ((LowestLevel, HighestLevel), depth);
    }

    /// <summary>Goes back to a snapshot, and returns the depth of its node.</summary>
    public int Restore(Snapshot snapshot)
    {
        snapshot.Leads.AsSpan().CopyTo(leads);
        snapshot.Open.AsSpan().CopyTo(open.All);
        SetLowestLevel(snapshot.Levels.Lowest);
        HighestLevel = snapshot.Levels.Highest;
        Array.Clear(changed);
        Array.Clear(unsupported);
        return snapshot.Depth;
    }

    public void BeginTrial()
    {
        Array.Clear(saved);
        savedLevels = (LowestLevel, HighestLevel);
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
        SetLowestLevel(savedLevels.Lowest);
        HighestLevel = savedLevels.Highest;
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

    /// <summary>Gives a place the leads for all the lanes that it must be able to use, or else for one of its open ones.</summary>
    private bool Support(int place)
    {
        ReadOnlySpan<ulong> lanes = open[place], usable = open[count + place];
        (ulong any, ulong lost) = (0, 0);
        for (int word = 0; word < lanes.Length; word++)
        {
            (any, lost) = (any | usable[word], lost | (usable[word] & ~lanes[word]));
        }

        if (any == 0)
        {
            return (!rowsMustShip && rivalLanes[place] == 0) || RequireOneOf(place, lanes);
        }

        LeadsNeeded(place, usable, floors);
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

    /// <summary>A plan belongs to the level of its slowest lane, so a level whose lanes are all closed has none.</summary>
    private int LowestOpenLevel()
    {
        foreach ((int place, int chooser) in weights.LanesBetween(LowestLevel - 1, HighestLevel))
        {
            if (open[place].Has(chooser))
            {
                return weights.LevelOf(place, chooser);
            }
        }

        return int.MaxValue;
    }

    private void LowerHighestLevel(int level)
    {
        foreach ((int place, int chooser) in weights.LanesBetween(level, HighestLevel))
        {
            Close(place, chooser);
        }

        HighestLevel = level;
    }

    private void Close(int place, int chooser)
    {
        if (open[place].Has(chooser))
        {
            open[place].Remove(chooser);
            unsupported.Add(place);
            Closed.Add((place, chooser));
        }
    }

    private void RaiseLowestLevel(int level)
    {
        SetLowestLevel(level);
        for (int place = 0; place < count; place++)
        {
            changed.Add(place);
            unsupported.Add(place);
        }
    }

    private void SetLowestLevel(int level)
    {
        bool rises = level > LowestLevel;
        foreach ((int place, int chooser) in weights.LanesBetween(Math.Min(level, LowestLevel), Math.Max(level, LowestLevel)))
        {
            Rivals[(chooser * stride) + place] = rises ? weights[place, chooser] : FollowerWeights<T>.Missing;
            rivalLanes[place] += rises ? 1 : -1;
        }

        LowestLevel = level;
    }

    public sealed record Snapshot(T[] Leads, ulong[] Open)
    {
        public int Depth { get; set; }

        public (int Lowest, int Highest) Levels { get; set; }
    }
}

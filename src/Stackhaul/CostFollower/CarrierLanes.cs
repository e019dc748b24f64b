using System.Numerics;
using System.Runtime.CompilerServices;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>One carrier's lanes in the engine, which it closes, fills or makes dearer as the bounds on that carrier's prices say.</summary>
internal sealed partial class CarrierLanes<TCost, TPrice>
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    private readonly Engine<TCost> engine;
    private readonly WorkMeter meter;
    private readonly int firstRow;
    private readonly int firstColumn;
    private readonly int choosers;
    private readonly TCost[] plainCosts;

    // What the engine has been told, outside any trial.
    private readonly BitTable open;
    private readonly BitTable filled;
    private readonly BitTable used;

    public CarrierLanes(FollowerWeights<TPrice> weights, Engine<TCost> engine, WorkMeter meter)
    {
        (Weights, this.engine, this.meter) = (weights, engine, meter);
        (firstRow, firstColumn, choosers) = (weights.Layout.FirstRow, weights.Layout.FirstColumn, weights.Choosers);
        Bounds = new PriceBounds<TPrice>(weights, meter);
        (open, filled, used) = (NewTable(), NewTable(), NewTable());
        weights.Lanes.All.CopyTo(open.All);
        affordable = new ulong[open.Words];
        plainCosts = new TCost[weights.Priced * choosers];
        for (int place = 0; place < weights.Priced; place++)
        {
            Costs(place).CopyTo(plainCosts.AsSpan(place * choosers));
        }

        netWeights = weights.HasBonuses ? [.. weights.Values] : weights.Values;
        shortfalls = new TPrice[choosers];
        (unpayable, withMinimum) = weights.HasBonuses ? FindSpecialLanes() : default;

        BitTable NewTable() => new(weights.Priced, choosers);
    }

    public FollowerWeights<TPrice> Weights { get; }

    public PriceBounds<TPrice> Bounds { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Units(int place, int chooser) => engine.Units(firstRow + place, firstColumn + chooser);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TCost Slack(int place, int chooser) => engine.Slack(firstRow + place, firstColumn + chooser);

    /// <summary>The most that a limited lane may carry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Capacity(int place, int chooser) => engine.Capacity(firstRow + place, firstColumn + chooser);

    /// <summary>The lanes of a place that the engine may use. With bonuses, a few of them may be closed.</summary>
    public ReadOnlySpan<ulong> AvailableLanes(int place) => Weights.HasBonuses ? Weights.Lanes[place] : Bounds.Lanes(LaneFact.Open, place);

    /// <summary>The lanes of a place that carry goods.</summary>
    public ReadOnlySpan<ulong> UsedLanes(int place)
    {
        Span<ulong> lanes = used[place];
        ReadOnlySpan<ulong> loaded = engine.LoadedColumns(firstRow + place)[(firstColumn >> 6)..], own = Weights.Lanes[place];
        for (int word = 0; word < lanes.Length; word++)
        {
            lanes[word] = loaded[word] & own[word];
        }

        return lanes;
    }

    /// <summary>The first step to bounds that may have loosened: lets go of the lanes that need not be full.</summary>
    public void ReleaseFullLanes()
    {
        for (int place = 0; place < Weights.Priced && Weights.HasLimits; place++)
        {
            foreach (int chooser in filled[place].Members())
            {
                if (!Bounds.Lanes(LaneFact.Full, place).Has(chooser))
                {
                    filled[place].Remove(chooser);
                    engine.SetLimits(firstRow + place, firstColumn + chooser, 0, Capacity(place, chooser));
                }
            }
        }
    }

    /// <summary>The second step: sets every lane as the bounds say; false if the full ones carry too much.</summary>
    public bool MatchBounds()
    {
        for (int place = 0; place < Weights.Priced; place++)
        {
            if (Weights.HasBonuses ? SetBonuses(place) : SetOpenLanes(place))
            {
                engine.Reprice(firstRow + place);
            }
        }

        for (int place = 0; place < Weights.Priced && Weights.HasLimits; place++)
        {
            foreach (int chooser in Bounds.Lanes(LaneFact.Full, place).Members())
            {
                if (!filled[place].Has(chooser) && !Fill(place, chooser, forGood: true))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Passes on what the bounds have found since they last forgot their news; false if the full lanes carry too much.</summary>
    /// <param name="forGood">False in a trial.</param>
    public bool FollowBounds(bool forGood)
    {
        if (Weights.HasBonuses)
        {
            RaiseBonuses();
        }
        else
        {
            CloseLanes(forGood);
        }

        foreach ((int place, int chooser) in Bounds.Filled)
        {
            if (!Fill(place, chooser, forGood))
            {
                return false;
            }
        }

        return true;
    }

    private Span<TCost> Costs(int place) => engine.Costs(firstRow + place).Slice(firstColumn, choosers);

    private void CloseLanes(bool forGood)
    {
        foreach ((int place, int chooser) in Bounds.Closed)
        {
            engine.Close(firstRow + place, firstColumn + chooser);
            if (forGood)
            {
                open[place].Remove(chooser);
            }
        }
    }

    private bool Fill(int place, int chooser, bool forGood)
    {
        long capacity = Capacity(place, chooser);
        bool fits = engine.SetLimits(firstRow + place, firstColumn + chooser, capacity, capacity);
        if (fits && forGood)
        {
            filled[place].Add(chooser);
        }

        return fits;
    }

    /// <summary>Opens exactly the lanes of a place that the bounds leave open, and says whether any changed.</summary>
    private bool SetOpenLanes(int place)
    {
        ReadOnlySpan<ulong> lanes = Bounds.Lanes(LaneFact.Open, place);
        Span<ulong> before = open[place];
        Span<TCost> costs = Costs(place);
        bool differs = false;
        for (int word = 0; word < lanes.Length; word++)
        {
            for (ulong change = before[word] ^ lanes[word]; change != 0; change &= change - 1)
            {
                int chooser = (word << 6) + BitOperations.TrailingZeroCount(change);
                costs[chooser] = lanes.Has(chooser) ? plainCosts[(place * choosers) + chooser] : Limits<TCost>.Closed;
                differs = true;
            }

            before[word] = lanes[word];
        }

        return differs;
    }
}

// A stronger bound for many choosers: it adds up the conflicts on all borders, where the tree alone would multiply them.
//
// Order the choosers that two places contest by their handicap. The lead of one place over the other is a threshold in that order:
// the first may serve only the choosers up to it, and the second only those from it on. Now put any tolls on those lanes. Whatever
// the threshold, a plan that the follower agrees with pays no more in tolls than the most that one threshold allows, the refund.
//
// Invariant: the engine's costs include all tolls, and each border's refund is at least what any lead within the bounds allows.
//
// Why it matters: the engine's value less the refunds is then a bound, for any tolls at all. Floating point only chooses the tolls
// (BorderTolls.Fit.cs), and they are kept from node to node only as a good start.

using System.Diagnostics;
using System.Numerics;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower.Borders;

internal sealed partial class BorderTolls<TCost, TPrice>(CarrierLanes<TCost, TPrice> lanes, WorkMeter meter)
    where TCost : struct, IBinaryInteger<TCost>
    where TPrice : struct, IBinaryInteger<TPrice>
{
    // A crossing without a toll stays on its border for so many nodes.
    private const int MostIdleNodes = 4;

    private readonly FollowerWeights<TPrice> weights = lanes.Weights;
    private readonly PriceBounds<TPrice> bounds = lanes.Bounds;
    private readonly Border<TPrice>?[] byPair = new Border<TPrice>?[lanes.Weights.Priced * lanes.Weights.Priced];
    private readonly List<Border<TPrice>> borders = [];
    private readonly TPrice[] needed = new TPrice[lanes.Weights.Priced * lanes.Weights.Stride];
    private readonly List<(Border<TPrice> Border, int Position, long Toll)> oldTolls = [];
    private readonly List<(Border<TPrice> Border, (TPrice, TPrice) Leads, long Refund)> oldRefunds = [];
    private bool inTrial;
    private Audit audit;

    /// <summary>The sum of all borders' refunds.</summary>
    public long Refund { get; private set; }

    public void BeginTrial() => inTrial = true;

    /// <summary>Takes the tolls back. The engine undoes its own costs.</summary>
    public void UndoTrial()
    {
        inTrial = false;
        for (int step = oldTolls.Count - 1; step >= 0; step--)
        {
            (Border<TPrice> border, int position, long toll) = oldTolls[step];
            Charge(border, ref border.Crossings[position], toll, tellEngine: false);
        }

        for (int step = oldRefunds.Count - 1; step >= 0; step--)
        {
            (Border<TPrice> border, (TPrice, TPrice) leads, long refund) = oldRefunds[step];
            Refund += refund - border.Refund;
            (border.Leads, border.Refund) = (leads, refund);
        }

        oldTolls.Clear();
        oldRefunds.Clear();
    }

    public void RemoveTolls()
    {
        foreach (Border<TPrice> border in borders)
        {
            for (int position = 0; position < border.Crossings.Length; position++)
            {
                SetToll(border, position, 0);
            }

            SetRefund(border);
        }
    }

    /// <summary>Restores the invariant after the bounds have changed.</summary>
    public void FollowBounds()
    {
        FollowLevel();
        foreach (Border<TPrice> border in borders)
        {
            if (!border.IsCurrentFor(LeadsOf(border)))
            {
                FitTolls(border);
            }
        }

        AssertInvariant();
    }

    /// <summary>Sets the tolls afresh, one border at a time. A trial leaves out those whose prices it has hardly moved.</summary>
    public void Sweep()
    {
        foreach (Border<TPrice> border in borders)
        {
            if (!border.Crossings.IsEmpty && (!inTrial || lanes.HasTrialParted(border.Place, border.Rival)))
            {
                FitTolls(border);
            }
        }
    }

    public void Age() => borders.ForEach(static border => border.Age(MostIdleNodes));

    /// <summary>Puts on the borders each chooser at which the plan in hand has a conflict of two places.</summary>
    public void AddConflicts()
    {
        (int count, int stride) = (weights.Priced, weights.Stride);
        meter.Add(bounds.Rivals.Length);
        for (int place = 0; place < count; place++)
        {
            ReadOnlySpan<ulong> used = lanes.UsedLanes(place);
            weights.Loops.GreatestHandicaps(used, ref weights.Values[place], bounds.Rivals, ref needed[place * stride], stride);
        }

        for (int place = 1; place < count; place++)
        {
            for (int rival = 0; rival < place; rival++)
            {
                (TPrice high, TPrice low) = (needed[(place * stride) + rival], -needed[(rival * stride) + place]);
                if (high > low)
                {
                    Border<TPrice> border = byPair[(place * count) + rival] ??= NewBorder(place, rival);
                    AddCrossings(border, lanes.UsedLanes(place), low, high);
                    AddCrossings(border, lanes.UsedLanes(rival), low, high);
                }
            }
        }
    }

    private Border<TPrice> NewBorder(int place, int rival)
    {
        borders.Add(new Border<TPrice>(place, rival, weights.Choosers));
        return borders[^1];
    }

    private void AddCrossings(Border<TPrice> border, ReadOnlySpan<ulong> choosers, TPrice low, TPrice high)
    {
        ReadOnlySpan<ulong> own = weights.Lanes[border.Place], rivals = weights.Lanes[border.Rival];
        foreach (int chooser in choosers.Members())
        {
            TPrice handicap = weights[border.Place, chooser] - weights[border.Rival, chooser];
            bool isContested = handicap >= low && handicap <= high && own.Has(chooser) && rivals.Has(chooser);
            if (isContested && !border.Has(chooser) && (bounds.IsSure(border.Place, chooser) || bounds.IsSure(border.Rival, chooser)))
            {
                meter.Pass(border.Crossings.Length);
                border.Add(new Crossing<TPrice>(handicap, chooser, MostOnEitherLane(border, chooser)));
            }
        }
    }

    /// <summary>The spare stock is a chooser that is larger than any source, and a smaller amount makes its tolls count for more.</summary>
    private long MostOnEitherLane(Border<TPrice> border, int chooser)
    {
        CarrierLayout layout = weights.Layout;
        ReadOnlySpan<long> places = layout.Whole.RowAmounts.AsSpan(layout.FirstRow);
        return Math.Min(layout.Whole.ColumnAmounts[layout.FirstColumn + chooser], Math.Max(places[border.Place], places[border.Rival]));
    }

    private (TPrice Least, TPrice Most) LeadsOf(Border<TPrice> border) =>
        (-bounds.Lead(border.Rival, border.Place), bounds.Lead(border.Place, border.Rival));

    private void SetToll(Border<TPrice> border, int position, long toll)
    {
        ref Crossing<TPrice> crossing = ref border.Crossings[position];
        if (toll == crossing.Toll)
        {
            return;
        }

        if (inTrial)
        {
            oldTolls.Add((border, position, crossing.Toll));
        }

        Charge(border, ref crossing, toll, tellEngine: true);
    }

    private void Charge(Border<TPrice> border, ref Crossing<TPrice> crossing, long toll, bool tellEngine)
    {
        (long own, long rivals) = (crossing.OwnToll, crossing.RivalsToll);
        crossing.Toll = toll;
        lanes.AddToll(border.Place, crossing.Chooser, crossing.OwnToll - own, tellEngine);
        lanes.AddToll(border.Rival, crossing.Chooser, crossing.RivalsToll - rivals, tellEngine);
    }

    private void SetRefund(Border<TPrice> border)
    {
        if (inTrial)
        {
            oldRefunds.Add((border, border.Leads, border.Refund));
        }

        border.Leads = LeadsOf(border);
        long refund = border.MostTolls(border.Leads.Least, border.Leads.Most);
        (Refund, border.Refund) = (Refund + refund - border.Refund, refund);
    }

    [Conditional("DEBUG")]
    private void AssertInvariant() => Debug.Assert(
        !audit.IsDue() || Refund == borders.Sum(border => border.MostTolls(LeadsOf(border).Least, LeadsOf(border).Most)),
        "The refunds are those of the present tolls and bounds.");
}

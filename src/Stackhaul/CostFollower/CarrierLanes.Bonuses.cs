// The carrier's lanes where the leader may pay bonuses.
//
// At given prices, the bonus that makes a lane usable is the amount by which its worst handicap exceeds its place's lead. So a lane
// that the bounds rule out is not closed: it costs the leader the least such amount that the bounds allow. An imaginary lane can
// earn no bonus, and is closed as ever.
//
// A bonus is also paid on the lane's minimum, which the engine does not see. That part counts once a node has decided that the lane
// carries more than its minimum; a lane that does not needs no bonus.

using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed partial class CarrierLanes<TCost, TPrice>
{
    // Weights less bonuses, filled in for the lanes that a caller is about to read. Without bonuses, the weights themselves.
    private readonly TPrice[] netWeights;
    private readonly TPrice[] shortfalls;
    private readonly BitTable unpayable;
    private readonly List<(int Place, int Chooser, long Minimum)>? withMinimum;

    /// <summary>With bonuses, the lanes that have a minimum.</summary>
    public ReadOnlySpan<(int Place, int Chooser, long Minimum)> LanesWithMinimum =>
        CollectionsMarshal.AsSpan(withMinimum);

    /// <summary>The bonus that the engine charges on a lane that is not closed.</summary>
    public TCost Bonus(int place, int chooser) => Costs(place)[chooser] - plainCosts[(place * choosers) + chooser];

    /// <summary>The bonuses that are sure to be paid on minimums.</summary>
    public Int128 BonusesOnMinimums()
    {
        Int128 total = 0;
        foreach ((int place, int chooser, long minimum) in LanesWithMinimum)
        {
            if (Bounds.Lanes(LaneFact.Paid, place).Has(chooser))
            {
                total += Int128.CreateTruncating(Bonus(place, chooser)) * minimum;
            }
        }

        return total;
    }

    /// <summary>A table of weights in which each lane in use weighs less by its bonus; valid until the bounds change.</summary>
    public TPrice[] NetWeightsInUse()
    {
        for (int place = 0; place < Weights.Priced && Weights.HasBonuses; place++)
        {
            foreach (int chooser in UsedLanes(place).Members())
            {
                SetNetWeight(place, chooser, Bonus(place, chooser));
            }
        }

        return netWeights;
    }

    private void SetNetWeight(int place, int chooser, TCost bonus) =>
        netWeights[(chooser * Weights.Stride) + place] = Weights[place, chooser] - TPrice.CreateTruncating(bonus);

    /// <summary>Lets each affordable lane spend on its bonus what its slack leaves over; false if that allows any prices at all.</summary>
    private bool AllowFurtherBonuses(int place, TCost mostSlack)
    {
        if (mostSlack >= TCost.CreateSaturating(Weights.WidestSpread))
        {
            return false;
        }

        foreach (int chooser in affordable.Members())
        {
            TCost further = Units(place, chooser) > 0 ? mostSlack : mostSlack - Slack(place, chooser);
            SetNetWeight(place, chooser, unpayable[place].Has(chooser) ? TCost.Zero : Bonus(place, chooser) + further);
        }

        return true;
    }

    /// <summary>Sets the costs of a place's lanes afresh, and says whether any changed.</summary>
    private bool SetBonuses(int place)
    {
        Bounds.FindShortfalls(place, shortfalls);
        Span<TCost> costs = Costs(place);
        bool differs = false;
        for (int word = 0; word < open.Words; word++)
        {
            ulong barred = BarredLanes(place, word);
            for (ulong lanes = Weights.Lanes[place][word]; lanes != 0; lanes &= lanes - 1)
            {
                int chooser = (word << 6) + BitOperations.TrailingZeroCount(lanes);
                TCost cost = CostWithBonus(place, chooser, barred);
                differs |= cost != costs[chooser];
                costs[chooser] = cost;
            }
        }

        return differs;
    }

    private void RaiseBonuses()
    {
        foreach (int place in Bounds.Tightened.Members())
        {
            Bounds.FindShortfalls(place, shortfalls);
            ReadOnlySpan<TCost> costs = Costs(place);
            for (int word = 0; word < open.Words; word++)
            {
                ulong barred = BarredLanes(place, word);
                for (ulong lanes = Weights.Lanes[place][word]; lanes != 0; lanes &= lanes - 1)
                {
                    int chooser = (word << 6) + BitOperations.TrailingZeroCount(lanes);
                    if (CostWithBonus(place, chooser, barred) is var cost && cost > costs[chooser])
                    {
                        engine.Raise(firstRow + place, firstColumn + chooser, cost);
                    }
                }
            }
        }
    }

    /// <summary>One word of the lanes of a place that no bonus can open.</summary>
    private ulong BarredLanes(int place, int word) =>
        Bounds.Lanes(LaneFact.Empty, place)[word] | (unpayable[place][word] & ~Bounds.Lanes(LaneFact.Open, place)[word]);

    private TCost CostWithBonus(int place, int chooser, ulong barred) => (barred & (1UL << chooser)) != 0
        ? Limits<TCost>.Closed
        : plainCosts[(place * choosers) + chooser] + TCost.CreateTruncating(shortfalls[chooser]);

    private (BitTable Unpayable, List<(int, int, long)> WithMinimum) FindSpecialLanes()
    {
        Instance instance = Weights.Layout.Whole.Instance;
        (BitTable imaginary, List<(int, int, long)> minimums) = (new(Weights.Priced, choosers), []);
        for (int place = 0; place < Weights.Priced; place++)
        {
            meter.Pass(FollowerWeights.WorkPerLane * choosers);
            foreach (int chooser in Weights.Lanes[place].Members())
            {
                (int source, int destination) = Weights.Layout.LaneAt(place, chooser);
                if (instance.IsImaginary(source, destination))
                {
                    imaginary[place].Add(chooser);
                }
                else if (instance.MinimumOn(instance.SourceOf[source], instance.DestinationOf[destination]) is > 0 and long minimum)
                {
                    minimums.Add((place, chooser, minimum));
                }
            }
        }

        return (imaginary, minimums);
    }
}

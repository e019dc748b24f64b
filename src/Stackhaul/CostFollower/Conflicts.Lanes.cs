using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

// The splits on a single lane.
internal sealed partial class Conflicts<TCost, TPrice>
{
    // How much a lane's promise counts against a lead's, where each place uses one lane. With limits, splits on lanes do better.
    private const double TrustInLanes = 10;
    private const double TrustInLimitedLanes = 300;

    // For each lane, what it would cost the lanes that conflict with it: if it stays in use, and if it keeps its room.
    private readonly double[] opposedInUse = new double[lanes.Weights.Priced * lanes.Weights.Choosers];
    private readonly double[] opposedWithRoom = new double[lanes.Weights.HasLimits ? lanes.Weights.Priced * lanes.Weights.Choosers : 0];

    /// <summary>On a long border one lane matters little, unless a time follower has few sure ones.</summary>
    private bool SplitsLanes => !hasTolls || weights.HasLevels;

    /// <summary>Charges a rival's penalty to each lane of a place that needs too great a lead, and to the rival's lane beside it.</summary>
    private void Oppose(int place, int rival, TPrice allowed, double penalty)
    {
        foreach (int chooser in lanes.UsedLanes(place).Members())
        {
            if (Handicap(place, chooser, rival) > allowed)
            {
                opposedInUse[(place * weights.Choosers) + chooser] += penalty;
                if (weights.HasLimits)
                {
                    opposedWithRoom[(rival * weights.Choosers) + chooser] += penalty;
                }
            }
        }
    }

    private void SplitLanes(int lanesInUse)
    {
        // Closing one lane moves little where each place uses many.
        double trust = (weights.HasLimits ? TrustInLimitedLanes : TrustInLanes) * Math.Pow((double)count / lanesInUse, 3);
        for (int place = 0; place < count; place++)
        {
            double detour = LeastSlackOfUnusedLanes(place);
            if (!weights.HasBonuses)
            {
                SplitLanesInUse(place, detour, trust);
            }

            if (weights.HasLimits)
            {
                SplitLanesWithRoom(place, detour, trust);
            }
        }
    }

    /// <summary>A lane in use is either usable, which costs every lane that it conflicts with, or it is closed.</summary>
    private void SplitLanesInUse(int place, double detour, double trust)
    {
        foreach (int chooser in lanes.UsedLanes(place).Members())
        {
            double others = opposedInUse[(place * weights.Choosers) + chooser];
            if (others > 0 && !bounds.Lanes(LaneFact.Usable, place).Has(chooser))
            {
                double perUnit = detour - double.CreateTruncating(lanes.Slack(place, chooser));
                AddLaneSplit(PriceChoice.Unusable, place, chooser, lanes.Units(place, chooser) * perUnit, others, trust);
            }
        }
    }

    /// <summary>A limited lane with room is either a rival, which costs every lane that it conflicts with, or it is full.</summary>
    private void SplitLanesWithRoom(int place, double detour, double trust)
    {
        foreach (int chooser in bounds.Lanes(LaneFact.Fillable, place).Members())
        {
            if (opposedWithRoom[(place * weights.Choosers) + chooser] is > 0 and double others)
            {
                long room = lanes.Capacity(place, chooser) - lanes.Units(place, chooser);
                double perUnit = detour + double.CreateTruncating(lanes.Slack(place, chooser));
                AddLaneSplit(PriceChoice.Full, place, chooser, room * perUnit, others, trust);
            }
        }
    }

    /// <summary>A lane with a minimum and a bonus either carries only its minimum, or is paid on that too.</summary>
    private void SplitUnpaidMinimums()
    {
        foreach ((int place, int chooser, long minimum) in lanes.LanesWithMinimum)
        {
            long units = lanes.Units(place, chooser);
            if (units > 0 && lanes.Bonus(place, chooser) > TCost.Zero && !bounds.Lanes(LaneFact.Paid, place).Has(chooser))
            {
                double unpaid = minimum * double.CreateTruncating(lanes.Bonus(place, chooser));
                AddLaneSplit(PriceChoice.Empty, place, chooser, units * LeastSlackOfUnusedLanes(place), unpaid, trust: 1);
            }
        }
    }

    private void AddLaneSplit(PriceChoice choice, int place, int chooser, double gain, double oppositeGain, double trust)
    {
        var decision = new PriceDecision<TPrice>(choice, carrier, place, chooser);
        candidates.Add(new Candidate<TPrice>(gain > oppositeGain ? decision : decision.Opposite, gain * oppositeGain * trust));
    }

    /// <summary>What it costs at least to move a unit of a place's goods to another lane; plus one, so that no guess is zero.</summary>
    private double LeastSlackOfUnusedLanes(int place)
    {
        TCost slack = Limits<TCost>.Reach;
        foreach (int chooser in lanes.AvailableLanes(place).Members())
        {
            slack = lanes.Units(place, chooser) == 0 ? TCost.Min(slack, lanes.Slack(place, chooser)) : slack;
        }

        return double.CreateTruncating(slack) + 1;
    }
}

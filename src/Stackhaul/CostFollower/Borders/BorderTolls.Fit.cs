// Chooses one border's tolls, with the engine's prices and all other tolls as they are.
//
// The leader would like the place to serve some choosers and the rival others, each by a margin. The follower's threshold can only
// give it a run of the first kind followed by a run of the second. So the best tolls change the margins as little as they can until
// they fall along the border: an isotonic regression. Choosers that are out of order end up with one common margin, and what their
// tolls cost the leader beyond the refund is what the disorder costs it at least.

using Stackhaul.Scaling;

namespace Stackhaul.CostFollower.Borders;

internal sealed partial class BorderTolls<TCost, TPrice>
{
    // Fitting a crossing takes about as long as the engine takes to scan this many lanes.
    private const long WorkPerCrossing = 200;

    // A whole toll stays as it is while the rounding along its border is off by no more than this for each of its units.
    private const double RoundingToBear = 2;

    private readonly FallingFit fit = new(lanes.Weights.Choosers);
    private readonly FitRange[] margins = new FitRange[lanes.Weights.Choosers];
    private readonly TCost widestMargin = TCost.CreateTruncating(lanes.Weights.Layout.Whole.Scale.LargestCost);

    private void FitTolls(Border<TPrice> border)
    {
        Span<Crossing<TPrice>> all = border.Crossings;
        meter.Add(WorkPerCrossing * all.Length);
        (TPrice least, TPrice most) = LeadsOf(border);

        // The bounds have settled the choosers beyond the leads, so a toll there could only be refunded.
        (int first, int end) = (0, all.Length);
        for (; first < end && all[first].Handicap < least; first++)
        {
            SetToll(border, first, 0);
        }

        for (; first < end && all[end - 1].Handicap > most; end--)
        {
            SetToll(border, end - 1, 0);
        }

        for (int position = first; position < end; position++)
        {
            margins[position] = MarginsOf(border, all[position], least, most);
            if (!inTrial)
            {
                OrderTies(all, first, position);
            }
        }

        SetWholeTolls(border, first, fit.Fit(margins.AsSpan(first..end)));
        SetRefund(border);
    }

    /// <summary>
    /// Without this border's toll: by how much the place's lane beats all others to a chooser, and by how much the rival's loses.
    /// A lane that is closed, or that every lead allows, has no say.
    /// </summary>
    private FitRange MarginsOf(Border<TPrice> border, in Crossing<TPrice> crossing, TPrice least, TPrice most)
    {
        (TCost own, TCost rivals, TCost others) = lanes.Offers(crossing.Chooser, border.Place, border.Rival);
        (own, rivals) = (own - TCost.CreateTruncating(crossing.OwnToll), rivals - TCost.CreateTruncating(crossing.RivalsToll));
        bool ownHasSay = crossing.Handicap != least && own <= Limits<TCost>.Far && bounds.IsSure(border.Rival, crossing.Chooser);
        bool rivalHasSay = crossing.Handicap != most && rivals <= Limits<TCost>.Far && bounds.IsSure(border.Place, crossing.Chooser);
        TCost low = ownHasSay ? TCost.Min(rivals, others) - own : -widestMargin;
        TCost high = rivalHasSay ? rivals - TCost.Min(own, others) : widestMargin;
        return new FitRange(Bounded(low), Bounded(TCost.Max(low, high)), crossing.Amount);
    }

    private double Bounded(TCost margin) => double.CreateTruncating(TCost.Min(TCost.Max(margin, -widestMargin), widestMargin));

    /// <summary>Choosers with the same handicap may go either way, so the latest moves ahead of those with lower margins.</summary>
    private void OrderTies(Span<Crossing<TPrice>> all, int first, int latest)
    {
        for (int at = latest; at > first && all[at - 1].Handicap == all[at].Handicap && margins[at - 1].Low < margins[at].Low; at--)
        {
            (all[at - 1], all[at]) = (all[at], all[at - 1]);
            (margins[at - 1], margins[at]) = (margins[at], margins[at - 1]);
        }
    }

    /// <summary>Rounds the tolls so that the errors cancel along the border. It changes few, as each change costs a repair.</summary>
    private void SetWholeTolls(Border<TPrice> border, int first, ReadOnlySpan<double> fitted)
    {
        double error = 0;
        for (int term = 0; term < fitted.Length; term++)
        {
            (double low, double high, double amount) = margins[first + term];
            double wanted = fitted[term] < low ? low - fitted[term] : fitted[term] > high ? high - fitted[term] : 0;
            long toll = border.Crossings[first + term].Toll;
            if (Math.Abs(wanted - toll) >= 1 || Math.Abs(error + ((toll - wanted) * amount)) > RoundingToBear * amount)
            {
                toll = Bearable(border, border.Crossings[first + term], (long)(error > 0 ? Math.Floor(wanted) : Math.Ceiling(wanted)));
                toll = HasSureRival(border, border.Crossings[first + term].Chooser, toll) ? toll : 0;
                SetToll(border, first + term, toll);
            }

            error += (toll - wanted) * amount;
        }
    }

    /// <summary>As much of a toll as keeps its lane's cost within what the engine's integers were chosen for.</summary>
    private long Bearable(Border<TPrice> border, in Crossing<TPrice> crossing, long toll) => toll > 0
        ? Math.Min(toll, crossing.OwnToll + lanes.RoomForTolls(border.Place, crossing.Chooser))
        : Math.Max(toll, -crossing.RivalsToll - lanes.RoomForTolls(border.Rival, crossing.Chooser));
}

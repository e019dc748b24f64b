namespace Stackhaul.CostFollower.Borders;

/// <summary>A range in which a term of a fit costs nothing, and the weight of its squared distance from that range.</summary>
internal readonly record struct FitRange(double Low, double High, double Weight);

/// <summary>
/// Isotonic regression on ranges: the sequence that never rises and is nearest to a range for each term. It follows the derivative
/// of the least error so far, which is zero up to the best last term and piecewise linear after it.
/// </summary>
internal sealed class FallingFit(int mostTerms)
{
    private readonly double[] terms = new double[mostTerms];

    // Where the derivative bends and by how much, the leftmost last.
    private readonly (double At, double Slope)[] bends = new (double, double)[3 * mostTerms];
    private int bendCount;

    /// <summary>The terms; valid until the next call.</summary>
    public ReadOnlySpan<double> Fit(ReadOnlySpan<FitRange> ranges)
    {
        // No later term can pull the sequence above the highest low that is still to come, so bends beyond that are not kept.
        double highestToCome = double.MinValue;
        for (int term = ranges.Length - 1; term >= 0; term--)
        {
            (terms[term], highestToCome) = (highestToCome, Math.Max(highestToCome, ranges[term].Low));
        }

        bendCount = 0;
        for (int term = 0; term < ranges.Length; term++)
        {
            terms[term] = BestLastTerm(ranges[term], horizon: terms[term]);
        }

        for (int term = ranges.Length - 2; term >= 0; term--)
        {
            terms[term] = Math.Max(terms[term], terms[term + 1]);
        }

        return terms.AsSpan(0, ranges.Length);
    }

    private double BestLastTerm(FitRange range, double horizon)
    {
        // Left of every bend, only the new term pulls.
        (double slope, double root, int before) = (range.Weight, range.Low, bendCount);
        for (; bendCount > 0 && bends[bendCount - 1].At < root; bendCount--)
        {
            (double at, double more) = bends[bendCount - 1];
            (root, slope) = (((root * slope) + (at * more)) / (slope + more), slope + more);
        }

        bool isPulledDown = bendCount < before;
        Bend(range.High, range.Weight, horizon);
        if (isPulledDown)
        {
            Bend(range.Low, -range.Weight, horizon);
            Bend(root, slope, horizon);
        }

        return root;
    }

    private void Bend(double at, double slope, double horizon)
    {
        if (at >= horizon)
        {
            return;
        }

        int position = bendCount++;
        for (; position > 0 && bends[position - 1].At < at; position--)
        {
            bends[position] = bends[position - 1];
        }

        bends[position] = (at, slope);
    }
}

using System.Numerics;
using System.Runtime.InteropServices;

namespace Stackhaul.CostFollower;

/// <summary>
/// What each side of a split has gained in its recent trials, also known as pseudo-costs. Tolls level the slacks that a guess at
/// those gains rests on, so with tolls the past is the better guide.
/// </summary>
internal sealed class SplitHistory<T>
    where T : struct, IBinaryInteger<T>
{
    private const double WeightOfLatestTrial = 0.15;

    // A split on spare stock also pays further down, which its trial does not show.
    private const double TrustInSpareStock = 2;

    private readonly Dictionary<PriceDecision<T>, double> gains = [];

    /// <summary>Notes a trial. A side that was ruled out has gained the gap or more, so that never lowers its record.</summary>
    public void Record(PriceDecision<T> side, double? gain, double gap)
    {
        ref double usual = ref CollectionsMarshal.GetValueRefOrAddDefault(gains, Kind(side), out bool isKnown);
        usual += ((gain ?? Math.Max(gap, usual)) - usual) * (isKnown ? WeightOfLatestTrial : 1);
        gains.TryAdd(Kind(side.Opposite), usual);
    }

    /// <summary>Puts the splits that have had a trial behind those that have not, in the order of their records.</summary>
    public void Rank(Span<Candidate<T>> candidates, double leastGain, double gap)
    {
        foreach (ref Candidate<T> candidate in candidates)
        {
            (PriceDecision<T> side, PriceDecision<T> opposite) = (candidate.Decision, candidate.Decision.Opposite);
            if (gains.TryGetValue(Kind(side), out double one) && gains.TryGetValue(Kind(opposite), out double other))
            {
                double trust = side.Choice == PriceChoice.Lead ? 1 : TrustInSpareStock;
                double score = trust * (leastGain + Math.Min(gap, one)) * (leastGain + Math.Min(gap, other));
                candidate = new Candidate<T>(one >= other ? side : opposite, Promise: -1 / score);
            }
        }
    }

    /// <summary>All limits on one lead share a record.</summary>
    private static PriceDecision<T> Kind(PriceDecision<T> side) => side with { Most = default };
}

using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

/// <summary>
/// Picks the destination to branch on. Left out, it makes the goods that suppliers send it count against the inequality. Taken in,
/// it makes suppliers of its fast sources, and what those send outside counts.
/// </summary>
internal sealed class DestinationChooser(Instance instance)
{
    // Each of two plans has some say, however little of it the mix takes.
    private const double LeastShare = 0.01;

    private readonly double[] lostIfOut = new double[instance.DestinationCount];
    private readonly double[] lostIfSupplier = new double[instance.SourceCount];

    /// <summary>The undecided destination whose fate tells most against a mix of two plans; null if they owe nothing to any.</summary>
    public int? Choose(HallSets sets, PooledPlan? breaking, PooledPlan? keeping)
    {
        if (keeping is null)
        {
            return null;
        }

        Array.Clear(lostIfOut);
        Array.Clear(lostIfSupplier);
        double share = breaking is null ? 0 : ShareInMix(breaking, keeping);
        Tally(sets, keeping, 1 - share);
        if (breaking is not null)
        {
            Tally(sets, breaking, share);
        }

        (int? best, double bestScore) = (null, 0);
        foreach (int destination in sets.Undecided.Members())
        {
            if (lostIfOut[destination] > 0)
            {
                double lostIfIn = 0;
                foreach (int source in sets.FastSources(destination).Members())
                {
                    lostIfIn += lostIfSupplier[source];
                }

                double score = lostIfOut[destination] * (lostIfIn + 1);
                (best, bestScore) = score > bestScore ? (destination, score) : (best, bestScore);
            }
        }

        return best;
    }

    /// <summary>How much of the plan that breaks the inequality a mix can take.</summary>
    private static double ShareInMix(PooledPlan breaking, PooledPlan keeping) =>
        Math.Clamp(-keeping.Excess / (double)(breaking.Excess - keeping.Excess), LeastShare, 1 - LeastShare);

    private void Tally(HallSets sets, PooledPlan plan, double share)
    {
        foreach (((int source, int destination, long units), int position) in CollectionsMarshal.AsSpan(plan.FollowerFlows))
        {
            (bool supplies, bool counts) = (sets.Suppliers.Has(source), sets.Weight(source, destination, position) < 0);
            lostIfOut[destination] += supplies || counts ? share * units : 0;
            lostIfSupplier[source] += counts || (!supplies && sets.Outside.Has(destination)) ? share * units : 0;
        }
    }
}

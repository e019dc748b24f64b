using System.Numerics;

namespace Stackhaul.Transport.Simplex;

/// <summary>
/// Pivots while the penalty on the artificial links rises to its full height. At that height any lane that meets a need looks good,
/// and goods are moved many times over. A low penalty lets the near needs be met first, which keeps the subtrees small and the
/// cycles short until near the end.
/// </summary>
internal sealed class RisingPenalty<T>
    where T : struct, IBinaryInteger<T>
{
    // The rise doubles or halves, so that a step brings about one pivot for so many nodes, whatever the scale of the costs.
    private const int MostNodesPerPivot = 64;
    private const int FewestNodesPerPivot = 16;

    private readonly SpanningTree<T> tree;
    private readonly BlockSearch<T> search;
    private readonly List<int> penalised = [];
    private readonly T lowest;
    private readonly T full;
    private T penalty;

    /// <summary>Takes a first tree, whose artificial links are at the full penalty.</summary>
    public RisingPenalty(LaneList<T> lanes, SpanningTree<T> tree, BlockSearch<T> search, T fullPenalty)
    {
        (this.tree, this.search, full, penalty) = (tree, search, fullPenalty, fullPenalty);
        bool[] sends = new bool[tree.Root + 1];
        foreach (Candidate<T> lane in lanes.All)
        {
            (lowest, sends[lane.From]) = (T.Min(lowest, lane.Cost), true);
        }

        for (int node = 0; node < tree.Root; node++)
        {
            // Where lanes gain, a node could draw cheap goods from the root only to send them on, without end.
            bool couldDrawTooMuch = lowest < T.Zero && sends[node] && tree.Imbalance(node) < 0;
            if (tree[node].Lane == Link.Artificial && !couldDrawTooMuch)
            {
                penalised.Add(node);
            }
        }
    }

    /// <summary>Leaves the penalty at its full height again.</summary>
    public void Pivot()
    {
        for ((T next, T rise) = (lowest, T.One); next < full && IsAnyPaid(); next += rise)
        {
            ChangeTo(next);
            long before = search.Pivots;
            search.PivotToLull();
            penalised.RemoveAll(node => tree[node].Lane != Link.Artificial);
            rise = NextRise(rise, search.Pivots - before);
        }

        ChangeTo(full);
    }

    private bool IsAnyPaid() => search.EndlessCycle is null && penalised.Exists(node => tree.Imbalance(node) != 0);

    private T NextRise(T rise, long pivots) =>
        pivots * MostNodesPerPivot <= tree.Root ? rise + rise : pivots * FewestNodesPerPivot > tree.Root ? T.Max(T.One, rise >> 1) : rise;

    /// <summary>Goods that are left over cost nothing until the penalty is positive.</summary>
    private void ChangeTo(T next)
    {
        (T onNeed, T onExcess) = (next - penalty, T.Max(penalty, T.Zero) - T.Max(next, T.Zero));
        penalised.ForEach(node => tree.Prices.Change(node, tree.Imbalance(node) < 0 ? onNeed : onExcess));
        penalty = next;
    }
}

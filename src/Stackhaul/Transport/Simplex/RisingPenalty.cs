using System.Numerics;

namespace Stackhaul.Transport.Simplex;

/// <summary>
/// Pivots while the penalties on the artificial links rise to their full height. At that height any lane that meets a need looks
/// good, and goods are moved many times over. A low penalty lets the near needs be met first, which keeps the subtrees small and the
/// cycles short until near the end. First the prices of the nodes that lack goods rise, and then those of the nodes with too many fall.
/// </summary>
internal sealed class RisingPenalty<T>(SpanningTree<T> tree, BlockSearch<T> search, Func<int, bool> keepsStock, T full)
    where T : struct, IBinaryInteger<T>
{
    // The step doubles or halves, so that it brings about one pivot for so many nodes, whatever the scale of the costs.
    private const int MostNodesPerPivot = 64;
    private const int FewestNodesPerPivot = 16;

    private readonly List<(int Node, T FirstPrice)> lacking = [];
    private readonly List<(int Node, T FirstPrice)> holding = [];

    /// <summary>Takes a first tree, and leaves every penalty at its full height again.</summary>
    /// <param name="firstPrice">Where each node's price starts; null leaves it as it is.</param>
    /// <param name="afterStep">Told how far the prices have moved. It may list more lanes.</param>
    public void Pivot(Func<int, T?> firstPrice, Action<T>? afterStep)
    {
        for (int node = 0; node < tree.Root; node++)
        {
            if (tree[node].Lane < 0 && firstPrice(node) is { } price && (tree[node].Lane == Link.Artificial || price > T.Zero))
            {
                (tree.Imbalance(node) < 0 ? lacking : holding).Add((node, T.Clamp(price, -full, full)));
            }
        }

        foreach ((int node, T price) in holding)
        {
            tree.Reprice(node, Link.Artificial, price);
        }

        Move(lacking, T.One, afterStep);
        Move(holding, -T.One, afterStep);
    }

    private void Move(List<(int Node, T FirstPrice)> nodes, T direction, Action<T>? afterStep)
    {
        for ((T rise, T step) = (T.Zero, T.One); rise < full && search.EndlessCycle is null && IsAnyPaying(nodes); rise += step)
        {
            nodes.ForEach(start => Reprice(start.Node, T.Clamp(start.FirstPrice + (direction * rise), -full, full)));
            long before = search.Pivots;
            search.PivotToLull();
            step = NextStep(step, search.Pivots - before);
            afterStep?.Invoke(rise);
        }

        IsAnyPaying(nodes);
        nodes.ForEach(start => Reprice(start.Node, direction * full));
    }

    /// <summary>Also forgets the nodes whose artificial links have left the tree.</summary>
    private bool IsAnyPaying(List<(int Node, T FirstPrice)> nodes)
    {
        nodes.RemoveAll(start => tree[start.Node].Lane != Link.Artificial);
        return nodes.Exists(start => tree.Imbalance(start.Node) != 0);
    }

    /// <summary>A node that may keep its stock never pays for that.</summary>
    private void Reprice(int node, T price)
    {
        bool keeps = price <= T.Zero && keepsStock(node) && tree.Imbalance(node) >= 0;
        tree.Reprice(node, keeps ? Link.Spare : Link.Artificial, keeps ? T.Zero : price);
    }

    private T NextStep(T step, long pivots) =>
        pivots * MostNodesPerPivot <= tree.Root ? step + step : pivots * FewestNodesPerPivot > tree.Root ? T.Max(T.One, step >> 1) : step;
}

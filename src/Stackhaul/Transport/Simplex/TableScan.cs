using System.Numerics;
using Stackhaul.Generation;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport.Simplex;

/// <summary>Lists the lanes of a table that have the most negative slacks in their rows and columns.</summary>
internal sealed class TableScan<T>(CostTable table, LaneList<T> lanes, Hardware hardware, WorkMeter meter)
    where T : struct, IBinaryInteger<T>
{
    private const int PiecesPerRow = 2;

    // A piece is whole vectors of any width, and long enough to be worth a call.
    private const int WidestVector = 16;
    private const int ShortestPiece = 2 * WidestVector;

    private readonly int sources = table.Sources;
    private readonly int destinations = table.Destinations;
    private readonly int pieceLength = Math.Max(ShortestPiece, ((table.Destinations / PiecesPerRow) + WidestVector) & -WidestVector);
    private readonly RowScan scan = RowScan.For(hardware, table);
    private readonly int[] sourcePrices = new int[table.Sources];
    private readonly SeededRandom random = new(seed: 1);

    // Each source's destinations by full lanes. Their slack may be negative, yet they are listed already.
    private ILookup<int, int>? fullLanes;
    private int[]? maskedRow;

    // Whether a price is too far out for the cells' scale: so that a scan overstates some slacks, or so that it only understates them.
    private bool overstates;
    private bool understates;

    /// <summary>
    /// Lists each place's cheapest lanes at some rough prices. Returns each destination's cheapest offer, on the same scale.
    /// </summary>
    public int?[] ListCheapest(int[]? roughPrices, bool onePerRow)
    {
        // So far above the others, the destinations' prices make every lane negative.
        int lift = Math.Min(2 * table.Largest, CostTable.Reach / 2) + 1;
        roughPrices?.AsSpan(0, sources).CopyTo(sourcePrices);
        for (int destination = 0; destination < destinations; destination++)
        {
            scan.Prices[destination] = lift + (roughPrices?[sources + destination] ?? 0);
        }

        ListMostNegative(null, onePerRow ? destinations : pieceLength, margin: 0);
        var offers = new int?[destinations];
        for (int destination = 0; destination < destinations; destination++)
        {
            offers[destination] = scan.Leasts[destination] < 0 ? scan.Prices[destination] + scan.Leasts[destination] : null;
        }

        return offers;
    }

    /// <summary>
    /// Lists lanes with a negative slack, and says how many. None, only if the table has none that is not listed and full.
    /// </summary>
    public int Extend(NetworkSimplex<T> simplex)
    {
        int before = lanes.Count;
        ReadPrices(simplex);
        fullLanes = table.Capacity is null ? null : FullLanes(simplex.Root);
        bool isSharp = table.Exact is null && !overstates && !understates;
        ListMostNegative(isSharp ? null : simplex, pieceLength, table.Exact is null ? 0 : CostTable.Blur);
        if (!isSharp && lanes.Count == before)
        {
            ListExactly(simplex);
        }

        for (int source = 0; source < sources; source++)
        {
            if (simplex.KeepsStock(source) && simplex.Price(source) < T.Zero)
            {
                lanes.Add(source, simplex.Root, T.Zero);
            }
        }

        return lanes.Count - before;
    }

    /// <summary>Only differences count, so prices are taken from one in the middle, which is within reach of most.</summary>
    private void ReadPrices(NetworkSimplex<T> simplex)
    {
        (T first, T second, T third) = (simplex.Price(sources), simplex.Price(sources + (destinations / 2)), simplex.Price(0));
        T middle = T.Max(T.Min(first, second), T.Min(T.Max(first, second), third));
        (overstates, understates) = (false, false);
        for (int node = 0; node < sources + destinations; node++)
        {
            double price = double.CreateTruncating(simplex.Price(node) - middle) * table.Scale;
            if (Math.Abs(price) >= CostTable.Reach)
            {
                ref bool effect = ref node < sources == price < 0 ? ref overstates : ref understates;
                (effect, price) = (true, Math.CopySign(CostTable.Reach, price));
            }

            ref int rough = ref node < sources ? ref sourcePrices[node] : ref scan.Prices[node - sources];
            rough = double.ConvertToIntegerNative<int>(price);
        }
    }

    /// <param name="judge">If the scan's slacks may be wrong, the simplex, whose own are asked.</param>
    /// <param name="length">The length of the pieces of a row, each of which gives a lane.</param>
    /// <param name="margin">How far below 0 a slack must be.</param>
    private void ListMostNegative(NetworkSimplex<T>? judge, int length, int margin)
    {
        Array.Clear(scan.Leasts);
        Array.Fill(scan.Sources, -1);
        int column = random.Between(0, sources - 1);
        for (int source = 0; source < sources; source++)
        {
            LetLaterTiesWin((column + source) % sources);
            ReadOnlySpan<int> costs = Row(source);
            for (int start = 0; start < destinations; start += length)
            {
                int end = Math.Min(start + length, destinations);
                int favourite = random.Between(start, end - 1);
                if (scan.Piece(source, sourcePrices[source] + margin, costs[..end], start, favourite) is >= 0 and int destination)
                {
                    Add(source, destination, judge);

                    // A lane that was listed twice would have twice its capacity.
                    scan.Sources[destination] = scan.Sources[destination] == source ? -1 : scan.Sources[destination];
                }
            }
        }

        for (int destination = 0; destination < destinations; destination++)
        {
            if (scan.Sources[destination] >= 0)
            {
                Add(scan.Sources[destination], destination, judge);
            }
        }
    }

    /// <summary>Looks up every lane whose rough slack leaves a doubt, and lists the most negative of each row and column.</summary>
    private void ListExactly(NetworkSimplex<T> simplex)
    {
        var best = new (T Slack, int Other)[sources + destinations];
        for (int source = 0; source < sources; source++)
        {
            ReadOnlySpan<int> costs = Row(source);

            // A cell at the lower end of the reach may stand for any gain.
            bool doubtsAll = overstates || (table.Largest == CostTable.Reach && costs.Contains(-CostTable.Reach));
            int price = sourcePrices[source] - (table.Exact is null ? 0 : CostTable.Blur);
            for (int column = 0; (column = doubtsAll ? column : scan.NextNegative(price, costs, column)) < destinations; column++)
            {
                int node = sources + column;
                T slack = costs[column] == CostTable.Closed ? T.Zero : SlackIfNegative(simplex, source, column, costs[column]);
                best[source] = slack < best[source].Slack ? (slack, node) : best[source];
                best[node] = slack < best[node].Slack ? (slack, source) : best[node];
            }
        }

        for (int node = 0; node < best.Length; node++)
        {
            (T slack, int other) = best[node];
            if (slack < T.Zero && (node < sources || best[other].Other != node))
            {
                Add(Math.Min(node, other), Math.Max(node, other) - sources, judge: null);
            }
        }
    }

    /// <summary>An exact cost is dear to look up, so it is not where the cell leaves no doubt. The slack then counts as 0.</summary>
    private T SlackIfNegative(NetworkSimplex<T> simplex, int source, int destination, int cell)
    {
        T gain = simplex.Price(sources + destination) - simplex.Price(source);
        bool isClear = cell > -CostTable.Reach && cell - CostTable.Blur >= double.CreateTruncating(gain) * table.Scale;
        return isClear || simplex.AreLinked(source, sources + destination) ? T.Zero : table.Cost<T>(source, destination) - gain;
    }

    private ReadOnlySpan<int> Row(int source)
    {
        meter.Add(destinations);
        if (fullLanes?.Contains(source) != true)
        {
            return table.Row(source);
        }

        table.Row(source).CopyTo(maskedRow ??= new int[destinations]);
        foreach (int destination in fullLanes[source])
        {
            maskedRow[destination] = CostTable.Closed;
        }

        return maskedRow;
    }

    private ILookup<int, int> FullLanes(int root) => Enumerable.Range(0, lanes.Count)
        .Where(lanes.IsTurned)
        .Select(lane => lanes.FlowOn(lane, moved: 0))
        .Where(lane => lane.Destination != root)
        .ToLookup(lane => lane.Source, lane => lane.Destination - sources);

    /// <summary>
    /// Equal costs are common, and were ties always to go to the first row, the shortlist would crowd there.
    /// So each column, at a row of its own, lets the next tie win.
    /// </summary>
    private void LetLaterTiesWin(int firstColumn)
    {
        for (int column = firstColumn; column < destinations; column += sources)
        {
            scan.Leasts[column] = Math.Min(scan.Leasts[column] + 1, 0);
        }
    }

    private void Add(int source, int destination, NetworkSimplex<T>? judge)
    {
        T cost = table.Cost<T>(source, destination);
        if (judge is null || cost + judge.Price(source) < judge.Price(sources + destination))
        {
            lanes.Add(source, sources + destination, cost, table.Capacity?.Invoke(source, destination) ?? Instance.Unlimited);
        }
    }
}

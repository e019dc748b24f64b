// Solves one balanced transportation problem from cold, by the network simplex on a shortlist of lanes.
// A lane's slack is its cost, plus its source's price, minus its destination's price.
//
// Invariant: the tree is a plan for the problem in which the root takes any stock for free and meets any demand at a penalty.
// A pivot never raises that plan's cost, and no tree comes twice.
//
// Few of a dense problem's lanes ever matter, so pivots look only at the shortlist. Once that has no negative slack, a scan of
// the whole table adds the most negative lanes of each row and column. A scan that adds nothing is the proof of optimality.
// The penalty outweighs any path of lanes, so the last tree pays it only if the demands cannot be met, and no price includes it.

using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Generation;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport.Simplex;

internal sealed class NetworkSimplex<T>
    where T : struct, IBinaryInteger<T>
{
    private const int Root = SpanningTree<T>.Root;
    private const int CandidatesPerPivot = 48;
    private const int PiecesPerRow = 4;

    private readonly long[] supply;
    private readonly long[] demand;
    private readonly CostRow<T> costRow;
    private readonly bool hubsAreSources;
    private readonly SpanningTree<T> tree;
    private readonly RowScan<T> scan;
    private readonly T[] rowBuffer;
    private readonly List<Candidate<T>> shortlist = [];
    private readonly SeededRandom random = new(seed: 1);

    /// <summary>Sets up a problem for which <see cref="Widths.ForCosts"/> allows this width.</summary>
    public NetworkSimplex(long[] supply, long[] demand, CostRow<T> costRow, T largestCost, Hardware hardware)
    {
        (this.supply, this.demand, this.costRow) = (supply, demand, costRow);
        hubsAreSources = supply.Length <= demand.Length;
        T penalty = (largestCost * T.CreateTruncating(2 * Math.Min(supply.Length, demand.Length))) + T.One;
        tree = hubsAreSources ? new(supply, demand, hubsAreSources, penalty) : new(demand, supply, hubsAreSources, penalty);
        scan = RowScan<T>.For(hardware, supply.Length, demand.Length);
        rowBuffer = new T[demand.Length];
    }

    /// <summary>The optimum, or null if the demands cannot all be met.</summary>
    public TransportOptimum? Solve()
    {
        while (ExtendShortlist())
        {
            PivotOnShortlist();
        }

        return ReadOptimum();
    }

    private int SourceNode(int source) => 1 + source + (hubsAreSources ? 0 : demand.Length);

    private int DestinationNode(int destination) => 1 + destination + (hubsAreSources ? supply.Length : 0);

    // With the destinations as hubs, the tree sees every lane reversed, and so every price negated.
    private T Price(int node) => hubsAreSources ? tree.Price(node) : -tree.Price(node);

    private T Cost(int source, int destination) => costRow(source, destination, rowBuffer.AsSpan(0, 1))[0];

    private void PivotOnShortlist()
    {
        ReadOnlySpan<Candidate<T>> lanes = CollectionsMarshal.AsSpan(shortlist);
        for (int start = 0, sincePivot = 0; sincePivot < lanes.Length;)
        {
            ReadOnlySpan<Candidate<T>> block = lanes.Slice(start, Math.Min(CandidatesPerPivot, lanes.Length - start));
            start = start + block.Length < lanes.Length ? start + block.Length : 0;
            sincePivot += block.Length;
            if (tree.MostNegative(block) is >= 0 and int best)
            {
                tree.Pivot(block[best]);
                sincePivot = 0;
            }
        }
    }

    /// <summary>Scans the whole table, and says whether it found a lane with negative slack.</summary>
    private bool ExtendShortlist()
    {
        int before = shortlist.Count;
        for (int destination = 0; destination < demand.Length; destination++)
        {
            // A destination without demand stays out of the tree: at this price, no lane into it is negative.
            scan.Prices[destination] = demand[destination] > 0 ? Price(DestinationNode(destination)) : -Limits<T>.Reach;
            (scan.Leasts[destination], scan.Sources[destination]) = (T.Zero, -T.One);
        }

        int column = random.Between(0, supply.Length - 1);
        for (int source = 0; source < supply.Length; source++)
        {
            LetLaterTiesWin((column + source) % supply.Length);
            ScanRow(source);
        }

        for (int destination = 0; destination < demand.Length; destination++)
        {
            if (int.CreateTruncating(scan.Sources[destination]) is >= 0 and int source)
            {
                Add(SourceNode(source), DestinationNode(destination), Cost(source, destination));
            }
        }

        return shortlist.Count > before;
    }

    /// <summary>
    /// Equal costs are common, and were ties always to go to the first row, the shortlist would crowd there.
    /// So each column, at a row of its own, lets the next tie win.
    /// </summary>
    private void LetLaterTiesWin(int firstColumn)
    {
        for (int column = firstColumn; column < demand.Length; column += supply.Length)
        {
            scan.Leasts[column] = T.Min(scan.Leasts[column] + T.One, T.Zero);
        }
    }

    private void ScanRow(int source)
    {
        T price = Price(SourceNode(source));
        if (price < T.Zero)
        {
            Add(SourceNode(source), Root, T.Zero);
        }

        ReadOnlySpan<T> costs = costRow(source, 0, rowBuffer);

        // Pieces are whole vectors, of any width.
        int pieceLength = Math.Max(32, ((demand.Length / PiecesPerRow) + 16) & -16);
        for (int start = 0; start < demand.Length; start += pieceLength)
        {
            int end = Math.Min(start + pieceLength, demand.Length);
            T least = scan.Piece(source, price, costs, start, end);
            if (least < T.Zero)
            {
                // Among ties, take the first from a random column on.
                int middle = random.Between(start, end - 1);
                int after = scan.Slacks.AsSpan(middle..end).IndexOf(least);
                int destination = after >= 0 ? middle + after : start + scan.Slacks.AsSpan(start..middle).IndexOf(least);
                Add(SourceNode(source), DestinationNode(destination), costs[destination]);
            }
        }
    }

    /// <summary>Adds a lane at a random place. In order, a source's lanes would turn negative together, and most blocks would hold none.</summary>
    private void Add(int sourceNode, int destinationNode, T cost)
    {
        shortlist.Add(hubsAreSources ? new(sourceNode, destinationNode, cost) : new(destinationNode, sourceNode, cost));
        int place = random.Between(0, shortlist.Count - 1);
        (shortlist[place], shortlist[^1]) = (shortlist[^1], shortlist[place]);
    }

    private TransportOptimum? ReadOptimum()
    {
        List<Flow> flows = new(supply.Length + demand.Length);
        var sourcePrices = new Int128[supply.Length];
        for (int source = 0; source < supply.Length; source++)
        {
            int node = SourceNode(source);
            sourcePrices[source] = Int128.CreateTruncating(Price(node));
            if (tree.Quantity(node) > 0)
            {
                if (tree.Parent(node) == Root)
                {
                    return null;
                }

                flows.Add(new Flow(source, tree.Parent(node) - DestinationNode(0), tree.Quantity(node)));
            }
        }

        var destinationPrices = new Int128[demand.Length];
        for (int destination = 0; destination < demand.Length; destination++)
        {
            int node = DestinationNode(destination);
            destinationPrices[destination] = Int128.CreateTruncating(demand[destination] > 0 ? Price(node) : CheapestOffer(destination));
            if (demand[destination] > 0)
            {
                flows.Add(new Flow(tree.Parent(node) - SourceNode(0), destination, tree.Quantity(node)));
            }
        }

        return new TransportOptimum([.. flows], sourcePrices, destinationPrices);
    }

    /// <summary>The highest price that leaves no lane into a destination negative; 0 if all are closed.</summary>
    private T CheapestOffer(int destination)
    {
        T least = Limits<T>.Far;
        for (int source = 0; source < supply.Length; source++)
        {
            least = T.Min(least, T.Min(Cost(source, destination), Limits<T>.Closed) + Price(SourceNode(source)));
        }

        return least < Limits<T>.Far ? least : T.Zero;
    }
}

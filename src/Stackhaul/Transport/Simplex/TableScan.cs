// Few of a full table's lanes ever matter, so the simplex gets only a shortlist of them. Once that has no negative slack, a scan of
// the whole table adds the most negative lanes of each row and column. A scan that adds nothing is the proof of optimality.

using System.Numerics;
using Stackhaul.Generation;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport.Simplex;

internal sealed class TableScan<T>(NetworkSimplex<T> simplex, CostTable<T> table, Hardware hardware, WorkMeter meter)
    where T : struct, IBinaryInteger<T>
{
    private const int PiecesPerRow = 2;

    // A scan that adds a lane for every so many places will not be the last.
    private const int MostPlacesPerLaneOfARichScan = 4;

    // A piece is whole vectors of any width, and long enough to be worth a call.
    private const int WidestVector = 16;
    private const int ShortestPiece = 2 * WidestVector;

    private readonly int sources = table.Sources;
    private readonly int destinations = table.Destinations;
    private readonly int pieceLength = Math.Max(ShortestPiece, ((table.Destinations / PiecesPerRow) + WidestVector) & -WidestVector);
    private readonly RowScan<T> scan = RowScan<T>.For(hardware, table.Sources, table.Destinations);
    private readonly T[] rowBuffer = new T[table.Destinations];
    private readonly SeededRandom random = new(seed: 1);

    /// <summary>Leaves the simplex with an optimum over the whole table.</summary>
    public void Optimise()
    {
        simplex.Optimise();
        for (bool changed = true; changed;)
        {
            int added = ExtendShortlist();
            if (IsFarFromOptimal(added))
            {
                simplex.Improve();
            }
            else
            {
                changed = simplex.Optimise();
            }
        }
    }

    /// <summary>A lane's cost; <see cref="Limits{T}.Closed"/> or more if it is closed.</summary>
    public T Cost(int source, int destination) => table.Row(source, destination, rowBuffer.AsSpan(0, 1))[0];

    /// <summary>
    /// Whether the shortlist is not worth solving to the end. The next scan may then list a lane a second time, which does no harm
    /// unless it has a capacity.
    /// </summary>
    private bool IsFarFromOptimal(int added) => table.Capacity is null && (long)added * MostPlacesPerLaneOfARichScan > simplex.Root;

    /// <summary>Scans the whole table, and says how many lanes with a negative slack it has listed.</summary>
    private int ExtendShortlist()
    {
        int before = simplex.Lanes.Count;
        for (int destination = 0; destination < destinations; destination++)
        {
            scan.Prices[destination] = simplex.Price(sources + destination);
            (scan.Leasts[destination], scan.Sources[destination]) = (T.Zero, -T.One);
        }

        ILookup<int, int>? fullLanes = table.Capacity is null ? null : FullLanes();
        int column = random.Between(0, sources - 1);
        for (int source = 0; source < sources; source++)
        {
            ReadOnlySpan<T> costs = table.Row(source, 0, rowBuffer);
            LetLaterTiesWin((column + source) % sources);
            ScanRow(source, fullLanes?.Contains(source) == true ? Without(fullLanes[source], costs) : costs);
            meter.Add(destinations);
        }

        for (int destination = 0; destination < destinations; destination++)
        {
            if (int.CreateTruncating(scan.Sources[destination]) is >= 0 and int source)
            {
                table.Add(simplex.Lanes, source, destination, Cost(source, destination));
            }
        }

        return simplex.Lanes.Count - before;
    }

    /// <summary>Each source's destinations by full lanes. Their slack may be negative, yet they are listed already.</summary>
    private ILookup<int, int> FullLanes() => Enumerable.Range(0, simplex.Lanes.Count)
        .Where(simplex.Lanes.IsTurned)
        .Select(lane => simplex.Lanes.FlowOn(lane, moved: 0))
        .Where(lane => lane.Destination != simplex.Root)
        .ToLookup(lane => lane.Source, lane => lane.Destination - sources);

    private T[] Without(IEnumerable<int> closed, ReadOnlySpan<T> costs)
    {
        costs.CopyTo(rowBuffer);
        foreach (int destination in closed)
        {
            rowBuffer[destination] = Limits<T>.Closed;
        }

        return rowBuffer;
    }

    /// <summary>
    /// Equal costs are common, and were ties always to go to the first row, the shortlist would crowd there.
    /// So each column, at a row of its own, lets the next tie win.
    /// </summary>
    private void LetLaterTiesWin(int firstColumn)
    {
        for (int column = firstColumn; column < destinations; column += sources)
        {
            scan.Leasts[column] = T.Min(scan.Leasts[column] + T.One, T.Zero);
        }
    }

    private void ScanRow(int source, ReadOnlySpan<T> costs)
    {
        T price = simplex.Price(source);
        if (price < T.Zero && simplex.KeepsStock(source))
        {
            simplex.Lanes.Add(source, simplex.Root, T.Zero);
        }

        for (int start = 0; start < destinations; start += pieceLength)
        {
            int end = Math.Min(start + pieceLength, destinations);
            T least = scan.Piece(source, price, costs, start, end);
            if (least < T.Zero)
            {
                int destination = AnyColumnWith(least, start, end);
                table.Add(simplex.Lanes, source, destination, costs[destination]);

                // A lane that was listed twice would have twice its capacity.
                if (scan.Sources[destination] == T.CreateTruncating(source))
                {
                    scan.Sources[destination] = -T.One;
                }
            }
        }
    }

    /// <summary>Among ties, the first from a random column on.</summary>
    private int AnyColumnWith(T slack, int start, int end)
    {
        int middle = random.Between(start, end - 1);
        int after = scan.Slacks.AsSpan(middle..end).IndexOf(slack);
        return after >= 0 ? middle + after : start + scan.Slacks.AsSpan(start..middle).IndexOf(slack);
    }
}

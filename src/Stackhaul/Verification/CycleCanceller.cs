// Improves a feasible plan by rerouting goods round cycles of negative weight, until there is none.
// A step from a row to a column uses a lane with room more, at its weight; a step back uses a loaded lane less, and saves its weight.
//
// Invariant: a node's label is at least its parent's plus the step between them, and was once lowered by that step. So any
// cycle of parents has negative weight.
//
// When no step lowers a label, the labels prove that no such cycle exists: the plan is optimal, and optimal plans differ
// only on lanes whose weight is the difference of their labels.

using System.Numerics;

namespace Stackhaul.Verification;

/// <param name="routing">The plan, which is changed in place.</param>
/// <param name="open">Row by row, whether each lane's load may change.</param>
/// <param name="weights">Row by row, each lane's weight.</param>
internal sealed class CycleCanceller<T>(Routing routing, bool[] open, T[] weights)
    where T : IBinaryInteger<T>
{
    private const int None = -1;

    // Each round moves loads down to a 64th of the last round's.
    private const int BitsPerRound = 6;

    private readonly int columns = routing.Into.Length;
    private readonly T[] rowLabels = new T[routing.Rows];
    private readonly T[] columnLabels = new T[routing.Into.Length];
    private readonly int[] rowParents = [.. Enumerable.Repeat(None, routing.Rows)];
    private readonly int[] columnParents = [.. Enumerable.Repeat(None, routing.Into.Length)];

    // The nodes whose steps have not been tried since their labels fell.
    private readonly bool[] loweredRows = [.. Enumerable.Repeat(true, routing.Rows)];
    private readonly bool[] loweredColumns = new bool[routing.Into.Length];

    /// <summary>Makes the plan optimal, and closes the lanes on which all optimal plans agree. Returns whether the plan changed.</summary>
    public bool Optimise(CancellationToken cancellation)
    {
        BigInteger largest = routing.Into.SelectMany(loads => loads.Values).DefaultIfEmpty().Max();
        bool changed = false;

        // Large loads move first, so that huge amounts are never shifted a few units at a time.
        for (int bits = (int)largest.GetBitLength() / BitsPerRound * BitsPerRound; bits >= 0; bits -= BitsPerRound)
        {
            BigInteger least = BigInteger.One << bits;
            Array.Fill(loweredColumns, true);
            if (routing.Capacities.Count > 0)
            {
                Array.Fill(loweredRows, true);
            }

            StepBack(least);
            while (StepForward(least, cancellation))
            {
                StepBack(least);
                changed |= CancelCycles();
            }
        }

        for (int lane = 0; lane < open.Length; lane++)
        {
            open[lane] &= T.IsZero(Slack(lane / columns, lane % columns));
        }

        return changed;
    }

    /// <summary>
    /// How far a lane's weight is above the difference of its labels. Once optimal, a lane is empty above 0, and full below.
    /// </summary>
    public T Slack(int row, int column) => rowLabels[row] + weights[(row * columns) + column] - columnLabels[column];

    private bool StepForward(BigInteger least, CancellationToken cancellation)
    {
        bool any = false;
        for (int row = 0; row < rowLabels.Length; row++)
        {
            if (!loweredRows[row])
            {
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            (loweredRows[row], any) = (false, true);
            for (int column = 0, lane = row * columns; column < columns; column++, lane++)
            {
                if (open[lane] && rowLabels[row] + weights[lane] < columnLabels[column] && !(routing.Room(row, column) < least))
                {
                    (columnLabels[column], columnParents[column], loweredColumns[column]) = (rowLabels[row] + weights[lane], row, true);
                }
            }
        }

        return any;
    }

    private void StepBack(BigInteger least)
    {
        for (int column = 0; column < columns; column++)
        {
            if (!loweredColumns[column])
            {
                continue;
            }

            loweredColumns[column] = false;
            foreach ((int row, BigInteger goods) in routing.Into[column])
            {
                int lane = (row * columns) + column;
                T offer = columnLabels[column] - weights[lane];
                if (offer < rowLabels[row] && goods >= least && open[lane])
                {
                    (rowLabels[row], rowParents[row], loweredRows[row]) = (offer, column, true);
                }
            }
        }
    }

    private bool CancelCycles()
    {
        bool any = false;
        int[] reachedFrom = [.. Enumerable.Repeat(None, rowLabels.Length)];
        for (int start = 0; start < reachedFrom.Length; start++)
        {
            int row = start;
            for (; row != None && reachedFrom[row] == None; row = RowBefore(row))
            {
                reachedFrom[row] = start;
            }

            if (row != None && reachedFrom[row] == start)
            {
                Cancel(row);
                any = true;
            }
        }

        return any;
    }

    private int RowBefore(int row) => rowParents[row] == None ? None : columnParents[rowParents[row]];

    private void Cancel(int first)
    {
        List<int> cycle = [first];
        while (RowBefore(cycle[^1]) != first)
        {
            cycle.Add(RowBefore(cycle[^1]));
        }

        (int Losing, int Column, int Gaining)[] moves = [.. cycle.Select(row => (row, rowParents[row], RowBefore(row)))];
        BigInteger goods = moves.Min(move => routing.Into[move.Column][move.Losing]);
        goods = moves.Min(move => routing.Room(move.Gaining, move.Column)) is { } room && room < goods ? room : goods;
        foreach ((int losing, int column, int gaining) in moves)
        {
            routing.Add(losing, column, -goods);
            routing.Add(gaining, column, goods);
            (rowParents[losing], columnParents[column]) = (None, None);
        }
    }
}

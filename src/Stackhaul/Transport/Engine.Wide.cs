// A repair for far more columns than rows, which searches among the rows alone.
//
// Every column goes at once to its cheapest row, so some rows send more than they have. The cheapest way for row i to hand a column
// over to row h is one number, the least difference in cost among i's columns. A shortest path on that small table leads from an
// overdrawn row to one with goods to spare, and the rows that it reaches raise their prices. Columns' prices follow at the end.

using System.Diagnostics;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

internal sealed partial class Engine<T>
{
    // A step here does more for each entry than a plain scan does for a lane.
    private const long WorkPerWideStep = 8;

    private int rowStride;
    private T[] costsByColumn = [];
    private T[] handOvers = [];

    // The rows' prices with their signs turned, as the vector loops subtract; padded, like the distances.
    private T[] rebates = [];
    private T[] rebateDistances = [];
    private ulong[] knownHandOvers = [];
    private ulong[] nearRows = [];
    private ulong[] recostedColumns = [];

    public bool IsWide { get; private set; }

    /// <summary>Chooses this repair for good. Call it before <see cref="Restart"/>, on an engine without limits.</summary>
    public void SearchAmongRows()
    {
        Debug.Assert(!HasLimits, "A limited lane cannot take a whole column.");
        (IsWide, rowStride) = (true, (Rows + loops.BlockSize - 1) / loops.BlockSize * loops.BlockSize);
        (costsByColumn, handOvers) = (new T[Columns * rowStride], new T[Rows * rowStride]);
        Array.Fill(costsByColumn, Limits<T>.Closed);
        (rebates, rebateDistances) = (new T[rowStride], new T[rowStride]);
        (knownHandOvers, nearRows) = (new ulong[seenRows.Length], new ulong[seenRows.Length]);
        loops.PrepareMask(rowStride);
        recostedColumns = new ulong[seenColumns.Length];
    }

    /// <summary>In a wide engine, gives a lane any cost, in a trial too. The next repair restores the invariant.</summary>
    public void Recost(int row, int column, T cost)
    {
        int lane = (row * Stride) + column;
        if (inTrial)
        {
            raisedLanes.Add((lane, costs[lane]));
        }

        if (cost < costs[lane] || units[lane] != 0)
        {
            recostedColumns.Add(column);
        }

        costs[lane] = costsByColumn[(column * rowStride) + row] = cost;
    }

    /// <summary>In a wide engine, a column's cost plus price at two rows, and the least at any other.</summary>
    public (T First, T Second, T Others) Offers(int column, int first, int second) => (
        costsByColumn[(column * rowStride) + first] - rebates[first],
        costsByColumn[(column * rowStride) + second] - rebates[second],
        loops.CheapestBut(costsByColumn, column * rowStride, rebates, first, second));

    private void MirrorRow(int row)
    {
        for (int column = 0; column < Columns; column++)
        {
            costsByColumn[(column * rowStride) + row] = costs[(row * Stride) + column];
        }
    }

    private void MirrorPrices()
    {
        for (int row = 0; row < Rows; row++)
        {
            rebates[row] = -rowPrices[row];
        }
    }

    private bool RepairAmongRows(Int128 cutoff)
    {
        while (true)
        {
            KeepPricesInReach();
            MirrorPrices();
            if (!ServeColumns())
            {
                return false;
            }

            bool mayBeatCutoff = EvenOutRows(cutoff);
            FollowRowPrices();
            if (!mayBeatCutoff || drift <= Limits<T>.Reach)
            {
                return mayBeatCutoff;
            }
        }
    }

    /// <summary>Gives each column that has changed or waits its lowest price, and all its goods; false if one has no open lane.</summary>
    private bool ServeColumns()
    {
        bool allServed = true;
        for (int word = 0; word < recostedColumns.Length; word++)
        {
            recostedColumns[word] |= waitingColumns[word];
        }

        foreach (int column in recostedColumns.Members())
        {
            meter.Add(rowStride * WorkPerWideStep);
            allServed &= Serve(column);
        }

        Array.Clear(recostedColumns);
        return allServed;
    }

    private bool Serve(int column)
    {
        int start = column * rowStride;
        T price = loops.Cheapest(costsByColumn, start, rebates);
        bool isOpen = price < Limits<T>.Far;
        if (isOpen)
        {
            Value += Times(price - columnPrices[column], demand[column]);
            (columnPrices[column], drift) = (price, T.Max(drift, T.Abs(price)));
        }

        int taker = -1;
        foreach (int row in loadedRows[column].Members())
        {
            if (Slack(row, column) == T.Zero)
            {
                taker = row;
            }
            else
            {
                Ship(row, column, -Units(row, column));
            }
        }

        if (isOpen && unmet[column] > 0)
        {
            for (int row = 0; taker < 0; row++)
            {
                taker = costsByColumn[start + row] - rebates[row] == price ? row : -1;
            }

            Ship(taker, column, unmet[column]);
        }

        return isOpen;
    }

    /// <summary>Moves goods until no row is overdrawn or the prices need recentring; false once no plan can beat the cutoff.</summary>
    private bool EvenOutRows(Int128 cutoff)
    {
        long overdrawn = 0;
        foreach (int row in sendingRows.Members())
        {
            overdrawn += unsent[row];
        }

        Array.Clear(knownHandOvers);
        while (overdrawn > 0 && Value < cutoff && drift <= Limits<T>.Reach)
        {
            meter.Add(handOvers.Length * WorkPerWideStep);
            int taker = FindTaker(out T length);
            if (taker < 0)
            {
                return false;
            }

            int steps = TraceHandOvers(taker, out long amount);
            if (length != T.Zero)
            {
                loops.LowerPrices(rebates, rebateDistances, length);
                (Value, drift) = (Value + Times(length, overdrawn), drift + length);
            }

            HandOver(steps, amount);
            overdrawn -= amount;
        }

        return Value < cutoff;
    }

    private void FollowRowPrices()
    {
        for (int row = 0; row < Rows; row++)
        {
            if (rowPrices[row] != -rebates[row])
            {
                T price = rowPrices[row] = -rebates[row];
                ReadOnlySpan<T> own = Costs(row);
                foreach (int column in LoadedColumns(row).Members())
                {
                    columnPrices[column] = own[column] + price;
                }
            }
        }
    }
}

// Sends the unsent goods by successive shortest paths.
//
// A search (Engine.Search.cs) starts from every row with goods to send and ends at the nearest column that waits for some. Each
// place nearer than the goal then has its price lowered by the difference. A column is never further than a row plus the slack
// between them, so no slack turns negative, and the path's own lanes fall to zero slack.

using System.Runtime.CompilerServices;
using Stackhaul.Scaling;

namespace Stackhaul.Transport;

internal sealed partial class Engine<T>
{
    private const int ByScan = -2;
    private const int Origin = -1;

    private readonly T[] distances;
    private readonly ReachedRow<T>[] reached;
    private readonly int[] reachedOrder;
    private readonly int[] rowCameFrom;
    private readonly int[] columnCameFrom;
    private readonly ulong[] seenRows;
    private readonly ulong[] seenColumns;
    private readonly ulong[] nearColumns;
    private readonly int[] path;
    private int reachedCount;

    /// <summary>Completes the plan at least cost, unless that proves to be <paramref name="cutoff"/> or more.</summary>
    /// <returns>False if no complete plan costs less than the cutoff.</returns>
    public bool Repair(Int128 cutoff)
    {
        bool beatsCutoff = HasLimits ? RepairWithinLimits(cutoff) : IsWide ? RepairAmongRows(cutoff) : RepairWithoutLimits(cutoff);
        AssertInvariant();
        return beatsCutoff;
    }

    private bool FitsInOneWord => seenRows.Length + seenColumns.Length == 2;

    private bool RepairWithoutLimits(Int128 cutoff)
    {
        KeepPricesInReach();
        while (totalUnsent > 0)
        {
            if (Value >= cutoff)
            {
                return false;
            }

            meter.Add(costs.Length);
            int goal = FitsInOneWord ? SearchInOneWord(out T length) : Search(out length);
            if (goal < 0)
            {
                return false;
            }

            int steps = Trace(goal);
            if (length != T.Zero)
            {
                MovePrices(length);
            }

            Augment(steps);
            KeepPricesInReach();
        }

        return Value < cutoff;
    }

    /// <summary>Writes the path backwards, as column, row, column and so on to a sending row, and returns its length.</summary>
    private int Trace(int column)
    {
        int steps = 0;
        while (column != Origin)
        {
            int row = RowBefore(column);
            (path[steps], path[steps + 1]) = (column, row);
            steps += 2;
            column = rowCameFrom[row];
        }

        return steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowBefore(int column)
    {
        if (columnCameFrom[column] != ByScan)
        {
            return columnCameFrom[column];
        }

        // The scan kept no names. The first row that explains the distance was reached before the column was.
        T sum = distances[column] + columnPrices[column];
        int position = 0;
        while (reached[position].Offer + costsWithRoom[reached[position].Start + column] != sum)
        {
            position++;
        }

        return reachedOrder[position];
    }

    private void MovePrices(T length)
    {
        loops.LowerPrices(columnPrices, distances, length);
        for (int position = 0; position < reachedCount; position++)
        {
            rowPrices[reachedOrder[position]] = reached[position].Offer - length;
        }

        Value += Times(length, totalUnsent);
        drift += length;
    }

    private void Augment(int steps)
    {
        (int goal, int origin) = (path[0], path[steps - 1]);
        long amount = Math.Min(unmet[goal], unsent[origin]);
        for (int step = 2; step < steps; step += 2)
        {
            amount = Math.Min(amount, Units(path[step - 1], path[step]));
        }

        Load(path[1], goal, amount);
        for (int step = 2; step < steps; step += 2)
        {
            Load(path[step - 1], path[step], -amount);
            Load(path[step + 1], path[step], amount);
        }

        Account(origin, goal, amount);
    }

    private void KeepPricesInReach()
    {
        if (drift > Limits<T>.Reach)
        {
            Recentre();
        }
    }

    /// <summary>Over many repairs, prices can drift away and apart. Brings them back before they overflow.</summary>
    private void Recentre()
    {
        (T lowest, T highest) = (rowPrices[0], rowPrices[0]);
        for (int place = 0; place < Rows + Columns; place++)
        {
            T price = place < Rows ? rowPrices[place] : columnPrices[place - Rows];
            (lowest, highest) = (T.Min(lowest, price), T.Max(highest, price));
        }

        if (highest - lowest > Limits<T>.Reach >> 1)
        {
            Restart();
            return;
        }

        for (int place = 0; place < Rows + Columns; place++)
        {
            (place < Rows ? ref rowPrices[place] : ref columnPrices[place - Rows]) -= highest;
        }

        drift = highest - lowest;
    }
}

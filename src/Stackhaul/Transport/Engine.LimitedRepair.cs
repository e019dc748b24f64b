// Successive shortest paths where lanes have limits.
//
// Two things are new. A full lane can only be walked backwards, and at a price: minus its slack. So rows have distances of their own,
// and wait their turn as columns do. And goods may be in excess at a column or missing at a row, so a path may start or end at either.

using System.Numerics;
using System.Runtime.CompilerServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

internal sealed partial class Engine<T>
{
    // The rows that the search has met at the far end of a full lane, and how far away they are.
    private ulong[] pendingRows = [];
    private T[] rowDistances = [];

    private bool RepairWithinLimits(Int128 cutoff)
    {
        if (valueIsStale)
        {
            (Value, valueIsStale) = (ValueAfresh(), false);
        }

        KeepPricesInReach();
        while (totalUnsent > 0 && Value < cutoff)
        {
            meter.Add(costs.Length);
            if (SearchWithinLimits(out T length) is not { } goal)
            {
                return false;
            }

            // The path is traced by the prices that found it.
            (Place origin, long amount) = TraceWithinLimits(goal);
            if (length != T.Zero)
            {
                MovePrices(length);
            }

            AugmentWithinLimits(origin, goal, amount);
            KeepPricesInReach();
        }

        return Value < cutoff;
    }

    /// <summary>Finds the nearest place that lacks goods, and its distance; null if none can be reached.</summary>
    private Place? SearchWithinLimits(out T level)
    {
        level = T.Zero;
        BeginSearch();
        for (int walked = 0, scanned = 0; ; scanned = walked)
        {
            for (; walked < reachedCount; walked++)
            {
                int row = reachedOrder[walked];
                if (unsent[row] < 0)
                {
                    return new Place(row, IsRow: true);
                }

                if (Visit(partLoadedColumns[row], row, level) is >= 0 and int column)
                {
                    return new Place(column, IsRow: false);
                }
            }

            ReadOnlySpan<ReachedRow<T>> unscanned = reached.AsSpan(scanned, walked - scanned);
            T next = loops.Scan(costsWithRoom, unscanned, columnPrices, distances, fresh: false, level, nearColumns);
            if (!nearColumns.HasAnyBut(seenColumns))
            {
                level = T.Min(next, NearestPendingRow());
                if (level >= Limits<T>.Far)
                {
                    return null;
                }

                ReachPendingRows(level);
                if (level == next)
                {
                    loops.Within(distances, level, nearColumns);
                }
            }

            if (Visit(nearColumns, ByScan, level) is >= 0 and int goal)
            {
                return new Place(goal, IsRow: false);
            }
        }
    }

    private void BeginSearch()
    {
        reachedCount = 0;
        distances.AsSpan().Fill(Limits<T>.Closed);
        for (int word = 0; word < seenColumns.Length; word++)
        {
            seenColumns[word] = 0;
        }

        for (int word = 0; word < seenRows.Length; word++)
        {
            (seenRows[word], pendingRows[word]) = (sendingRows[word], 0);
        }

        foreach (int row in sendingRows.Members())
        {
            Reach(row, Origin, T.Zero);
        }

        foreach (int column in overfullColumns.Members())
        {
            distances[column] = T.Zero;
        }

        Visit(overfullColumns, Origin, T.Zero);
    }

    /// <summary>Goes through the unseen ones among some columns to the rows behind them; or returns one that waits for goods.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Visit(ReadOnlySpan<ulong> columns, int from, T level)
    {
        for (int word = 0; word < columns.Length; word++)
        {
            ulong fresh = columns[word] & ~seenColumns[word];
            seenColumns[word] |= fresh;
            if ((fresh & waitingColumns[word]) != 0)
            {
                return Arrive(word, fresh, from);
            }

            for (; fresh != 0; fresh &= fresh - 1)
            {
                PassWithinLimits((word << 6) + BitOperations.TrailingZeroCount(fresh), from, level);
            }
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PassWithinLimits(int column, int from, T level)
    {
        columnCameFrom[column] = from;
        ulong[] seen = seenRows;
        for (int word = 0; word < seen.Length; word++)
        {
            for (ulong rows = unloadableRows.All[(column * seen.Length) + word] & ~seen[word]; rows != 0; rows &= rows - 1)
            {
                int row = (word << 6) + BitOperations.TrailingZeroCount(rows);
                T distance = level - Slack(row, column);
                if (distance == level)
                {
                    seen[word] |= 1UL << row;
                    Reach(row, column, level);
                }
                else if ((pendingRows[word] & (1UL << row)) == 0 || distance < rowDistances[row])
                {
                    pendingRows[word] |= 1UL << row;
                    (rowDistances[row], rowCameFrom[row]) = (distance, column);
                }
            }
        }
    }

    private T NearestPendingRow()
    {
        T nearest = Limits<T>.Far;
        for (int word = 0; word < pendingRows.Length; word++)
        {
            for (ulong rows = pendingRows[word] &= ~seenRows[word]; rows != 0; rows &= rows - 1)
            {
                nearest = T.Min(nearest, rowDistances[(word << 6) + BitOperations.TrailingZeroCount(rows)]);
            }
        }

        return nearest;
    }

    private void ReachPendingRows(T level)
    {
        foreach (int row in pendingRows.Members())
        {
            if (rowDistances[row] == level)
            {
                seenRows.Add(row);
                Reach(row, rowCameFrom[row], level);
            }
        }
    }

    /// <summary>Names the row before each column of the path, and returns where it starts and how much it can carry.</summary>
    private (Place Origin, long Amount) TraceWithinLimits(Place goal)
    {
        long amount = goal.IsRow ? -unsent[goal.Index] : unmet[goal.Index];
        for ((int place, bool isRow) = goal; ; isRow = !isRow)
        {
            int before = isRow ? rowCameFrom[place] : columnCameFrom[place] = RowBefore(place);
            if (before == Origin)
            {
                return (new Place(place, isRow), Math.Min(amount, isRow ? unsent[place] : -unmet[place]));
            }

            int lane = isRow ? (place * Stride) + before : (before * Stride) + place;
            amount = Math.Min(amount, isRow ? units[lane] - ranges[lane].Least : ranges[lane].Most - units[lane]);
            place = before;
        }
    }

    private void AugmentWithinLimits(Place origin, Place goal, long amount)
    {
        for (Place place = goal; place != origin;)
        {
            int before = place.IsRow ? rowCameFrom[place.Index] : columnCameFrom[place.Index];
            (int row, int column) = place.IsRow ? (place.Index, before) : (before, place.Index);
            Save(row, column);
            SetUnits(row, column, Units(row, column) + (place.IsRow ? -amount : amount));
            place = new Place(before, !place.IsRow);
        }

        AddGoods(origin, -amount);
        AddGoods(goal, amount);
    }

    private void AddGoods(Place place, long amount)
    {
        if (place.IsRow)
        {
            AddToUnsent(place.Index, amount);
        }
        else
        {
            AddToUnmet(place.Index, -amount);
        }
    }

    private readonly record struct Place(int Index, bool IsRow);
}

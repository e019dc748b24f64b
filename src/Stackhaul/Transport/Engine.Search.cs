// Finds a shortest path from a row with goods to send to a column that waits for some.
//
// A loaded lane can be walked both ways for free, so the search takes a whole group of linked rows at a time, by bit operations,
// and scans costs only to hop to the next group.

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;

namespace Stackhaul.Transport;

internal sealed partial class Engine<T>
{
    /// <summary>Finds the nearest waiting column and its distance; -1 if none can be reached.</summary>
    private int Search(out T level)
    {
        level = T.Zero;
        reachedCount = 0;
        (ulong[] seen, ulong[] near, ulong[] loaded) = (seenColumns, nearColumns, loadedColumns.All);
        for (int word = 0; word < seen.Length; word++)
        {
            seen[word] = 0;
        }

        for (int word = 0; word < seenRows.Length; word++)
        {
            for (ulong rows = seenRows[word] = sendingRows[word]; rows != 0; rows &= rows - 1)
            {
                Reach((word << 6) + BitOperations.TrailingZeroCount(rows), Origin, level);
            }
        }

        for (int walked = 0, scanned = 0; ; scanned = walked)
        {
            for (; walked < reachedCount; walked++)
            {
                int row = reachedOrder[walked];
                for (int word = 0; word < seen.Length; word++)
                {
                    ulong fresh = loaded[(row * seen.Length) + word] & ~seen[word];
                    seen[word] |= fresh;
                    if ((fresh & waitingColumns[word]) != 0)
                    {
                        return Arrive(word, fresh, row);
                    }

                    for (fresh &= sharedColumns[word]; fresh != 0; fresh &= fresh - 1)
                    {
                        Pass((word << 6) + BitOperations.TrailingZeroCount(fresh), row, level);
                    }
                }
            }

            T next = loops.Scan(costs, reached.AsSpan(scanned, walked - scanned), columnPrices, distances, scanned == 0, level, near);
            ulong any = 0;
            for (int word = 0; word < seen.Length; word++)
            {
                any |= near[word] & ~seen[word];
            }

            if (any == 0)
            {
                if (next >= Limits<T>.Far)
                {
                    return -1;
                }

                loops.Within(distances, level = next, near);
            }

            for (int word = 0; word < seen.Length; word++)
            {
                ulong fresh = near[word] & ~seen[word];
                seen[word] |= fresh;
                if ((fresh & waitingColumns[word]) != 0)
                {
                    return Arrive(word, fresh, ByScan);
                }

                for (; fresh != 0; fresh &= fresh - 1)
                {
                    Pass((word << 6) + BitOperations.TrailingZeroCount(fresh), ByScan, level);
                }
            }
        }
    }

    /// <summary>The same search for at most 64 rows and columns, where the sets stay in registers.</summary>
    private int SearchInOneWord(out T length)
    {
        ref ulong columnsOf = ref MemoryMarshal.GetArrayDataReference(loadedColumns.All);
        ref ulong rowsOf = ref MemoryMarshal.GetArrayDataReference(loadedRows.All);
        ref int rowFrom = ref MemoryMarshal.GetArrayDataReference(rowCameFrom);
        ref int columnFrom = ref MemoryMarshal.GetArrayDataReference(columnCameFrom);
        (ulong waiting, ulong columns, ulong rows, ulong unwalked) = (waitingColumns[0], 0, sendingRows[0], sendingRows[0]);
        (int count, int scanned, T level) = (0, 0, T.Zero);
        for (ulong rest = rows; rest != 0; rest &= rest - 1)
        {
            Unsafe.Add(ref rowFrom, BitOperations.TrailingZeroCount(rest)) = Origin;
        }

        while (true)
        {
            int row = ByScan;
            ulong fresh;
            if (unwalked != 0)
            {
                row = BitOperations.TrailingZeroCount(unwalked);
                unwalked &= unwalked - 1;
                reachedOrder[count] = row;
                reached[count++] = new ReachedRow<T>(row * Stride, level + rowPrices[row]);
                fresh = Unsafe.Add(ref columnsOf, row) & ~columns;
            }
            else
            {
                ReadOnlySpan<ReachedRow<T>> unscanned = reached.AsSpan(scanned, count - scanned);
                T next = loops.Scan(costs, unscanned, columnPrices, distances, fresh: scanned == 0, level, nearColumns);
                scanned = count;
                if ((nearColumns[0] & ~columns) == 0)
                {
                    if (next >= Limits<T>.Far)
                    {
                        length = level;
                        return -1;
                    }

                    loops.Within(distances, level = next, nearColumns);
                }

                fresh = nearColumns[0] & ~columns;
            }

            if ((fresh & waiting) != 0)
            {
                (reachedCount, length) = (count, level);
                return Arrive(0, fresh, row);
            }

            columns |= fresh;
            for (fresh &= row == ByScan ? ulong.MaxValue : sharedColumns[0]; fresh != 0; fresh &= fresh - 1)
            {
                int column = BitOperations.TrailingZeroCount(fresh);
                Unsafe.Add(ref columnFrom, column) = row;
                ulong found = Unsafe.Add(ref rowsOf, column) & ~rows;
                (rows, unwalked) = (rows | found, unwalked | found);
                for (; found != 0; found &= found - 1)
                {
                    Unsafe.Add(ref rowFrom, BitOperations.TrailingZeroCount(found)) = column;
                }
            }
        }
    }

    private int Arrive(int word, ulong columns, int from)
    {
        int goal = (word << 6) + BitOperations.TrailingZeroCount(columns & waitingColumns[word]);
        columnCameFrom[goal] = from;
        return goal;
    }

    /// <summary>Goes on from a column to the rows that serve it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(int column, int from, T level)
    {
        columnCameFrom[column] = from;
        ulong[] seen = seenRows;
        for (int word = 0; word < seen.Length; word++)
        {
            ulong fresh = loadedRows.All[(column * seen.Length) + word] & ~seen[word];
            for (seen[word] |= fresh; fresh != 0; fresh &= fresh - 1)
            {
                Reach((word << 6) + BitOperations.TrailingZeroCount(fresh), column, level);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int row, int from, T level)
    {
        rowCameFrom[row] = from;
        reachedOrder[reachedCount] = row;
        reached[reachedCount++] = new ReachedRow<T>(row * Stride, level + rowPrices[row]);
    }
}

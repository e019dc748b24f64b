using System.Diagnostics;
using System.Runtime.CompilerServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

// The plan in hand: the goods on each lane, and the sets that let a search walk it by bit operations.
internal sealed partial class Engine<T>
{
    /// <summary>Takes over the costs, the prices and the plan of another engine for the same problem.</summary>
    public void CopyFrom(Engine<T> other)
    {
        Debug.Assert(!IsWide && !other.IsWide, "A wide engine is not copied.");
        for (int row = 0; row < Rows; row++)
        {
            foreach (int column in LoadedColumns(row).Members())
            {
                units[(row * Stride) + column] = 0;
            }

            foreach (int column in other.LoadedColumns(row).Members())
            {
                units[(row * Stride) + column] = other.Units(row, column);
            }
        }

        Copy(other.costs, costs);
        Copy(other.rowPrices, rowPrices);
        Copy(other.columnPrices, columnPrices);
        Copy(other.unsent, unsent);
        Copy(other.unmet, unmet);
        Copy(other.loadedColumns.All, loadedColumns.All);
        Copy(other.loadedRows.All, loadedRows.All);
        Copy(other.laneCounts, laneCounts);
        Copy(other.sharedColumns, sharedColumns);
        Copy(other.sendingRows, sendingRows);
        Copy(other.waitingColumns, waitingColumns);
        (totalUnsent, drift, Value) = (other.totalUnsent, other.drift, other.Value);
        if (HasLimits || other.HasLimits)
        {
            CopyLimitsFrom(other);
        }
    }

    /// <summary>Replaces a list's contents by the plan, with rows as the sources.</summary>
    public void ListFlows(List<Flow> flows)
    {
        flows.Clear();
        for (int row = 0; row < Rows; row++)
        {
            foreach (int column in LoadedColumns(row).Members())
            {
                flows.Add(new Flow(row, column, Units(row, column)));
            }
        }
    }

    private static void Copy<TItem>(TItem[] from, TItem[] to) => new ReadOnlySpan<TItem>(from).CopyTo(to);

    private void CountUnsent()
    {
        totalUnsent = 0;
        for (int row = 0; row < Rows; row++)
        {
            totalUnsent += unsent[row];
            Mark(sendingRows, row, unsent[row] > 0);
        }

        for (int column = 0; column < Columns; column++)
        {
            Mark(waitingColumns, column, unmet[column] > 0);
        }
    }

    /// <summary>Puts more goods on a lane, or fewer, and keeps count of what its two ends still have to send and to get.</summary>
    private void Ship(int row, int column, long more)
    {
        Load(row, column, more);
        Account(row, column, more);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Account(int row, int column, long sent)
    {
        Mark(sendingRows, row, (unsent[row] -= sent) > 0);
        Mark(waitingColumns, column, (unmet[column] -= sent) > 0);
        totalUnsent -= sent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Load(int row, int column, long more)
    {
        if (inTrial)
        {
            loads.Add(new Flow(row, column, more));
        }

        ref long carried = ref units[(row * Stride) + column];
        long before = carried;
        carried = before + more;
        if (before == 0 || carried == 0)
        {
            loadedColumns.All[(row * loadedColumns.Words) + (column >> 6)] ^= 1UL << column;
            loadedRows.All[(column * loadedRows.Words) + (row >> 6)] ^= 1UL << row;
            Mark(sharedColumns, column, (laneCounts[column] += before == 0 ? 1 : -1) > 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Mark(ulong[] set, int member, bool present)
    {
        ref ulong word = ref set[member >> 6];
        word = (word & ~(1UL << member)) | ((present ? 1UL : 0UL) << member);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Stackhaul.Scaling;

namespace Stackhaul.Transport.Simplex;

/// <summary>
/// A source's costs from a destination on, as many as the buffer holds: in place, or else written to the buffer.
/// A closed lane costs <see cref="Limits{T}.Closed"/> or more.
/// </summary>
internal delegate ReadOnlySpan<T> CostRow<T>(int source, int first, Span<T> buffer);

/// <summary>Hands a table's rows to the simplex. A problem's table may fill most of the memory, so it is read in place where it can be.</summary>
internal static class CostRows<T>
    where T : struct, IBinaryInteger<T>
{
    public static CostRow<T> Of(Instance instance, WorkMeter meter)
    {
        LaneTable costs = instance.Problem.FullCost;
        return instance.ClosesMoreLanes || costs.Index is not null
            ? Of(instance.SourceCount, instance.DestinationCount, instance.Cost, meter)
            : Of(costs, instance.SourceOf, instance.DestinationOf, meter);
    }

    /// <summary>Some rows and columns of a table that is no list. Those below 0 are imaginary, and their lanes are free.</summary>
    public static CostRow<T> Of(LaneTable costs, int[] rows, int[] columns, WorkMeter meter)
    {
        if (costs.Cells is T[] cells && columns.SequenceEqual(Enumerable.Range(0, costs.Columns)))
        {
            int width = costs.Columns;
            return (source, first, buffer) => rows[source] is >= 0 and int row ? cells.AsSpan((row * width) + first, buffer.Length) : Free(buffer);
        }

        return costs.Cells switch
        {
            int[] narrow => Gathered(narrow, costs.Columns, rows, columns),
            long[] wide => Gathered(wide, costs.Columns, rows, columns),
            _ => Of(rows.Length, columns.Length, (source, destination) => Cost(rows[source], columns[destination]), meter),
        };

        Int128? Cost(int row, int column) => (row | column) < 0 ? 0 : costs.IsOpen(row, column) ? costs.Whole<Int128>(row, column) : null;
    }

    /// <summary>Asks for each cost once, and keeps them.</summary>
    public static CostRow<T> Of(int sources, int destinations, LaneCost cost, WorkMeter meter)
    {
        var cells = new T[sources * destinations];
        for (int source = 0, lane = 0; source < sources; source++)
        {
            for (int destination = 0; destination < destinations; destination++)
            {
                cells[lane++] = cost(source, destination) is { } open ? T.CreateTruncating(open) : Limits<T>.Closed;
            }

            meter.Pass(destinations);
        }

        return (source, first, buffer) => cells.AsSpan((source * destinations) + first, buffer.Length);
    }

    private static CostRow<T> Gathered<TCell>(TCell[] cells, int width, int[] rows, int[] columns)
        where TCell : struct, IBinaryInteger<TCell>, IMinMaxValue<TCell> =>
        (source, first, buffer) => rows[source] is >= 0 and int row
            ? Gather<TCell>(cells.AsSpan(row * width, width), columns.AsSpan(first, buffer.Length), buffer)
            : Free(buffer);

    // Every scan runs this for every lane, and the solve may be over before the runtime would optimise it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<T> Gather<TCell>(ReadOnlySpan<TCell> row, ReadOnlySpan<int> columns, Span<T> buffer)
        where TCell : struct, IBinaryInteger<TCell>, IMinMaxValue<TCell>
    {
        T closed = Limits<T>.Closed;
        for (int index = 0; index < columns.Length; index++)
        {
            // The imaginary destination has no column, and is free.
            TCell cell = (uint)columns[index] < (uint)row.Length ? row[columns[index]] : TCell.Zero;
            buffer[index] = cell == TCell.MaxValue ? closed : T.CreateTruncating(cell);
        }

        return buffer;
    }

    private static Span<T> Free(Span<T> buffer)
    {
        buffer.Clear();
        return buffer;
    }
}

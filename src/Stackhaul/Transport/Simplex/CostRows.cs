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
    public static CostRow<T> Of(Instance instance)
    {
        Problem problem = instance.Problem;
        int columns = problem.Cost.Columns;
        if (problem.Follower?.Table.AllOpen == false || problem.Cost.Cells is decimal?[])
        {
            return Of(instance.SourceCount, instance.DestinationCount, instance.Cost);
        }

        if (problem.Cost.Cells is T[] cells && instance.DestinationOf.SequenceEqual(Enumerable.Range(0, columns)))
        {
            return (source, first, buffer) => instance.SourceOf[source] is >= 0 and int row
                ? cells.AsSpan((row * columns) + first, buffer.Length)
                : Free(buffer);
        }

        return problem.Cost.Cells is int[] narrow ? Gathered(instance, narrow) : Gathered(instance, (long[])problem.Cost.Cells);
    }

    /// <summary>Asks for each cost once, and keeps them.</summary>
    public static CostRow<T> Of(int sources, int destinations, LaneCost cost)
    {
        var cells = new T[sources * destinations];
        for (int source = 0, lane = 0; source < sources; source++)
        {
            for (int destination = 0; destination < destinations; destination++)
            {
                cells[lane++] = cost(source, destination) is { } open ? T.CreateTruncating(open) : Limits<T>.Closed;
            }
        }

        return (source, first, buffer) => cells.AsSpan((source * destinations) + first, buffer.Length);
    }

    private static CostRow<T> Gathered<TCell>(Instance instance, TCell[] cells)
        where TCell : struct, IBinaryInteger<TCell>, IMinMaxValue<TCell>
    {
        int columns = instance.Problem.Cost.Columns;
        return (source, first, buffer) => instance.SourceOf[source] is >= 0 and int row
            ? Gather<TCell>(cells.AsSpan(row * columns, columns), instance.DestinationOf.AsSpan(first, buffer.Length), buffer)
            : Free(buffer);
    }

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

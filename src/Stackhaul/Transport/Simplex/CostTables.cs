using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Generation;
using Stackhaul.Model;
using Stackhaul.Scaling;

namespace Stackhaul.Transport.Simplex;

/// <summary>Makes a <see cref="CostTable"/> from each kind of costs.</summary>
internal static class CostTables
{
    // Prices may lie several of the largest costs apart, and must stay within a scan's reach.
    private const int MostExact = CostTable.Reach / 4;
    private const int LargestRough = CostTable.Reach / 16;

    // A lane that is priced out must not take the digits of all the others: the scale suits costs up to so many times a typical one.
    private const int Outlying = 256;
    private const int Samples = 101;

    public static CostTable Of(Instance instance, WorkMeter meter)
    {
        LaneTable costs = instance.Problem.FullCost;
        (int sources, int destinations) = (instance.SourceCount, instance.DestinationCount);
        CostTable table = instance.ClosesMoreLanes || costs.Index is not null
            ? Of(sources, destinations, instance.Cost, (Int128)costs.Largest, meter)
            : Chosen(Of(costs, meter), instance, meter);
        return table with { Capacity = instance.Capacities };
    }

    /// <summary>From a table that is no list.</summary>
    public static CostTable Of(LaneTable costs, WorkMeter meter)
    {
        if (costs.Cells is int[] own && costs.Largest <= MostExact)
        {
            return new CostTable(costs.Rows, costs.Columns, own, (int)costs.Largest);
        }

        Int128? Cost(int row, int column) => costs.IsOpen(row, column) ? costs.Whole<Int128>(row, column) : null;
        if (costs.Largest <= MostExact)
        {
            return Of(costs.Rows, costs.Columns, Cost, (Int128)costs.Largest, meter);
        }

        double scale = ScaleFor(costs.Rows, costs.Columns, Cost, (Int128)costs.Largest);
        int[] cells = GC.AllocateUninitializedArray<int>(costs.Cells.Length);
        for (int first = 0; first < cells.Length; first += costs.Columns)
        {
            Roughen(costs, first, cells.AsSpan(first, costs.Columns), scale);
            meter.Pass(costs.Columns);
        }

        return new CostTable(costs.Rows, costs.Columns, cells, Rough(((double)costs.Largest * scale) + 1)) { Exact = Cost, Scale = scale };
    }

    public static CostTable Of(int sources, int destinations, LaneCost cost, Int128 largest, WorkMeter meter)
    {
        bool isExact = largest <= MostExact;
        double scale = isExact ? 1 : ScaleFor(sources, destinations, cost, largest);
        int[] cells = GC.AllocateUninitializedArray<int>(sources * destinations);
        for (int source = 0, lane = 0; source < sources; source++)
        {
            for (int destination = 0; destination < destinations; destination++)
            {
                cells[lane++] =
                    cost(source, destination) is not { } open ? CostTable.Closed : isExact ? (int)open : Rough((double)open * scale);
            }

            meter.Pass(destinations);
        }

        return new CostTable(sources, destinations, cells, Rough((double)largest * scale)) { Exact = isExact ? null : cost, Scale = scale };
    }

    /// <summary>An instance's rows and columns of its problem's table. Imaginary lanes are free.</summary>
    private static CostTable Chosen(CostTable whole, Instance instance, WorkMeter meter)
    {
        (int[] rows, int[] columns) = (instance.SourceOf, instance.DestinationOf);
        if (rows.SequenceEqual(Enumerable.Range(0, whole.Sources)) && columns.SequenceEqual(Enumerable.Range(0, whole.Destinations)))
        {
            return whole;
        }

        int[] cells = new int[rows.Length * columns.Length];
        for (int source = 0; source < rows.Length && rows[source] != Instance.Imaginary; source++)
        {
            ReadOnlySpan<int> row = whole.Row(rows[source]);
            Span<int> chosen = cells.AsSpan(source * columns.Length, columns.Length);
            for (int destination = 0; destination < columns.Length; destination++)
            {
                chosen[destination] = columns[destination] == Instance.Imaginary ? 0 : row[columns[destination]];
            }

            meter.Pass(columns.Length);
        }

        return whole with { Sources = rows.Length, Destinations = columns.Length, Cells = cells, Exact = whole.Exact is null ? null : instance.Cost };
    }

    /// <summary>The largest scale that keeps all but outlying costs well within the reach.</summary>
    private static double ScaleFor(int sources, int destinations, LaneCost cost, Int128 largest)
    {
        var random = new SeededRandom(seed: 1);
        List<double> sizes = [];
        for (int sample = 0; sample < Samples; sample++)
        {
            if (cost(random.Between(0, sources - 1), random.Between(0, destinations - 1)) is { } open && open != 0)
            {
                sizes.Add(Math.Abs((double)open));
            }
        }

        sizes.Sort();
        double ordinary = sizes.Count == 0 ? (double)largest : Math.Min((double)largest, Outlying * sizes[sizes.Count / 4]);
        return Math.Min(1, LargestRough / ordinary);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Rough(double figure) =>
        figure >= CostTable.Reach ? CostTable.Reach : figure > -CostTable.Reach ? double.ConvertToIntegerNative<int>(figure) : -CostTable.Reach;

    /// <summary>The cells for some floats, each in the lower half of its slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Rough(Vector<double> figures, double scale)
    {
        // A sum with this has no digits after the point, and the whole number in its last bits.
        const double Shift = 3L << 51;
        Vector<double> within =
            Vector.ClampNative(figures * scale, Vector.Create<double>(-CostTable.Reach), Vector.Create<double>(CostTable.Reach));
        Vector<long> closed = Vector.GreaterThan(figures, Vector.Create(double.MaxValue));
        return Vector.ConditionalSelect(closed, Vector.Create<long>(CostTable.Closed), Vector.AsVectorInt64(within + Vector.Create(Shift)));
    }

    private static void Roughen(LaneTable costs, int first, Span<int> row, double scale)
    {
        switch (costs.Cells)
        {
            case int[] narrow:
                Roughen<int>(narrow.AsSpan(first, row.Length), row, scale);
                break;
            case long[] wide:
                Roughen<long>(wide.AsSpan(first, row.Length), row, scale);
                break;
            case double[] floats:
                Roughen(floats.AsSpan(first, row.Length), row, scale * Decimals.PowersOfTen[costs.Places]);
                break;
            case decimal?[] exact:
                Roughen(exact.AsSpan(first, row.Length), row, scale, costs.Places);
                break;
        }
    }

    // These run for every lane, and the solve may be over before the runtime would optimise them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Roughen<T>(ReadOnlySpan<T> figures, Span<int> row, double scale)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        for (int column = 0; column < figures.Length; column++)
        {
            row[column] = figures[column] == T.MaxValue ? CostTable.Closed : Rough(double.CreateTruncating(figures[column]) * scale);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Roughen(ReadOnlySpan<double> figures, Span<int> row, double scale)
    {
        ReadOnlySpan<Vector<double>> halves = MemoryMarshal.Cast<double, Vector<double>>(figures);
        Span<Vector<int>> blocks = MemoryMarshal.Cast<int, Vector<int>>(row);
        for (int block = 0; block < blocks.Length; block++)
        {
            blocks[block] = Vector.Narrow(Rough(halves[2 * block], scale), Rough(halves[(2 * block) + 1], scale));
        }

        for (int column = blocks.Length * Vector<int>.Count; column < figures.Length; column++)
        {
            row[column] = figures[column] > double.MaxValue ? CostTable.Closed : Rough(figures[column] * scale);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Roughen(ReadOnlySpan<decimal?> figures, Span<int> row, double scale, int places)
    {
        for (int column = 0; column < figures.Length; column++)
        {
            row[column] = figures[column] is { } figure ? Rough(Decimals.RoughlyWhole(figure, places) * scale) : CostTable.Closed;
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace Stackhaul.Model;

/// <summary>
/// Makes tables of floats without printing each one. Floats that print short become whole numbers with a count of places. Full-length
/// ones are kept as they are, and only the few that a plan needs are ever turned into decimals.
/// </summary>
internal static class FloatTables
{
    // A float prints with at most 17 digits, and no two decimals of 15 digits are the same float.
    private const int MostDigits = 17;
    private const double LeastAmbiguous = 1e15;
    private const int MostShortPlaces = 12;

    // A smaller table is printed in full, which tells exactly how many places it needs.
    private const int FewestKeptAsFloats = 1024;

    /// <exception cref="ProblemException">A figure is NaN, negative infinity, or too large for a decimal.</exception>
    public static LaneTable Of(ReadOnlySpan<double> cells, int rows, int columns)
    {
        LaneTableBuilder.CheckSize(rows, columns);
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, rows * columns, nameof(cells));
        (double largest, double smallest, int count) = Survey(cells);
        if (PrintedFloat.ToDecimal(largest) is not { } exactLargest || cells.Length < FewestKeptAsFloats)
        {
            return Printed(cells, rows, columns);
        }

        double factor = 1;
        for (int places = 0; places <= MostShortPlaces && largest * factor < LeastAmbiguous; places++, factor *= 10)
        {
            if ((largest * factor < int.MaxValue - 1 ? (Array?)Whole<int>(cells, factor) : Whole<long>(cells, factor)) is { } whole)
            {
                return new LaneTable(rows, columns, whole, places, Decimals.Whole(exactLargest, places), count);
            }
        }

        double[] copy = GC.AllocateUninitializedArray<double>(cells.Length);
        cells.CopyTo(copy);
        int mostPlaces = PlacesFor(smallest);
        return new LaneTable(rows, columns, copy, mostPlaces, Decimals.Whole(exactLargest, mostPlaces), count);
    }

    /// <summary>Enough places for every float that is no nearer to 0 than this one.</summary>
    private static int PlacesFor(double smallest)
    {
        // The logarithm of a float just under a power of ten may round up to it.
        const double Margin = 1e-9;
        return (int)Math.Clamp(MostDigits - 1 - Math.Floor(Math.Log10(smallest) - Margin), 0, Decimals.MostPlaces);
    }

    /// <summary>
    /// The largest size, or NaN or infinity if a figure is no number; the smallest size above 0; and the number of open lanes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Largest, double Smallest, int Count) Survey(ReadOnlySpan<double> cells)
    {
        // The bits of floats without their signs are in the order of their sizes, with NaN last.
        const long SizeBits = long.MaxValue;
        (long closed, long largest, ulong smallest, int count) =
            (BitConverter.DoubleToInt64Bits(double.PositiveInfinity), 0, ulong.MaxValue - 1, cells.Length);
        foreach (double cell in cells)
        {
            long bits = BitConverter.DoubleToInt64Bits(cell), size = bits & SizeBits;
            if (size > largest || (ulong)(size - 1) < smallest)
            {
                count -= bits == closed ? 1 : 0;
                (largest, smallest) = bits == closed
                    ? (largest, smallest)
                    : (Math.Max(largest, size), Math.Min(smallest, (ulong)(size - 1)));
            }
        }

        return (BitConverter.Int64BitsToDouble(largest), BitConverter.UInt64BitsToDouble(smallest + 1), count);
    }

    /// <summary>The figures times a power of ten, or null if that leaves one not whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static T[]? Whole<T>(ReadOnlySpan<double> cells, double factor)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        // Most tables that fail do so in their first cells, which then saves the memory.
        foreach (double cell in cells[..FewestKeptAsFloats])
        {
            if (Math.Round(cell * factor) / factor != cell)
            {
                return null;
            }
        }

        T[] figures = GC.AllocateUninitializedArray<T>(cells.Length);
        for (int position = 0; position < cells.Length; position++)
        {
            double whole = Math.Round(cells[position] * factor);
            if (whole / factor != cells[position])
            {
                return null;
            }

            figures[position] = double.IsPositiveInfinity(whole) ? T.MaxValue : double.ConvertToIntegerNative<T>(whole);
        }

        return figures;
    }

    private static LaneTable Printed(ReadOnlySpan<double> cells, int rows, int columns)
    {
        var figures = new FigureStore(cells.Length);
        for (int position = 0; position < cells.Length; position++)
        {
            double figure = cells[position];
            if (!double.IsPositiveInfinity(figure))
            {
                figures.Set(position, PrintedFloat.ToDecimal(figure) ?? throw new ProblemException(
                    $"The figure in row {(position / columns) + 1}, column {(position % columns) + 1} is {figure}",
                    $"Give a number of at most 28 digits, or positive infinity to close the lane"));
            }
        }

        return new LaneTable(rows, columns, figures, index: null);
    }
}

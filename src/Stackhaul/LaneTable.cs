using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stackhaul.Model;

namespace Stackhaul;

/// <summary>One lane's entry in a <see cref="LaneTable"/>.</summary>
/// <param name="Row">The place that the lane leaves.</param>
/// <param name="Column">The place that it reaches.</param>
/// <param name="Figure">Its cost, time or limit.</param>
public readonly record struct LaneFigure(int Row, int Column, decimal Figure);

/// <summary>
/// A figure for each lane, with a row per source and a column per destination; null closes a lane. Immutable and exact.
/// Ordinary figures take four bytes a lane. <see cref="LaneTableBuilder"/> fills a large table without a second copy, and
/// <see cref="LaneTableBuilder.ForList"/> one that stores only its open lanes.
/// </summary>
public sealed class LaneTable
{
    internal LaneTable(int rows, int columns, FigureStore figures, LaneIndex? index)
    {
        (Rows, Columns, Cells, Places, Index) = (rows, columns, figures.Cells, figures.Places, index);
        (Largest, Count) = figures.Survey();
    }

    /// <summary>A full table of cells that have been surveyed.</summary>
    internal LaneTable(int rows, int columns, Array cells, int places, BigInteger largest, int count) =>
        (Rows, Columns, Cells, Places, Largest, Count) = (rows, columns, cells, places, largest, count);

    /// <summary>The number of rows, one per source.</summary>
    public int Rows { get; }

    /// <summary>The number of columns, one per destination.</summary>
    public int Columns { get; }

    /// <summary>The number of lanes that have a figure.</summary>
    public int Count { get; }

    /// <summary>
    /// The figures row by row: an int[] or long[] of figures × 10^<see cref="Places"/>, in which the type's largest value
    /// closes a lane; a decimal?[]; or a double[] of floats, each meaning what it prints as, rounded to <see cref="Places"/>.
    /// With an <see cref="Index"/>, only those of the lanes that it lists.
    /// </summary>
    internal Array Cells { get; }

    /// <summary>The lanes that <see cref="Cells"/> holds; null if it holds them all.</summary>
    internal LaneIndex? Index { get; }

    /// <summary>The decimal places that make every figure whole.</summary>
    internal int Places { get; }

    /// <summary>No figure × 10^<see cref="Places"/> is further from zero than this.</summary>
    internal BigInteger Largest { get; }

    /// <summary>Whether the table closes no lane.</summary>
    internal bool AllOpen => Count == (long)Rows * Columns;

    /// <summary>A lane's figure, or null if it is closed.</summary>
    public decimal? this[int row, int column] =>
        PositionOf(row, column) is >= 0 and int position ? FigureStore.FigureAt(Cells, position, Places) : null;

    /// <summary>A table written row by row: <c>LaneTable.FromRows([3, 2], [1, null])</c>.</summary>
    /// <exception cref="ProblemException">The rows differ in length.</exception>
    public static LaneTable FromRows(params IReadOnlyList<IReadOnlyList<decimal?>> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        int columns = rows.Count == 0 ? 0 : rows[0]?.Count ?? 0;
        for (int row = 0; row < rows.Count; row++)
        {
            if (rows[row]?.Count != columns)
            {
                throw new ProblemException(
                    $"Row {row + 1} has {rows[row]?.Count ?? 0} figures, and row 1 has {columns}",
                    $"Give each row a figure per destination, with null for a closed lane");
            }
        }

        return FromFunction(rows.Count, columns, (row, column) => rows[row][column]);
    }

    /// <summary>A table whose figures a function gives, by row and column.</summary>
    public static LaneTable FromFunction(int rows, int columns, Func<int, int, decimal?> figure)
    {
        ArgumentNullException.ThrowIfNull(figure);
        return Fill(rows, columns, (builder, row, column) => builder.Set(row, column, figure(row, column)));
    }

    /// <summary>A table of whole figures with every lane open. No figure passes through a decimal.</summary>
    public static LaneTable FromMatrix(int[,] figures)
    {
        ArgumentNullException.ThrowIfNull(figures);
        return Fill(figures.GetLength(0), figures.GetLength(1), (builder, row, column) => builder.Set(row, column, figures[row, column]));
    }

    /// <inheritdoc cref="FromMatrix(int[,])"/>
    public static LaneTable FromMatrix(long[,] figures)
    {
        ArgumentNullException.ThrowIfNull(figures);
        return Fill(figures.GetLength(0), figures.GetLength(1), (builder, row, column) => builder.Set(row, column, figures[row, column]));
    }

    /// <summary>A table with every lane open.</summary>
    public static LaneTable FromMatrix(decimal[,] figures)
    {
        ArgumentNullException.ThrowIfNull(figures);
        return FromFunction(figures.GetLength(0), figures.GetLength(1), (row, column) => figures[row, column]);
    }

    /// <summary>
    /// A table of floats, each taken as the decimal that it prints as, to at most 28 places: 0.1 is exactly a tenth.
    /// Positive infinity closes a lane.
    /// </summary>
    /// <exception cref="ProblemException">A figure is NaN, negative infinity, or too large for a decimal.</exception>
    public static LaneTable FromMatrix(double[,] figures)
    {
        ArgumentNullException.ThrowIfNull(figures);
        ref double first = ref Unsafe.As<byte, double>(ref MemoryMarshal.GetArrayDataReference(figures));
        return FromFloats(MemoryMarshal.CreateReadOnlySpan(ref first, figures.Length), figures.GetLength(0), figures.GetLength(1));
    }

    /// <summary>Whether a lane has a figure.</summary>
    public bool IsOpen(int row, int column) => PositionOf(row, column) is >= 0 and int position && FigureStore.HasFigure(Cells, position);

    /// <summary>The lanes that have a figure, ordered by row and then by column.</summary>
    public IEnumerable<LaneFigure> Figures() => Stored().Select(lane => lane.Entry);

    /// <summary>The same lanes with other figures; null closes one. <c>profit.Select(lane => -lane.Figure)</c> turns the signs.</summary>
    public LaneTable Select(Func<LaneFigure, decimal?> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        var figures = new FigureStore(Cells.Length);
        foreach ((int position, LaneFigure entry) in Stored())
        {
            figures.Set(position, change(entry));
        }

        return new LaneTable(Rows, Columns, figures, Index);
    }

    /// <summary>The same table with one lane's figure changed; null closes the lane.</summary>
    public LaneTable With(int row, int column, decimal? figure)
    {
        LaneTableBuilder copy = CopyTo(Index is null ? new LaneTableBuilder(Rows, Columns) : LaneTableBuilder.ForList(Rows, Columns));
        copy.Set(row, column, figure);
        return copy.Build();
    }

    /// <summary>As <see cref="FromMatrix(double[,])"/>, from the figures row by row. They are copied.</summary>
    internal static LaneTable FromFloats(ReadOnlySpan<double> cells, int rows, int columns) => FloatTables.Of(cells, rows, columns);

    /// <summary>A table of floats with its figures rounded to the nearest, which touches none of them; null for any other table.</summary>
    internal LaneTable? FloatsRoundedTo(int places) => Cells is double[] && places < Places
        ? new LaneTable(Rows, Columns, Cells, places, (Largest / BigInteger.Pow(10, Places - places)) + 1, Count)
        : null;

    /// <summary>The same figures with a cell for every lane, as the searches need them.</summary>
    internal LaneTable InFull() => Index is null ? this : CopyTo(new LaneTableBuilder(Rows, Columns)).Build();

    /// <summary>The table's first rows and columns, which must hold all its figures.</summary>
    internal LaneTable Cropped(int rows, int columns) => CopyTo(LaneTableBuilder.ForList(rows, columns)).Build();

    /// <summary>An open lane's figure × 10^<see cref="Places"/>. The caller has checked that <see cref="Largest"/> fits.</summary>
    internal T Whole<T>(int row, int column)
        where T : IBinaryInteger<T> => WholeAt<T>(Index is null ? (row * Columns) + column : Index.Find(row, column));

    /// <summary>The same, by its position in <see cref="Cells"/>.</summary>
    internal T WholeAt<T>(int position)
        where T : IBinaryInteger<T> => Cells switch
        {
            int[] narrow => T.CreateTruncating(narrow[position]),
            long[] wide => T.CreateTruncating(wide[position]),
            _ => T.CreateTruncating(Decimals.Whole(FigureStore.FigureAt(Cells, position, Places).GetValueOrDefault(), Places)),
        };

    internal static long CellOf(int row, int column, int rows, int columns) =>
        (uint)row >= (uint)rows ? throw new ArgumentOutOfRangeException(nameof(row))
        : (uint)column >= (uint)columns ? throw new ArgumentOutOfRangeException(nameof(column))
        : ((long)row * columns) + column;

    private static LaneTable Fill(int rows, int columns, Action<LaneTableBuilder, int, int> set)
    {
        var builder = new LaneTableBuilder(rows, columns);
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                set(builder, row, column);
            }
        }

        return builder.Build();
    }

    private int PositionOf(int row, int column)
    {
        long cell = CellOf(row, column, Rows, Columns);
        return Index is null ? (int)cell : Index.Find(row, column);
    }

    private IEnumerable<(int Position, LaneFigure Entry)> Stored()
    {
        for (int row = 0, position = 0; row < Rows; row++)
        {
            for (int first = position, end = Index?.RowStarts[row + 1] ?? position + Columns; position < end; position++)
            {
                if (FigureStore.FigureAt(Cells, position, Places) is { } figure)
                {
                    yield return (position, new LaneFigure(row, Index?.Columns[position] ?? position - first, figure));
                }
            }
        }
    }

    private LaneTableBuilder CopyTo(LaneTableBuilder builder)
    {
        foreach ((int row, int column, decimal figure) in Figures())
        {
            builder.Set(row, column, figure);
        }

        return builder;
    }
}

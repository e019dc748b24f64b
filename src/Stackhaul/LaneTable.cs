using System.Numerics;
using Stackhaul.Scaling;

namespace Stackhaul;

/// <summary>
/// A figure for each lane, with a row per source and a column per destination; null closes a lane. Immutable and exact.
/// Ordinary figures take four bytes a lane. <see cref="LaneTableBuilder"/> fills a large table without a second copy.
/// </summary>
public sealed class LaneTable
{
    internal LaneTable(int rows, int columns, Array cells, int places, BigInteger largest, bool allOpen) =>
        (Rows, Columns, Cells, Places, Largest, AllOpen) = (rows, columns, cells, places, largest, allOpen);

    /// <summary>The number of rows, one per source.</summary>
    public int Rows { get; }

    /// <summary>The number of columns, one per destination.</summary>
    public int Columns { get; }

    /// <summary>
    /// The figures row by row: an int[] or long[] of figures × 10^<see cref="Places"/>, in which the type's largest value
    /// closes a lane, or else a decimal?[].
    /// </summary>
    internal Array Cells { get; }

    /// <summary>The decimal places that make every figure whole.</summary>
    internal int Places { get; }

    /// <summary>No figure × 10^<see cref="Places"/> is further from zero than this.</summary>
    internal BigInteger Largest { get; }

    /// <summary>Whether the table closes no lane.</summary>
    internal bool AllOpen { get; }

    /// <summary>A lane's figure, or null if it is closed.</summary>
    public decimal? this[int row, int column] => FigureAt(Cells, IndexOf(row, column, Rows, Columns), Places);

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
                    $"Row {row + 1} has {rows[row]?.Count ?? 0} figures, and row 1 has {columns}. Give each row a figure per destination, with null for a closed lane.");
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

    /// <summary>Whether a lane has a figure.</summary>
    public bool IsOpen(int row, int column) => IsOpenAt(Cells, IndexOf(row, column, Rows, Columns));

    /// <summary>An open lane's figure × 10^<see cref="Places"/>. The caller has checked that <see cref="Largest"/> fits.</summary>
    internal T Whole<T>(int row, int column)
        where T : IBinaryInteger<T>
    {
        int index = (row * Columns) + column;
        return Cells switch
        {
            int[] narrow => T.CreateTruncating(narrow[index]),
            long[] wide => T.CreateTruncating(wide[index]),
            _ => T.CreateTruncating(Decimals.Whole(((decimal?[])Cells)[index].GetValueOrDefault(), Places)),
        };
    }

    internal static int IndexOf(int row, int column, int rows, int columns) =>
        (uint)row >= (uint)rows ? throw new ArgumentOutOfRangeException(nameof(row))
        : (uint)column >= (uint)columns ? throw new ArgumentOutOfRangeException(nameof(column))
        : (row * columns) + column;

    internal static bool IsOpenAt(Array cells, int index) => cells switch
    {
        int[] narrow => narrow[index] != int.MaxValue,
        long[] wide => wide[index] != long.MaxValue,
        _ => ((decimal?[])cells)[index].HasValue,
    };

    internal static decimal? FigureAt(Array cells, int index, int places) => cells switch
    {
        int[] narrow => narrow[index] == int.MaxValue ? null : Decimals.Join(narrow[index], places),
        long[] wide => wide[index] == long.MaxValue ? null : Decimals.Join(wide[index], places),
        _ => ((decimal?[])cells)[index],
    };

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
}

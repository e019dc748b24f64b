using System.Runtime.InteropServices;
using Stackhaul.Model;

namespace Stackhaul;

/// <summary>Fills a <see cref="LaneTable"/> lane by lane, in any order. Every lane starts closed. For one thread, and one table.</summary>
public sealed class LaneTableBuilder
{
    // A listed lane takes twice the memory of a cell, and a full table is much quicker to look a lane up in.
    private const int MostCellsPerListedLane = 4;
    private const int FirstListLength = 16;

    private readonly int rows;
    private readonly int columns;

    // Where each lane of a list is stored; null for a full table.
    private readonly Dictionary<long, int>? positions;
    private readonly List<(int Row, int Column)>? listed;
    private FigureStore? store;

    /// <summary>Starts a table with a row per source and a column per destination.</summary>
    /// <exception cref="ProblemException">The table has more lanes than an array can hold.</exception>
    public LaneTableBuilder(int rows, int columns)
        : this(rows, columns, asList: false)
    {
    }

    private LaneTableBuilder(int rows, int columns, bool asList)
    {
        CheckSize(rows, columns, asList);
        (this.rows, this.columns) = (rows, columns);
        if (asList)
        {
            (positions, listed) = ([], []);
        }

        store = new FigureStore(asList ? FirstListLength : rows * columns);
    }

    private FigureStore Store => store ?? throw new InvalidOperationException("This builder's table is already built.");

    /// <summary>Starts a table of any size, which takes time and memory in proportion to the lanes that are given a figure.</summary>
    public static LaneTableBuilder ForList(int rows, int columns) => new(rows, columns, asList: true);

    /// <summary>Whether a lane has been given a figure.</summary>
    public bool IsOpen(int row, int column) => Find(row, column) is >= 0 and int position && FigureStore.HasFigure(Store.Cells, position);

    /// <summary>Gives a lane a whole figure.</summary>
    public void Set(int row, int column, long figure) => Store.Set(FindOrAdd(row, column), figure);

    /// <summary>Gives a lane a figure, or closes it with null.</summary>
    public void Set(int row, int column, decimal? figure)
    {
        if (figure is not null || Find(row, column) >= 0)
        {
            Store.Set(FindOrAdd(row, column), figure);
        }
    }

    /// <summary>Hands the figures over to a table. The builder cannot be used again.</summary>
    public LaneTable Build()
    {
        FigureStore figures = Store;
        LaneIndex? index = null;
        if (listed is not null && (long)rows * columns <= (long)MostCellsPerListedLane * listed.Count && FitsInAnArray(rows, columns))
        {
            figures.Rearrange(rows * columns, cell => Find(cell / columns, cell % columns));
        }
        else if (listed is not null)
        {
            index = LaneIndex.Of(rows, CollectionsMarshal.AsSpan(listed), out int[] order);
            figures.Rearrange(order.Length, position => order[position]);
        }

        store = null;
        return new LaneTable(rows, columns, figures, index);
    }

    internal static void CheckSize(int rows, int columns, bool asList = false)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        if (!asList && !FitsInAnArray(rows, columns))
        {
            throw new ProblemException($"A table of {rows} × {columns} lanes is too large", $"Split the problem, or merge places");
        }
    }

    // The engines add an imaginary place, and pad their rows to whole vectors.
    private static bool FitsInAnArray(int rows, int columns) => (rows + 1L) * (columns + 32L) <= Array.MaxLength;

    private int Find(int row, int column)
    {
        long cell = LaneTable.CellOf(row, column, rows, columns);
        return positions is null ? (int)cell : positions.GetValueOrDefault(cell, -1);
    }

    private int FindOrAdd(int row, int column)
    {
        long cell = LaneTable.CellOf(row, column, rows, columns);
        return positions is null ? (int)cell : positions.TryGetValue(cell, out int position) ? position : Add(cell, row, column);
    }

    private int Add(long cell, int row, int column)
    {
        int count = listed!.Count;
        if (count == Store.Cells.Length)
        {
            Store.Rearrange(2 * count, position => position < count ? position : -1);
        }

        listed.Add((row, column));
        return positions![cell] = count;
    }
}

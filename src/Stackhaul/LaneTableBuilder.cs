using System.Numerics;
using Stackhaul.Scaling;

namespace Stackhaul;

/// <summary>Fills a <see cref="LaneTable"/> lane by lane, in any order. Every lane starts closed. For one thread, and one table.</summary>
public sealed class LaneTableBuilder
{
    private readonly int rows;
    private readonly int columns;

    // As LaneTable.Cells: the narrowest kind of array that has held every figure so far. Null once built.
    private Array? cells;
    private int places;

    /// <summary>Starts a table with a row per source and a column per destination.</summary>
    /// <exception cref="ProblemException">The table has more lanes than an array can hold.</exception>
    public LaneTableBuilder(int rows, int columns)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        if ((rows + 1L) * (columns + 32L) > Array.MaxLength)
        {
            throw new ProblemException($"A table of {rows} × {columns} lanes is too large. Split the problem, or merge places.");
        }

        (this.rows, this.columns) = (rows, columns);
        int[] narrow = GC.AllocateUninitializedArray<int>(rows * columns);
        narrow.AsSpan().Fill(int.MaxValue);
        cells = narrow;
    }

    private Array Cells => cells ?? throw new InvalidOperationException("This builder's table is already built.");

    /// <summary>Whether a lane has been given a figure.</summary>
    public bool IsOpen(int row, int column) => LaneTable.IsOpenAt(Cells, LaneTable.IndexOf(row, column, rows, columns));

    /// <summary>Gives a lane a whole figure.</summary>
    public void Set(int row, int column, long figure)
    {
        if (places == 0 && cells is int[] narrow && figure is > -int.MaxValue and < int.MaxValue)
        {
            narrow[LaneTable.IndexOf(row, column, rows, columns)] = (int)figure;
        }
        else
        {
            Set(row, column, (decimal?)figure);
        }
    }

    /// <summary>Gives a lane a figure, or closes it with null.</summary>
    public void Set(int row, int column, decimal? figure)
    {
        int index = LaneTable.IndexOf(row, column, rows, columns);
        long whole = figure is { } value ? MakeRoomFor(value) : long.MaxValue;
        switch (Cells)
        {
            case int[] narrow:
                narrow[index] = (int)Math.Min(whole, int.MaxValue);
                break;
            case long[] wide:
                wide[index] = whole;
                break;
            case decimal?[] exact:
                exact[index] = figure;
                break;
        }
    }

    /// <summary>Hands the figures over to a table. The builder cannot be used again.</summary>
    public LaneTable Build()
    {
        (BigInteger largest, bool allOpen) = Survey();
        var table = new LaneTable(rows, columns, Cells, places, largest, allOpen);
        cells = null;
        return table;
    }

    private static (BigInteger Largest, bool AllOpen) Survey<T>(T[] figures)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        T largest = T.Zero;
        foreach (T figure in figures)
        {
            largest = figure == T.MaxValue ? largest : T.Max(largest, T.Abs(figure));
        }

        return (long.CreateTruncating(largest), !figures.AsSpan().Contains(T.MaxValue));
    }

    private static void Multiply<T>(T[] figures, long factor)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        foreach (ref T figure in figures.AsSpan())
        {
            figure = figure == T.MaxValue ? figure : figure * T.CreateTruncating(factor);
        }
    }

    private (BigInteger Largest, bool AllOpen) Survey() => Cells switch
    {
        int[] narrow => Survey(narrow),
        long[] wide => Survey(wide),
        var exact => (
            Decimals.Whole(((decimal?[])exact).Max(figure => Math.Abs(figure.GetValueOrDefault())), places),
            !((decimal?[])exact).Contains(null)),
    };

    /// <summary>Adds decimal places and widens the array as a figure needs. Returns its whole form, if the array holds those.</summary>
    private long MakeRoomFor(decimal figure)
    {
        (Int128 digits, int needed) = Decimals.Split(figure);
        if (needed > places)
        {
            AddPlaces(needed - places);
        }

        for (; needed < places && Int128.Abs(digits) < long.MaxValue; needed++)
        {
            digits *= 10;
        }

        Widen(Int128.Abs(digits));
        return (long)digits;
    }

    private void AddPlaces(int more)
    {
        if (Cells is not decimal?[])
        {
            BigInteger factor = BigInteger.Pow(10, more);
            Widen(Int128.CreateSaturating(Survey().Largest * factor));
            if (cells is int[] narrow)
            {
                Multiply(narrow, long.CreateTruncating(factor));
            }
            else if (cells is long[] wide)
            {
                Multiply(wide, long.CreateTruncating(factor));
            }
        }

        places += more;
    }

    private void Widen(Int128 size)
    {
        if (size >= int.MaxValue && cells is int[] narrow)
        {
            cells = Array.ConvertAll(narrow, figure => figure == int.MaxValue ? long.MaxValue : figure);
        }

        if (size >= long.MaxValue && cells is long[] wide)
        {
            cells = Array.ConvertAll(wide, figure => figure == long.MaxValue ? (decimal?)null : Decimals.Join(figure, places));
        }
    }
}

using System.Numerics;

namespace Stackhaul.Model;

/// <summary>Exact figures by position, in the narrowest kind of array that has held them all. Every position starts empty.</summary>
internal sealed class FigureStore
{
    public FigureStore(int length)
    {
        int[] narrow = GC.AllocateUninitializedArray<int>(length);
        narrow.AsSpan().Fill(int.MaxValue);
        Cells = narrow;
    }

    /// <summary>As <see cref="LaneTable.Cells"/>.</summary>
    public Array Cells { get; private set; }

    public int Places { get; private set; }

    public static bool HasFigure(Array cells, int position) => cells switch
    {
        int[] narrow => narrow[position] != int.MaxValue,
        long[] wide => wide[position] != long.MaxValue,
        double[] floats => !double.IsPositiveInfinity(floats[position]),
        _ => ((decimal?[])cells)[position].HasValue,
    };

    public static decimal? FigureAt(Array cells, int position, int places) => cells switch
    {
        int[] narrow => narrow[position] == int.MaxValue ? null : Decimals.Join(narrow[position], places),
        long[] wide => wide[position] == long.MaxValue ? null : Decimals.Join(wide[position], places),
        double[] floats => PrintedFloat.ToDecimal(floats[position]) is { } printed ? Math.Round(printed, places) : null,
        _ => ((decimal?[])cells)[position],
    };

    public void Set(int position, long figure)
    {
        if (Places == 0 && Cells is int[] narrow && figure is > -int.MaxValue and < int.MaxValue)
        {
            narrow[position] = (int)figure;
        }
        else
        {
            Set(position, (decimal?)figure);
        }
    }

    public void Set(int position, decimal? figure)
    {
        long whole = figure is { } value ? MakeRoomFor(value) : long.MaxValue;
        switch (Cells)
        {
            case int[] narrow:
                narrow[position] = (int)Math.Min(whole, int.MaxValue);
                break;
            case long[] wide:
                wide[position] = whole;
                break;
            case decimal?[] exact:
                exact[position] = figure;
                break;
        }
    }

    /// <summary>Takes a new length, and gives each position the figure of an old one; below 0 means none.</summary>
    public void Rearrange(int length, Func<int, int> oldPosition) => Cells = Cells switch
    {
        int[] narrow => Rearranged(narrow, int.MaxValue, length, oldPosition),
        long[] wide => Rearranged(wide, long.MaxValue, length, oldPosition),
        _ => Rearranged((decimal?[])Cells, null, length, oldPosition),
    };

    /// <summary>The size of the largest figure × 10^<see cref="Places"/>, and the number of figures.</summary>
    public (BigInteger Largest, int Count) Survey() => Cells switch
    {
        int[] narrow => Survey(narrow),
        long[] wide => Survey(wide),
        _ => Survey((decimal?[])Cells, Places),
    };

    private static T[] Rearranged<T>(T[] figures, T none, int length, Func<int, int> oldPosition)
    {
        var moved = new T[length];
        for (int position = 0; position < length; position++)
        {
            moved[position] = oldPosition(position) is >= 0 and int old ? figures[old] : none;
        }

        return moved;
    }

    private static (BigInteger Largest, int Count) Survey<T>(T[] figures)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        (T largest, int count) = (T.Zero, 0);
        foreach (T figure in figures)
        {
            if (figure != T.MaxValue)
            {
                largest = T.Max(largest, T.Abs(figure));
                count++;
            }
        }

        return (long.CreateTruncating(largest), count);
    }

    private static (BigInteger Largest, int Count) Survey(decimal?[] figures, int places) =>
        (Decimals.Whole(figures.Max(figure => Math.Abs(figure.GetValueOrDefault())), places), figures.Count(figure => figure.HasValue));

    private static void Multiply<T>(T[] figures, long factor)
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        foreach (ref T figure in figures.AsSpan())
        {
            figure = figure == T.MaxValue ? figure : figure * T.CreateTruncating(factor);
        }
    }

    /// <summary>Adds decimal places and widens the array as a figure needs. Returns its whole form, if the array holds those.</summary>
    private long MakeRoomFor(decimal figure)
    {
        (Int128 digits, int needed) = Decimals.Split(figure);
        if (needed > Places)
        {
            AddPlaces(needed - Places);
        }

        for (; needed < Places && Int128.Abs(digits) < long.MaxValue; needed++)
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
            if (Cells is int[] narrow)
            {
                Multiply(narrow, long.CreateTruncating(factor));
            }
            else if (Cells is long[] wide)
            {
                Multiply(wide, long.CreateTruncating(factor));
            }
        }

        Places += more;
    }

    private void Widen(Int128 size)
    {
        if (size >= int.MaxValue && Cells is int[] narrow)
        {
            Cells = Array.ConvertAll(narrow, figure => figure == int.MaxValue ? long.MaxValue : figure);
        }

        if (size >= long.MaxValue && Cells is long[] wide)
        {
            Cells = Array.ConvertAll(wide, figure => figure == long.MaxValue ? (decimal?)null : Decimals.Join(figure, Places));
        }
    }
}

// The leftovers that keep their bounds, their total and some conditions, held as a simplex tableau at one corner.
// Each row is a bound or a condition: its value here, plus multiples of the rows that own the columns, which are 0 here.
//
// Invariant: every enforced row is 0 or more, and every multiple is −1, 0 or 1.
//
// Why it holds: the conditions sum the leftovers over two families of nested or disjoint sets, one from each party's basis.
// Such a matrix is totally unimodular, so a pivot never divides, and every corner is a whole leftover. What is decided here
// is therefore true of the whole leftovers, and the number of pivots does not grow with the amounts. Bland's rule ends them.

using System.Numerics;

namespace Stackhaul.Regions;

internal sealed class Polytope
{
    private readonly IReadOnlyList<SetSum> conditions;
    private readonly Effort effort;
    private readonly int sources;
    private readonly int width;

    // The rows: each leftover, then each supply less its leftover, then the conditions.
    private readonly Int128[] values;
    private readonly sbyte[] multiples;
    private readonly bool[] enforced;
    private readonly int[] owners;

    /// <param name="amounts">The bounds and the total.</param>
    /// <param name="conditions">At most two families of sets, as above.</param>
    /// <param name="effort">Pays for each pivot.</param>
    public Polytope(Amounts amounts, IReadOnlyList<SetSum> conditions, Effort effort)
    {
        (this.conditions, this.effort, sources) = (conditions, effort, amounts.Supplies.Length);
        width = sources - 1;
        int rows = (2 * sources) + conditions.Count;
        effort.Spend((long)rows * (sources + 16));
        (values, multiples, enforced, owners) = (new Int128[rows], new sbyte[(long)rows * width], new bool[rows], new int[width]);

        // The first corner leaves everything at the last source.
        for (int source = 0; source < width; source++)
        {
            (owners[source], values[sources + source]) = (source, amounts.Supplies[source]);
            (Row(source)[source], Row(width)[source], Row(sources + source)[source], Row(sources + width)[source]) = (1, -1, -1, 1);
        }

        (values[width], values[sources + width]) = (amounts.TotalLeftover, amounts.Supplies[width] - amounts.TotalLeftover);
        for (int row = 2 * sources; row < rows; row++)
        {
            SetSum condition = conditions[row - (2 * sources)].Without(width, amounts.TotalIsKept);
            values[row] = condition.Constant;
            condition.Signs.AsSpan(0, width).CopyTo(Row(row));
        }

        enforced.AsSpan(0, sources + width).Fill(true);
        for (int row = sources + width; row < rows && !IsEmpty; row++)
        {
            IsEmpty = !Enforce(row);
        }
    }

    public bool IsEmpty { get; }

    /// <summary>The leftover at the present corner.</summary>
    public Int128[] Corner => values[..sources];

    /// <summary>Moves to a corner where a sum, over any sets, is greatest, and returns its value.</summary>
    public Int128 Most(SetSum sum) => Climb(sum, 1);

    public Int128 Least(SetSum sum) => Climb(sum, -1);

    /// <summary>Moves to a corner where the leftovers, each times its rate, add up to the most.</summary>
    public void Maximise(Func<int, Int128> rateOf)
    {
        var gains = new Int128[width];
        for (int source = 0; source < sources; source++)
        {
            Int128 rate = rateOf(source);
            if (rate != 0)
            {
                effort.Spend(width + 16);
                AddRow(gains, source, rate);
            }
        }

        for (int column; (column = FirstColumn(gains)) >= 0;)
        {
            int row = Blocker(column);
            Int128 gain = gains[column];
            AddRow(gains, row, gain);
            gains[column] = -gain;
            Pivot(row, column);
        }
    }

    /// <summary>
    /// The conditions, less each that the bounds, the remaining ones and <paramref name="given"/> imply. The dropped ones stay
    /// dropped, so this is the polytope's last use.
    /// </summary>
    public List<SetSum> Needed(SetSum? given = null)
    {
        var needed = new List<SetSum>();
        for (int row = 2 * sources; row < values.Length; row++)
        {
            Reverse(row);
            bool canBreak = Enforce(row) && (given is null || Most(given) >= 0);
            Reverse(row);
            if (canBreak)
            {
                Enforce(row);
                needed.Add(conditions[row - (2 * sources)]);
            }
        }

        return needed;
    }

    private Span<sbyte> Row(int row) => multiples.AsSpan(row * width, width);

    private Int128 Climb(SetSum sum, int direction)
    {
        Maximise(source => direction * sum.Signs[source]);
        return sum.At(values);
    }

    private void AddRow(Int128[] gains, int row, Int128 factor)
    {
        Span<sbyte> added = Row(row);
        for (int column = 0; column < added.Length; column++)
        {
            if (added[column] != 0)
            {
                gains[column] += added[column] > 0 ? factor : -factor;
            }
        }
    }

    /// <summary>Raises a row to 0 or more and keeps it there, if the enforced rows allow.</summary>
    private bool Enforce(int row)
    {
        while (values[row] < 0)
        {
            int column = FirstColumn<sbyte>(Row(row));
            if (column < 0)
            {
                return false;
            }

            Pivot(Blocker(column), column);
        }

        return enforced[row] = true;
    }

    /// <summary>Stops enforcing a condition, and turns it into the one that whole leftovers keep when they break it.</summary>
    private void Reverse(int row)
    {
        enforced[row] = false;
        if (owners.AsSpan().IndexOf(row) is var column and >= 0)
        {
            Pivot(Blocker(column), column);
        }

        values[row] = -values[row] - 1;
        foreach (ref sbyte multiple in Row(row))
        {
            multiple = (sbyte)-multiple;
        }
    }

    /// <summary>Of the columns that gain, the one with the first owner; or −1.</summary>
    private int FirstColumn<T>(ReadOnlySpan<T> gains)
        where T : INumber<T>
    {
        int first = -1;
        for (int column = 0; column < gains.Length; column++)
        {
            first = gains[column] > T.Zero && (first < 0 || owners[column] < owners[first]) ? column : first;
        }

        return first;
    }

    /// <summary>The first enforced row to reach 0 as a column's owner grows. The bounds see to it that there is one.</summary>
    private int Blocker(int column)
    {
        int blocker = -1;
        for (int row = 0; row < values.Length; row++)
        {
            blocker = multiples[(row * width) + column] < 0 && enforced[row] && (blocker < 0 || values[row] < values[blocker])
                ? row
                : blocker;
        }

        return blocker;
    }

    /// <summary>Gives a column to its blocker, whose multiple there is −1.</summary>
    private void Pivot(int blocker, int column)
    {
        Span<sbyte> pivot = Row(blocker);
        long steps = 4L * values.Length;
        for (int row = 0; row < values.Length; row++)
        {
            int factor = multiples[(row * width) + column];
            if (factor != 0 && row != blocker)
            {
                values[row] += factor > 0 ? values[blocker] : -values[blocker];
                Span<sbyte> changed = Row(row);
                for (int other = 0; other < changed.Length; other++)
                {
                    changed[other] += (sbyte)(factor * pivot[other]);
                }

                changed[column] = (sbyte)-factor;
                steps += width + 4;
            }
        }

        pivot.Clear();
        (pivot[column], values[blocker], owners[column]) = (1, 0, blocker);
        effort.Spend(steps);
    }
}

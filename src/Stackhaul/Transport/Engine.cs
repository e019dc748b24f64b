// Re-solves a balanced transportation problem after its costs change or its lanes close, from the plan it had.
// Rows send and columns receive; the problem is symmetric, so a caller may put its sources on either side.
// A lane's slack is its cost, plus its row's price, minus its column's price.
//
// Invariant: no open lane has negative slack, and every lane that carries goods has zero slack.
//
// Why it holds: a change takes the goods off each lane that it leaves with slack, and resets the price of a row that got cheaper.
// A repair (Engine.Repair.cs) only moves prices as far as keeps every slack at 0 or more, and only loads lanes without slack.
//
// Why it matters: every complete plan costs Value, which the prices fix, plus the slack that its goods pay. So Value is a lower
// bound at every moment, and the optimum as soon as all goods are sent.
//
// Lanes may also have limits, which widen the invariant: see Engine.Limits.cs.

using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

/// <summary>The warm-started engine behind every bound. It allocates nothing once its undo logs have grown.</summary>
internal sealed partial class Engine<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly EngineLoops<T> loops;
    private readonly WorkMeter meter;
    private readonly long[] supply;
    private readonly long[] demand;
    private readonly T[] costs;
    private readonly T[] rowPrices;
    private readonly T[] columnPrices;
    private readonly long[] units;
    private readonly long[] unsent;
    private readonly long[] unmet;

    // The lanes that carry goods, by row and by column; the columns that two or more rows serve; who has goods to send or to get.
    private readonly BitTable loadedColumns;
    private readonly BitTable loadedRows;
    private readonly int[] laneCounts;
    private readonly ulong[] sharedColumns;
    private readonly ulong[] sendingRows;
    private readonly ulong[] waitingColumns;
    private long totalUnsent;

    // No price is much further from zero than this.
    private T drift;

    /// <summary>Takes amounts above zero, and starts with every lane closed. Set the costs, then call <see cref="Restart"/>.</summary>
    public Engine(long[] supply, long[] demand, WorkMeter meter, Hardware hardware)
    {
        this.meter = meter;
        (Rows, Columns) = (supply.Length, demand.Length);
        loops = EngineLoops<T>.For(hardware, Rows, Columns);
        Stride = (Columns + loops.BlockSize - 1) / loops.BlockSize * loops.BlockSize;
        (this.supply, this.demand) = ([.. supply], [.. demand]);
        (unsent, unmet) = ([.. supply], [.. demand]);
        costsWithRoom = costs = new T[Rows * Stride];
        Array.Fill(costs, Limits<T>.Closed);
        units = new long[Rows * Stride];
        (rowPrices, columnPrices) = (new T[Rows], new T[Stride]);
        (savedRowPrices, savedColumnPrices) = (new T[Rows], new T[Stride]);
        (loadedColumns, loadedRows) = (new BitTable(Rows, Stride), new BitTable(Columns, Rows));
        laneCounts = new int[Columns];
        (sharedColumns, waitingColumns) = (new ulong[loadedColumns.Words], new ulong[loadedColumns.Words]);
        (seenColumns, nearColumns) = (new ulong[loadedColumns.Words], new ulong[loadedColumns.Words]);
        (sendingRows, seenRows) = (new ulong[loadedRows.Words], new ulong[loadedRows.Words]);
        (distances, reached, reachedOrder) = (new T[Stride], new ReachedRow<T>[Rows], new int[Rows]);
        (rowCameFrom, columnCameFrom) = (new int[Rows], new int[Columns]);
        path = new int[(2 * Math.Min(Rows, Columns)) + 2];
        CountUnsent();
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The length of a row, padded to whole blocks.</summary>
    public int Stride { get; }

    /// <summary>After any repair, no complete plan costs less; after a successful one, the plan in hand costs this.</summary>
    public Int128 Value { get; private set; }

    public ReadOnlySpan<T> RowPrices => rowPrices;

    public ReadOnlySpan<T> ColumnPrices => columnPrices;

    /// <summary>A row's costs, to be changed at will outside a trial. Then call <see cref="Reprice"/> or <see cref="Restart"/>.</summary>
    public Span<T> Costs(int row) => costs.AsSpan(row * Stride, Stride);

    /// <summary>Sets a row's costs to the sums of two padded rows. Then call <see cref="Reprice"/>.</summary>
    public void SetCosts(int row, ReadOnlySpan<T> plain, ReadOnlySpan<T> extra) => loops.Add(plain[..Stride], extra[..Stride], Costs(row));

    /// <summary>The columns that a row sends to.</summary>
    public ReadOnlySpan<ulong> LoadedColumns(int row) => loadedColumns[row];

    public long Units(int row, int column) => units[(row * Stride) + column];

    /// <summary>A lane's slack; above <see cref="Limits{T}.Far"/> if it is closed, and below zero only if it is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Slack(int row, int column) => costs[(row * Stride) + column] + rowPrices[row] - columnPrices[column];

    /// <summary>Forgets the plan and the prices.</summary>
    public void Restart()
    {
        Array.Clear(rowPrices);
        Array.Clear(columnPrices);
        (Value, drift) = (0, T.Zero);
        if (HasLimits)
        {
            RestartWithinLimits();
            return;
        }

        for (int row = 0; row < Rows; row++)
        {
            foreach (int column in LoadedColumns(row).Members())
            {
                Ship(row, column, -Units(row, column));
            }

            if (IsWide)
            {
                MirrorRow(row);
            }
        }

        RaiseWaitingColumns();
    }

    /// <summary>
    /// Raises the price of each column that waits for goods until one of its lanes has no slack. After many costs have changed,
    /// this one pass does the work of many searches.
    /// </summary>
    public void RaiseWaitingColumns()
    {
        FindLeastSlacks();
        foreach (int column in waitingColumns.Members())
        {
            RaiseByLeastSlack(column);
        }
    }

    /// <summary>Closes a lane, and takes its goods back.</summary>
    public void Close(int row, int column) => Raise(row, column, Limits<T>.Closed);

    /// <summary>Makes a lane dearer, and takes back the goods that then pay slack.</summary>
    public void Raise(int row, int column, T cost)
    {
        int lane = (row * Stride) + column;
        Debug.Assert(cost > costs[lane] || cost == Limits<T>.Closed, "The lane gets dearer.");
        if (HasLimits)
        {
            RaiseWithinLimits(row, column, cost);
            return;
        }

        if (IsWide)
        {
            Recost(row, column, cost);
            return;
        }

        if (inTrial)
        {
            raisedLanes.Add((lane, costs[lane]));
        }

        costs[lane] = cost;
        if (units[lane] != 0)
        {
            Ship(row, column, -units[lane]);
        }
    }

    /// <summary>Restores the invariant after a row's costs changed.</summary>
    public void Reprice(int row)
    {
        meter.Pass(Stride);
        if (HasLimits)
        {
            RepriceWithinLimits(row);
            return;
        }

        if (IsWide)
        {
            MirrorRow(row);
        }

        T cheapest = loops.Cheapest(costs, row * Stride, columnPrices);
        if (cheapest < Limits<T>.Far && cheapest != -rowPrices[row])
        {
            Value += Times(cheapest + rowPrices[row], supply[row]);
            rowPrices[row] = -cheapest;
        }

        foreach (int column in LoadedColumns(row).Members())
        {
            if (Slack(row, column) != T.Zero)
            {
                Ship(row, column, -Units(row, column));
            }
        }
    }

    /// <summary>Sets each column's distance to the least slack among its lanes that have room.</summary>
    private void FindLeastSlacks()
    {
        for (int row = 0; row < Rows; row++)
        {
            reached[row] = new ReachedRow<T>(row * Stride, rowPrices[row]);
        }

        loops.Scan(costsWithRoom, reached, columnPrices, distances, fresh: true, T.Zero, nearColumns);
    }

    private void RaiseByLeastSlack(int column)
    {
        if (distances[column] < Limits<T>.Far)
        {
            drift = T.Max(drift, T.Abs(columnPrices[column] += distances[column]));
            Value += Times(distances[column], HasLimits ? unmet[column] : demand[column]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Int128 Times(T price, long amount) => typeof(T) == typeof(int) || typeof(T) == typeof(long)
        ? Math.BigMul(long.CreateTruncating(price), amount)
        : Int128.CreateTruncating(price) * amount;
}

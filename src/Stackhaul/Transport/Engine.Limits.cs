// A lower and an upper limit on each lane. An engine that is given none never comes here.
//
// Invariant: a lane with negative slack is full, and a lane with positive slack carries its minimum.
//
// Why it holds: after any change, a lane takes the load that its slack asks for. A row may so send more than it has, or a column
// get more than it needs; a repair (Engine.LimitedRepair.cs) evens those out like any unsent goods.
//
// Why it matters: a complete plan costs Value, plus each lane's slack times the goods that it carries more than in the plan in hand.
// No such term is negative, so Value is still a lower bound.

using System.Diagnostics;
using System.Runtime.CompilerServices;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

internal sealed partial class Engine<T>
{
    private readonly List<SavedLane> savedLanes = [];

    // The costs, with every full lane closed: what the vector loops scan. Without limits, the costs themselves.
    private T[] costsWithRoom;
    private LaneRange[] ranges = [];
    private long[] rowMinimums = [];
    private long[] columnMinimums = [];

    // By row, the lanes strictly between their limits; by column, the lanes above their minimum.
    private BitTable partLoadedColumns;
    private BitTable unloadableRows;
    private ulong[] overdrawnRows = [];
    private ulong[] overfullColumns = [];

    // Room to sort a row's lanes in.
    private T[] margins = [];
    private long[] rooms = [];

    // Once a caller has written over a row's costs, the value can only be worked out afresh.
    private bool valueIsStale;

    public bool HasLimits { get; private set; }

    public bool HasRoom(int row, int column) => !HasLimits || Units(row, column) < Capacity(row, column);

    /// <summary>In an engine with limits, the most that a lane may carry; more than it ever can if it has no limit.</summary>
    public long Capacity(int row, int column) => ranges[(row * Stride) + column].Most;

    /// <summary>Sets the least and the most that a lane may carry. A lane with a minimum must stay open.</summary>
    /// <returns>False, with nothing changed, if the minimums at either end would exceed its amount.</returns>
    public bool SetLimits(int row, int column, long least, long most)
    {
        Debug.Assert(least >= 0 && least <= most, "The limits leave a range.");
        AllowLimits();
        long rise = least - ranges[(row * Stride) + column].Least;
        if (rise > supply[row] - rowMinimums[row] || rise > demand[column] - columnMinimums[column])
        {
            return false;
        }

        Save(row, column);
        SetRange(row, column, new LaneRange(least, Math.Min(most, NeverReached(row, column))));
        Settle(row, column);
        return true;
    }

    /// <summary>Stands for no limit: more than any complete plan puts on the lane, yet finite, so that the lane can be filled.</summary>
    private long NeverReached(int row, int column) => Math.Min(supply[row], demand[column]) + 1;

    private void AllowLimits()
    {
        if (HasLimits)
        {
            return;
        }

        Debug.Assert(!inTrial, "The first limit is set outside a trial.");
        (HasLimits, valueIsStale) = (true, true);
        (costsWithRoom, ranges) = (new T[costs.Length], new LaneRange[costs.Length]);
        Array.Fill(costsWithRoom, Limits<T>.Closed);
        (rowMinimums, columnMinimums) = (new long[Rows], new long[Columns]);
        (partLoadedColumns, unloadableRows) = (new BitTable(Rows, Stride), new BitTable(Columns, Rows));
        (overdrawnRows, overfullColumns) = (new ulong[sendingRows.Length], new ulong[waitingColumns.Length]);
        (margins, rooms) = (new T[Columns], new long[Columns]);
        (rowDistances, pendingRows) = (new T[Rows], new ulong[sendingRows.Length]);
        for (int row = 0; row < Rows; row++)
        {
            meter.Pass(Columns);
            for (int column = 0; column < Columns; column++)
            {
                ranges[(row * Stride) + column] = new LaneRange(0, NeverReached(row, column));
                SetUnits(row, column, Units(row, column));
            }
        }
    }

    private void CopyLimitsFrom(Engine<T> other)
    {
        AllowLimits();
        other.AllowLimits();
        Copy(other.costsWithRoom, costsWithRoom);
        Copy(other.ranges, ranges);
        Copy(other.rowMinimums, rowMinimums);
        Copy(other.columnMinimums, columnMinimums);
        Copy(other.partLoadedColumns.All, partLoadedColumns.All);
        Copy(other.unloadableRows.All, unloadableRows.All);
        Copy(other.overdrawnRows, overdrawnRows);
        Copy(other.overfullColumns, overfullColumns);
        valueIsStale = other.valueIsStale;
    }

    private void RestartWithinLimits()
    {
        for (int row = 0; row < Rows; row++)
        {
            meter.Pass(Columns);
            Costs(row).CopyTo(costsWithRoom.AsSpan(row * Stride));
            for (int column = 0; column < Columns; column++)
            {
                LaneRange range = ranges[(row * Stride) + column];
                if (Units(row, column) != 0 || range.Least == range.Most)
                {
                    Save(row, column);
                    Carry(row, column, range.Least);
                }
            }
        }

        FindLeastSlacks();
        for (int column = 0; column < Columns; column++)
        {
            RaiseByLeastSlack(column);
        }

        (Value, valueIsStale) = (ValueAfresh(), false);
    }

    private void RaiseWithinLimits(int row, int column, T cost)
    {
        int lane = (row * Stride) + column;
        Debug.Assert(cost != Limits<T>.Closed || ranges[lane].Least == 0, "A lane with a minimum stays open.");
        Save(row, column);
        T rise = cost - costs[lane];
        costs[lane] = cost;
        if (units[lane] == 0)
        {
            costsWithRoom[lane] = ranges[lane].Most == 0 ? Limits<T>.Closed : cost;
            return;
        }

        Value += Times(rise, units[lane]);
        Settle(row, column);
    }

    private void RepriceWithinLimits(int row)
    {
        valueIsStale = true;
        if (MarginalCost(row) is var margin && margin < Limits<T>.Far)
        {
            rowPrices[row] = -margin;
        }

        for (int column = 0, lane = row * Stride; column < Columns; column++, lane++)
        {
            long wanted = WantedUnits(lane, Slack(row, column));
            if (wanted != units[lane])
            {
                Carry(row, column, wanted);
            }

            costsWithRoom[lane] = wanted < ranges[lane].Most ? costs[lane] : Limits<T>.Closed;
        }
    }

    /// <summary>Cost less column price on the lane that takes a row's last goods, when it fills its cheapest lanes first.</summary>
    private T MarginalCost(int row)
    {
        (T ceiling, int count) = (Limits<T>.Far, 0);
        long rest = supply[row] - rowMinimums[row];
        for (int column = 0, lane = row * Stride; column < Columns; column++, lane++)
        {
            (T margin, long room) = (costs[lane] - columnPrices[column], ranges[lane].Most - ranges[lane].Least);
            if (margin >= ceiling || room == 0)
            {
                continue;
            }

            if (room >= rest || ranges[lane].Most == NeverReached(row, column))
            {
                ceiling = margin;
            }
            else
            {
                (margins[count], rooms[count]) = (margin, room);
                count++;
            }
        }

        margins.AsSpan(0, count).Sort(rooms.AsSpan(0, count));
        for (int position = 0; position < count && margins[position] < ceiling; position++)
        {
            bool isLastLane = position == count - 1 && ceiling == Limits<T>.Far;
            if ((rest -= rooms[position]) <= 0 || isLastLane)
            {
                return margins[position];
            }
        }

        return ceiling;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long WantedUnits(int lane, T slack) =>
        slack > T.Zero ? ranges[lane].Least
        : slack < T.Zero ? ranges[lane].Most
        : Math.Clamp(units[lane], ranges[lane].Least, ranges[lane].Most);

    /// <summary>Gives a lane the load that its slack asks for.</summary>
    private void Settle(int row, int column)
    {
        (int lane, T slack) = ((row * Stride) + column, Slack(row, column));
        long wanted = WantedUnits(lane, slack);
        Value += Times(slack, wanted - units[lane]);
        Carry(row, column, wanted);
    }

    /// <summary>Sets a lane's load, and keeps count of what its two ends then have too much or too little.</summary>
    private void Carry(int row, int column, long load)
    {
        long more = load - Units(row, column);
        SetUnits(row, column, load);
        AddToUnsent(row, -more);
        AddToUnmet(column, -more);
    }

    private void AddToUnsent(int row, long more)
    {
        (long before, long after) = (unsent[row], unsent[row] += more);
        totalUnsent += Math.Max(after, 0) - Math.Max(before, 0);
        Mark(sendingRows, row, after > 0);
        Mark(overdrawnRows, row, after < 0);
    }

    private void AddToUnmet(int column, long more)
    {
        (long before, long after) = (unmet[column], unmet[column] += more);
        totalUnsent += Math.Min(before, 0) - Math.Min(after, 0);
        Mark(waitingColumns, column, after > 0);
        Mark(overfullColumns, column, after < 0);
    }

    private void SetUnits(int row, int column, long load)
    {
        int lane = (row * Stride) + column, inRow = (row * loadedColumns.Words << 6) + column;
        (bool aboveLeast, bool hasRoom) = (load > ranges[lane].Least, load < ranges[lane].Most);
        units[lane] = load;
        costsWithRoom[lane] = hasRoom ? costs[lane] : Limits<T>.Closed;
        Mark(loadedColumns.All, inRow, load > 0);
        Mark(partLoadedColumns.All, inRow, aboveLeast & hasRoom);
        Mark(unloadableRows.All, (column * unloadableRows.Words << 6) + row, aboveLeast);
    }

    private void SetRange(int row, int column, LaneRange range)
    {
        ref LaneRange old = ref ranges[(row * Stride) + column];
        rowMinimums[row] += range.Least - old.Least;
        columnMinimums[column] += range.Least - old.Least;
        old = range;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Save(int row, int column)
    {
        if (inTrial)
        {
            int lane = (row * Stride) + column;
            savedLanes.Add(new SavedLane(row, column, costs[lane], ranges[lane], units[lane]));
        }
    }

    private void Restore(SavedLane lane)
    {
        costs[(lane.Row * Stride) + lane.Column] = lane.Cost;
        SetRange(lane.Row, lane.Column, lane.Range);
        SetUnits(lane.Row, lane.Column, lane.Units);
    }

    private readonly record struct LaneRange(long Least, long Most);

    private readonly record struct SavedLane(int Row, int Column, T Cost, LaneRange Range, long Units);
}

using System.Diagnostics;
using Stackhaul.Scaling;
using Stackhaul.Vectors;

namespace Stackhaul.Transport;

// A trial closes lanes, makes them dearer or changes their limits, and repairs the plan, to see what a branch would cost.
// Then it puts everything back.
internal sealed partial class Engine<T>
{
    private readonly List<Flow> loads = [];
    private readonly List<(int Lane, T Cost)> raisedLanes = [];
    private readonly T[] savedRowPrices;
    private readonly T[] savedColumnPrices;
    private Int128 savedValue;
    private T savedDrift;
    private bool inTrial;

    /// <summary>Remembers the present plan, which must be complete.</summary>
    public void BeginTrial()
    {
        Debug.Assert(totalUnsent == 0 && !inTrial, "A trial starts from a complete plan.");
        Copy(rowPrices, savedRowPrices);
        Copy(columnPrices, savedColumnPrices);
        (savedValue, savedDrift, inTrial) = (Value, drift, true);
        loads.Clear();
        raisedLanes.Clear();
        savedLanes.Clear();
    }

    /// <summary>By how much a row's price has risen since the trial began.</summary>
    public T RiseInTrial(int row) => rowPrices[row] - savedRowPrices[row];

    public void UndoTrial()
    {
        inTrial = false;
        for (int step = loads.Count - 1; step >= 0; step--)
        {
            (int row, int column, long more) = loads[step];
            Load(row, column, -more);
        }

        for (int step = raisedLanes.Count - 1; step >= 0; step--)
        {
            (int lane, T cost) = raisedLanes[step];
            costs[lane] = cost;
            if (IsWide)
            {
                (int row, int column) = Math.DivRem(lane, Stride);
                costsByColumn[(column * rowStride) + row] = cost;
            }
        }

        for (int step = savedLanes.Count - 1; step >= 0; step--)
        {
            Restore(savedLanes[step]);
        }

        if (totalUnsent > 0 || sendingRows.Size() > 0)
        {
            Array.Clear(unsent);
            Array.Clear(unmet);
            Array.Clear(sendingRows);
            Array.Clear(waitingColumns);
            Array.Clear(overdrawnRows);
            Array.Clear(overfullColumns);
        }

        Copy(savedRowPrices, rowPrices);
        Copy(savedColumnPrices, columnPrices);
        (Value, drift, totalUnsent) = (savedValue, savedDrift, 0);
        if (IsWide)
        {
            Array.Clear(recostedColumns);
            MirrorPrices();
        }
    }
}

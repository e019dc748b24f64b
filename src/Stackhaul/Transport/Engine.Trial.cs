namespace Stackhaul.Transport;

// A trial closes lanes and repairs the plan, to see what a branch would cost, and then puts everything back.
internal sealed partial class Engine<T>
{
    private readonly List<Flow> loads = [];
    private readonly List<(int Lane, T Cost)> closedLanes = [];
    private readonly T[] savedRowPrices;
    private readonly T[] savedColumnPrices;
    private Int128 savedValue;
    private T savedDrift;
    private bool inTrial;

    /// <summary>Remembers the present plan, which must be complete.</summary>
    public void BeginTrial()
    {
        Copy(rowPrices, savedRowPrices);
        Copy(columnPrices, savedColumnPrices);
        (savedValue, savedDrift, inTrial) = (Value, drift, true);
        loads.Clear();
        closedLanes.Clear();
    }

    public void UndoTrial()
    {
        inTrial = false;
        for (int step = loads.Count - 1; step >= 0; step--)
        {
            (int row, int column, long more) = loads[step];
            Load(row, column, -more);
        }

        foreach ((int lane, T cost) in closedLanes)
        {
            costs[lane] = cost;
        }

        if (totalUnsent > 0)
        {
            Array.Clear(unsent);
            Array.Clear(unmet);
            Array.Clear(sendingRows);
            Array.Clear(waitingColumns);
        }

        Copy(savedRowPrices, rowPrices);
        Copy(savedColumnPrices, columnPrices);
        (Value, drift, totalUnsent) = (savedValue, savedDrift, 0);
    }
}

using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>The leader's problem, as if it could dictate. Each carrier's bounds change its lanes in it.</summary>
internal sealed class PricedRelaxation<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly PricedLayout layout;
    private readonly List<Flow> flows = [];

    public PricedRelaxation(PricedLayout layout, WorkMeter meter, Hardware hardware)
    {
        this.layout = layout;
        Engine = new Engine<T>(layout.RowAmounts, layout.ColumnAmounts, meter, hardware);
        for (int row = 0; row < Engine.Rows; row++)
        {
            meter.Pass(FollowerWeights.WorkPerLane * Engine.Columns);
            for (int column = 0; column < Engine.Columns; column++)
            {
                AddLane(row, column);
            }
        }

        if (layout.IsWide)
        {
            Engine.SearchAmongRows();
        }

        Engine.Restart();
    }

    public Engine<T> Engine { get; }

    /// <summary>The plan in hand, from sources to destinations; valid until the next call.</summary>
    public ReadOnlySpan<Flow> Plan()
    {
        Engine.ListFlows(flows);
        Span<Flow> plan = CollectionsMarshal.AsSpan(flows);
        foreach (ref Flow flow in plan)
        {
            flow = layout.FromLayout(flow);
        }

        return plan;
    }

    private void AddLane(int row, int column)
    {
        (int source, int destination) = layout.LaneAt(row, column);
        if (!layout.Instance.IsOpen(source, destination))
        {
            return;
        }

        Engine.Costs(row)[column] = layout.Scale.Cost<T>(source, destination);
        if (layout.Instance.HasCapacities && layout.Instance.Capacity(source, destination) is not Instance.Unlimited and long capacity)
        {
            Engine.SetLimits(row, column, 0, capacity);
        }
    }
}

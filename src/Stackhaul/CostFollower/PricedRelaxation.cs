using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>The leader's problem, as if it could dictate, on a changing set of the follower's lanes.</summary>
internal sealed class PricedRelaxation<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly PricedLayout layout;
    private readonly T[] followerLaneCosts;
    private readonly BitTable open;
    private readonly BitTable used;
    private readonly List<Flow> flows = [];

    public PricedRelaxation(PricedLayout layout, WorkMeter meter, Hardware hardware)
    {
        this.layout = layout;
        Engine = new Engine<T>(layout.RowAmounts, layout.ColumnAmounts, meter, hardware);
        followerLaneCosts = new T[layout.Priced * layout.Choosers];
        (open, used) = (new BitTable(layout.Priced, layout.Choosers), new BitTable(layout.Priced, layout.Choosers));
        for (int row = 0; row < Engine.Rows; row++)
        {
            Span<T> costs = Engine.Costs(row);
            for (int column = 0; column < Engine.Columns; column++)
            {
                (int source, int destination) = layout.LaneAt(row, column);
                if (layout.Instance.IsOpen(source, destination))
                {
                    costs[column] = layout.Instance.OpenCost<T>(source, destination);
                    if (destination >= layout.Instance.LeaderCount)
                    {
                        followerLaneCosts[(row * layout.Choosers) + column] = costs[column];
                        open[row].Add(column);
                    }
                }
            }
        }

        Engine.Restart();
    }

    public Engine<T> Engine { get; }

    /// <summary>Opens exactly these of a priced place's lanes.</summary>
    public void SetOpen(int place, ReadOnlySpan<ulong> lanes)
    {
        Span<ulong> before = open[place];
        Span<T> costs = Engine.Costs(place);
        bool differs = false;
        for (int word = 0; word < lanes.Length; word++)
        {
            for (ulong change = before[word] ^ lanes[word]; change != 0; change &= change - 1)
            {
                int chooser = (word << 6) + BitOperations.TrailingZeroCount(change);
                costs[chooser] = lanes.Has(chooser) ? followerLaneCosts[(place * layout.Choosers) + chooser] : Limits<T>.Closed;
                differs = true;
            }

            before[word] = lanes[word];
        }

        if (differs)
        {
            Engine.Reprice(place);
        }
    }

    /// <summary>Notes the lanes that the caller closes in the engine, outside a trial.</summary>
    public void NoteClosed(List<(int Place, int Chooser)> lanes)
    {
        foreach ((int place, int chooser) in lanes)
        {
            open[place].Remove(chooser);
        }
    }

    /// <summary>The follower's lanes of a priced place that carry goods.</summary>
    public ReadOnlySpan<ulong> UsedLanes(int place)
    {
        Span<ulong> lanes = used[place];
        ReadOnlySpan<ulong> loaded = Engine.LoadedColumns(place), allowed = open[place];
        for (int word = 0; word < lanes.Length; word++)
        {
            lanes[word] = loaded[word] & allowed[word];
        }

        return lanes;
    }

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
}

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

/// <summary>The leader's problem on the lanes up to a level, with a node's inequality moved into the costs by a multiplier.</summary>
internal sealed class HallRelaxation<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly Instance instance;
    private readonly LaneOrder order;
    private readonly WorkMeter meter;
    private readonly T[] plainCosts;
    private readonly T[] tolls;
    private readonly ulong[] staleRows;
    private int openLanes;
    private int openLevel;
    private Int128 constantPenalty;
    private bool holdsLevelOptimum;

    public HallRelaxation(Instance instance, LaneOrder order, WorkMeter meter, Hardware hardware)
    {
        (this.instance, this.order, this.meter) = (instance, order, meter);
        Engine = new Engine<T>(instance.Supply, instance.Demand, meter, hardware);
        (plainCosts, tolls) = (new T[Engine.Rows * Engine.Stride], new T[Engine.Stride]);
        staleRows = new ulong[Bits.WordsFor(Engine.Rows)];
        Array.Fill(plainCosts, Limits<T>.Closed);
        for (int source = 0; source < instance.SourceCount; source++)
        {
            meter.Pass(Engine.Stride);
            for (int destination = 0; destination < instance.LeaderCount; destination++)
            {
                if (instance.IsOpen(source, destination))
                {
                    PlainCosts(source)[destination] = instance.OpenCost<T>(source, destination);
                }
            }
        }

        if (instance.HasCapacities)
        {
            SetCapacities();
        }

        OpenUpTo(order.LowestLevel);
        for (int source = 0; source < instance.SourceCount; source++)
        {
            PlainCosts(source).CopyTo(Engine.Costs(source));
        }

        Engine.Restart();
    }

    public Engine<T> Engine { get; }

    /// <summary>After a successful solve, its bound: the plan's cost, plus the multiplier times its excess over the inequality.</summary>
    public Int128 Value => Engine.Value + constantPenalty;

    /// <summary>Solves the problem of a level without any inequality; false if no plan of it costs less than the cutoff.</summary>
    public bool SolveLevel(int level, Int128 cutoff)
    {
        if (StandsAt(level))
        {
            return Value < cutoff;
        }

        OpenUpTo(level);
        foreach (int source in staleRows.Members())
        {
            PlainCosts(source).CopyTo(Engine.Costs(source));
            Engine.Reprice(source);
        }

        Array.Clear(staleRows);
        constantPenalty = 0;
        return holdsLevelOptimum = Engine.Repair(cutoff);
    }

    /// <summary>Moves to a level without a solve, if the plan and the prices in hand are its optimum too; says whether they are.</summary>
    public bool StandsAt(int level)
    {
        int end = order.EndOf(level);
        ReadOnlySpan<(int Source, int Destination)> between = order.Lanes.AsSpan(Math.Min(end, openLanes)..Math.Max(end, openLanes));
        if (!holdsLevelOptimum || ChangesThePlan(between, opening: end > openLanes))
        {
            return false;
        }

        foreach ((int source, int destination) in between)
        {
            T cost = end > openLanes ? instance.OpenCost<T>(source, destination) : Limits<T>.Closed;
            Engine.Costs(source)[destination] = PlainCosts(source)[destination] = cost;
        }

        (openLanes, openLevel) = (end, level);
        return true;
    }

    /// <summary>Solves a node's problem at a multiplier; false if its bound is not below the cutoff.</summary>
    public bool Solve(HallSets sets, T multiplier, Int128 cutoff)
    {
        OpenUpTo(sets.Level);
        Array.Clear(tolls);
        foreach (int destination in sets.Outside.Members())
        {
            tolls[destination] = multiplier;
        }

        foreach (int source in staleRows.Members())
        {
            if (!sets.Suppliers.Has(source))
            {
                PlainCosts(source).CopyTo(Engine.Costs(source));
            }
        }

        foreach (int source in sets.Suppliers.Members())
        {
            Engine.SetCosts(source, PlainCosts(source), tolls);
            staleRows.Add(source);
        }

        RewardLanesIntoGroup(sets, multiplier);
        foreach (int source in staleRows.Members())
        {
            Engine.Reprice(source);
        }

        Engine.RaiseWaitingColumns();
        constantPenalty = Int128.CreateTruncating(multiplier) * sets.Constant;
        return Engine.Repair(cutoff - constantPenalty);
    }

    /// <summary>Starts from another's plan and prices.</summary>
    public void CopyFrom(HallRelaxation<T> other)
    {
        OpenUpTo(other.openLevel);
        Engine.CopyFrom(other.Engine);
        other.staleRows.AsSpan().CopyTo(staleRows);
    }

    private Span<T> PlainCosts(int source) => plainCosts.AsSpan(source * Engine.Stride, Engine.Stride);

    /// <summary>
    /// A lane matters if it opens with negative slack, or closes with goods on it. An engine with limits must reprice for any.
    /// </summary>
    private bool ChangesThePlan(ReadOnlySpan<(int Source, int Destination)> lanes, bool opening)
    {
        foreach ((int source, int destination) in lanes)
        {
            meter.Pass(1);
            bool matters = opening
                ? instance.OpenCost<T>(source, destination) + Engine.RowPrices[source] < Engine.ColumnPrices[destination]
                : Engine.Units(source, destination) > 0;
            if (matters || Engine.HasLimits)
            {
                return true;
            }
        }

        return false;
    }

    private void SetCapacities()
    {
        for (int source = 0; source < instance.SourceCount; source++)
        {
            meter.Pass(Engine.Stride);
            for (int destination = 0; destination < instance.DestinationCount; destination++)
            {
                if (instance.IsOpen(source, destination) && instance.Capacity(source, destination) is long most and not Instance.Unlimited)
                {
                    Engine.SetLimits(source, destination, 0, most);
                }
            }
        }
    }

    /// <summary>Takes the multiplier off the slow lanes that may enter the group, and off the fast ones that do.</summary>
    private void RewardLanesIntoGroup(HallSets sets, T multiplier)
    {
        for (int position = sets.Root; position < openLanes; position++)
        {
            (int source, int destination) = order.Lanes[position];
            if (!sets.Suppliers.Has(source) && !sets.Outside.Has(destination))
            {
                Reward(source, destination, multiplier);
            }
        }

        if (!instance.HasCapacities)
        {
            return;
        }

        foreach (int destination in sets.Group.Members())
        {
            foreach (int source in sets.Fast.LimitedSources(destination).Members())
            {
                if (sets.OuterSources.Has(source))
                {
                    Reward(source, destination, multiplier);
                }
            }
        }
    }

    private void Reward(int source, int destination, T multiplier)
    {
        Engine.Costs(source)[destination] -= multiplier;
        staleRows.Add(source);
    }

    private void OpenUpTo(int level)
    {
        int end = order.EndOf(level);
        for (int position = Math.Min(end, openLanes); position < Math.Max(end, openLanes); position++)
        {
            meter.Pass(1);
            (int source, int destination) = order.Lanes[position];
            PlainCosts(source)[destination] = position < end ? instance.OpenCost<T>(source, destination) : Limits<T>.Closed;
            staleRows.Add(source);
        }

        (openLanes, openLevel) = (end, level);
    }
}

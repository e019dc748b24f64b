// What the follower minimises, as one whole weight per lane, so that one search serves three of the four problems.
//
// A cost follower with optimistic ties minimises its own cost; the search itself then finds the leader's cheapest reply.
// With pessimistic ties it minimises K × its own cost − the leader's cost. Two replies differ by cycles, and K is more than the
// leader's cost can change round one, so the follower's own cost always comes first.
// A time follower with pessimistic ties, at a given level, maximises the leader's cost on the lanes up to that level.

using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>One carrier's weights, chooser by chooser. Shared by all threads, and never changed.</summary>
internal sealed class FollowerWeights<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly int[]? levels;
    private readonly LaneOrder? order;
    private readonly (int Place, int Chooser)[] ordered;

    public FollowerWeights(CarrierLayout layout, TieRule ties, LaneOrder? order, Hardware hardware, WorkMeter meter)
    {
        Instance instance = layout.Whole.Instance;
        (Layout, Priced, Choosers, this.order) = (layout, layout.Priced, layout.Choosers, order);
        Loops = PriceLoops<T>.For(hardware, Priced, (long)instance.SourceCount * instance.DestinationCount);
        Stride = (Priced + Loops.BlockSize - 1) / Loops.BlockSize * Loops.BlockSize;
        Values = new T[Choosers * Stride];
        Array.Fill(Values, Missing);
        (Lanes, Limited) = (new BitTable(Priced, Choosers), new BitTable(Priced, Choosers));
        levels = order is null ? null : new int[Values.Length];
        (LowestLevel, HighestLevel) = order is null ? (0, 0) : (order.LowestLevel, order.Levels.Highest);
        WidestSpread = T.CreateChecked(FollowerWeights.WidestSpread(layout.Whole, ties));
        T priority = T.CreateChecked(FollowerWeights.Priority(layout.Whole, ties));
        for (int chooser = layout.FirstChooser; chooser < Choosers; chooser++)
        {
            meter.Pass(FollowerWeights.WorkPerLane * Priced);
            for (int place = 0; place < Priced; place++)
            {
                AddLane(place, chooser, ties, priority);
            }
        }

        (HasLimits, HasBonuses) = (Limited.All.AsSpan().ContainsAnyExcept(0UL), layout.Whole.Scale.HasBonuses);
        ordered = new (int, int)[order?.Lanes.Length ?? 0];
        for (int position = 0; position < ordered.Length; position++)
        {
            meter.Pass(FollowerWeights.WorkPerLane);
            ordered[position] = layout.CellOf(order!.Lanes[position].Source, order.Lanes[position].Destination);
        }
    }

    /// <summary>The weight of a lane that is not there. No handicap against it asks anything of the prices.</summary>
    public static T Missing => Limits<T>.Far;

    public CarrierLayout Layout { get; }

    public PriceLoops<T> Loops { get; }

    public int Priced { get; }

    public int Choosers { get; }

    public int Stride { get; }

    public T[] Values { get; }

    /// <summary>For each priced place, the choosers that it has a lane to.</summary>
    public BitTable Lanes { get; }

    /// <summary>Those of its lanes whose capacity can bind.</summary>
    public BitTable Limited { get; }

    public bool HasLimits { get; }

    public bool HasBonuses { get; }

    /// <summary>Every best reply has prices that differ by no more than this.</summary>
    public T WidestSpread { get; }

    /// <summary>The levels that a time follower may be held to. A cost follower has just level 0, with all of its lanes.</summary>
    public int LowestLevel { get; }

    public int HighestLevel { get; }

    public bool HasLevels => HighestLevel > 0;

    public T this[int place, int chooser] => Values[(chooser * Stride) + place];

    /// <summary>The lanes above one level, up to and including another, fastest first.</summary>
    public ReadOnlySpan<(int Place, int Chooser)> LanesBetween(int above, int upTo) =>
        order is null ? [] : ordered.AsSpan(order.EndOf(above)..order.EndOf(upTo));

    public int LevelOf(int place, int chooser) => levels is null ? 0 : levels[(chooser * Stride) + place];

    private void AddLane(int place, int chooser, TieRule ties, T priority)
    {
        (int source, int destination) = Layout.LaneAt(place, chooser);
        Instance instance = Layout.Whole.Instance;
        levels?[(chooser * Stride) + place] = order!.Levels[source, destination];
        if (!instance.IsOpen(source, destination))
        {
            return;
        }

        T own = order is null ? priority * Layout.Whole.Scale.FollowerCost<T>(source, destination) : T.Zero;
        Values[(chooser * Stride) + place] = ties == TieRule.Pessimistic ? own - instance.OpenCost<T>(source, destination) : own;
        Lanes[place].Add(chooser);
        if (instance.HasCapacities && instance.Capacity(source, destination) != Instance.Unlimited)
        {
            Limited[place].Add(chooser);
        }
    }
}

internal static class FollowerWeights
{
    /// <summary>Looking a lane up in the problem takes about as long as the engine takes to scan this many.</summary>
    public const long WorkPerLane = 50;

    /// <summary>No weight is further from zero than this.</summary>
    public static BigInteger Largest(PricedLayout layout, TieRule ties) =>
        (LargestOwnCost(layout) * Priority(layout, ties)) + (ties == TieRule.Pessimistic ? layout.Instance.LargestCost : 0);

    /// <summary>K: a cycle has at most two lanes for each priced place.</summary>
    public static BigInteger Priority(PricedLayout layout, TieRule ties) =>
        ties == TieRule.Pessimistic && !LargestOwnCost(layout).IsZero ? (2 * layout.MostPriced * layout.Instance.LargestCost) + 1 : 1;

    /// <summary>Any two prices are linked through at most two lanes for each priced place; twice that leaves room to spare.</summary>
    public static BigInteger WidestSpread(PricedLayout layout, TieRule ties) => (4 * layout.MostPriced * Largest(layout, ties)) + 1;

    /// <summary>No lane's handicap exceeds its place's lead by more than this.</summary>
    public static BigInteger LargestBonus(PricedLayout layout) =>
        layout.Scale.HasBonuses ? WidestSpread(layout, TieRule.Optimistic) + (2 * LargestOwnCost(layout)) : 0;

    private static BigInteger LargestOwnCost(PricedLayout layout) =>
        layout.Instance.Goal == FollowerGoal.Cost ? layout.Scale.LargestFollowerCost : 0;
}

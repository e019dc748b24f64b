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

/// <summary>The weights, chooser by chooser. Shared by all threads, and never changed.</summary>
internal sealed class FollowerWeights<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly int[]? levels;
    private readonly LaneOrder? order;
    private readonly (int Place, int Chooser)[] ordered;

    public FollowerWeights(PricedLayout layout, TieRule ties, LaneOrder? order, Hardware hardware)
    {
        TimeLevels? timeLevels = order?.Levels;
        Instance instance = layout.Instance;
        (Priced, Choosers) = (layout.Priced, layout.Choosers);
        Loops = PriceLoops<T>.For(hardware, Priced, (long)instance.SourceCount * instance.DestinationCount);
        Stride = (Priced + Loops.BlockSize - 1) / Loops.BlockSize * Loops.BlockSize;
        Values = new T[Choosers * Stride];
        Array.Fill(Values, Missing);
        Lanes = new BitTable(Priced, Choosers);
        levels = timeLevels is null ? null : new int[Values.Length];
        this.order = order;
        ordered = order is null ? [] : Array.ConvertAll(order.Lanes, lane => layout.CellOf(lane.Source, lane.Destination));
        (LowestLevel, HighestLevel) = order is null ? (0, 0) : (order.LowestLevel, order.Levels.Highest);
        T priority = T.CreateChecked(FollowerWeights.Priority(layout, ties));
        for (int chooser = 0; chooser < Choosers; chooser++)
        {
            for (int place = 0; place < Priced; place++)
            {
                (int source, int destination) = layout.LaneAt(place, chooser);
                levels?[(chooser * Stride) + place] = timeLevels![source, destination];
                if (instance.IsOpen(source, destination))
                {
                    T own = timeLevels is null ? priority * instance.FollowerCost<T>(source, destination) : T.Zero;
                    Values[(chooser * Stride) + place] = ties == TieRule.Pessimistic ? own - instance.OpenCost<T>(source, destination) : own;
                    Lanes[place].Add(chooser);
                }
            }
        }

        WidestSpread = T.CreateChecked((4 * Priced * FollowerWeights.Largest(layout, ties)) + 1);
    }

    /// <summary>The weight of a lane that is not there. No handicap against it asks anything of the prices.</summary>
    public static T Missing => Limits<T>.Far;

    public PriceLoops<T> Loops { get; }

    public int Priced { get; }

    public int Choosers { get; }

    public int Stride { get; }

    public T[] Values { get; }

    /// <summary>For each priced place, the choosers that it has a lane to.</summary>
    public BitTable Lanes { get; }

    /// <summary>Every best reply has prices that differ by no more than this.</summary>
    public T WidestSpread { get; }

    /// <summary>The levels that a time follower may be held to. A cost follower has just level 0, with all of its lanes.</summary>
    public int LowestLevel { get; }

    public int HighestLevel { get; }

    public T this[int place, int chooser] => Values[(chooser * Stride) + place];

    /// <summary>The lanes above one level, up to and including another, fastest first.</summary>
    public ReadOnlySpan<(int Place, int Chooser)> LanesBetween(int above, int upTo) =>
        order is null ? [] : ordered.AsSpan(order.EndOf(above)..order.EndOf(upTo));

    public int LevelOf(int place, int chooser) => levels is null ? 0 : levels[(chooser * Stride) + place];
}

internal static class FollowerWeights
{
    /// <summary>No weight is further from zero than this.</summary>
    public static BigInteger Largest(PricedLayout layout, TieRule ties) =>
        (layout.Instance.Goal == FollowerGoal.Cost ? Priority(layout, ties) * layout.Instance.Problem.Follower!.Table.Largest : 0)
        + (ties == TieRule.Pessimistic ? layout.Instance.LargestCost : 0);

    /// <summary>K: a cycle has at most two lanes for each priced place.</summary>
    public static BigInteger Priority(PricedLayout layout, TieRule ties) =>
        ties == TieRule.Pessimistic && layout.Instance.Goal == FollowerGoal.Cost && !layout.Instance.Problem.Follower!.Table.Largest.IsZero
            ? (2 * layout.Priced * layout.Instance.LargestCost) + 1
            : 1;
}

using Stackhaul.Scaling;

namespace Stackhaul.Transport;

/// <summary>A time follower's times as ranks. Level 0 holds the imaginary lanes alone, and real times count from 1.</summary>
internal sealed class TimeLevels
{
    /// <summary>The level of a closed lane, above all others.</summary>
    public const int Closed = int.MaxValue;

    private readonly Instance instance;
    private readonly int[] levels;
    private readonly List<int> firstLanes = [-1];

    public TimeLevels(Instance instance)
    {
        this.instance = instance;
        levels = new int[instance.SourceCount * instance.FollowerCount];
        List<int> real = new(levels.Length);
        for (int lane = 0; lane < levels.Length; lane++)
        {
            (int source, int destination) = Ends(lane);
            levels[lane] = instance.IsImaginary(source, destination) ? 0 : Closed;
            if (levels[lane] != 0 && instance.IsOpen(source, destination))
            {
                real.Add(lane);
            }
        }

        int[] lanes = [.. real];
        if (instance.Problem.Follower!.Table.Cells is decimal?[])
        {
            Rank(lanes, Array.ConvertAll(lanes, TimeOfLane));
        }
        else
        {
            Rank(lanes, Array.ConvertAll(lanes, lane => instance.FollowerCost<long>(Ends(lane).Source, Ends(lane).Destination)));
        }
    }

    public int Highest => firstLanes.Count - 1;

    /// <summary>The level of a lane to one of the follower's destinations.</summary>
    public int this[int source, int destination] => levels[(source * instance.FollowerCount) + destination - instance.LeaderCount];

    /// <summary>The time that a level stands for; 0 for level 0.</summary>
    public decimal TimeOf(int level) => level == 0 ? 0 : TimeOfLane(firstLanes[level]);

    /// <summary>The lowest level at which the follower can ship a leftover; null if it cannot at any.</summary>
    public int? LowestFor(long[] leftover)
    {
        long[] demand = instance.Demand[instance.LeaderCount..];
        return Lowest(level => new MaxFlow(leftover, demand, (source, j) => this[source, instance.LeaderCount + j] <= level).Unmet == 0);
    }

    /// <summary>The lowest level at which both parties can meet their demands.</summary>
    public int LowestFeasible() =>
        Lowest(level => new MaxFlow(instance.Supply, instance.Demand, (source, destination) => IsOpen(source, destination, level)).Unmet == 0)!.Value;

    /// <summary>Whether a lane is one of the leader's open ones, or one of the follower's up to a level.</summary>
    public bool IsOpen(int source, int destination, int level) =>
        destination < instance.LeaderCount ? instance.IsOpen(source, destination) : this[source, destination] <= level;

    private int? Lowest(Func<int, bool> suffices)
    {
        (int low, int high) = (0, Highest + 1);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = suffices(middle) ? (low, middle) : (middle + 1, high);
        }

        return low <= Highest ? low : null;
    }

    private (int Source, int Destination) Ends(int lane) => (lane / instance.FollowerCount, instance.LeaderCount + (lane % instance.FollowerCount));

    private decimal TimeOfLane(int lane) =>
        instance.Problem.FollowerFigure(instance.SourceOf[Ends(lane).Source], instance.DestinationOf[Ends(lane).Destination])!.Value;

    private void Rank<TTime>(int[] lanes, TTime[] times)
        where TTime : IEquatable<TTime>
    {
        Array.Sort(times, lanes);
        for (int position = 0; position < lanes.Length; position++)
        {
            if (position == 0 || !times[position].Equals(times[position - 1]))
            {
                firstLanes.Add(lanes[position]);
            }

            levels[lanes[position]] = Highest;
        }
    }
}

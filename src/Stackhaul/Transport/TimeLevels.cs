using System.Runtime.InteropServices;
using Stackhaul.Scaling;

namespace Stackhaul.Transport;

/// <summary>
/// A time follower's times as ranks, and its lanes in that order. Level 0 holds the lanes that cost it no time: the imaginary ones,
/// and those no slower than a lane with a minimum, which it must use anyway. The other times count from 1.
/// </summary>
internal sealed class TimeLevels
{
    /// <summary>The level of a closed lane, above all others.</summary>
    public const int Closed = int.MaxValue;

    private readonly Instance instance;
    private readonly int[] levels;
    private readonly List<decimal> times = [0];
    private readonly int[] levelEnds;

    /// <exception cref="OperationCanceledException">The meter says to stop.</exception>
    public TimeLevels(Instance instance, WorkMeter? meter = null)
    {
        this.instance = instance;
        levels = new int[instance.SourceCount * instance.FollowerCount];
        meter ??= new WorkMeter();
        if (instance.Problem.Follower!.Table.Cells is not (int[] or long[]))
        {
            Rank(TimeOn, meter);
        }
        else
        {
            Rank(instance.FollowerCost<long>, meter);
        }

        levelEnds = new int[Highest + 1];
        Lanes = SortLanes(meter);
    }

    public int Highest => times.Count - 1;

    /// <summary>The follower's open lanes from the fastest to the slowest; within a level, by destination and then by source.</summary>
    public (int Source, int Destination)[] Lanes { get; }

    /// <summary>The level of a lane to one of the follower's destinations.</summary>
    public int this[int source, int destination] => levels[IndexOf(source, destination)];

    /// <summary>The time that a level stands for; 0 for level 0.</summary>
    public decimal TimeOf(int level) => times[level];

    /// <summary>The level of a lane, by its position in <see cref="Lanes"/>.</summary>
    public int LevelAt(int position) => this[Lanes[position].Source, Lanes[position].Destination];

    /// <summary>The number of lanes up to a level.</summary>
    public int EndOf(int level) => level < 0 ? 0 : levelEnds[level];

    /// <summary>Whether a lane is one of the leader's open ones, or one of the follower's up to a level.</summary>
    public bool IsOpen(int source, int destination, int level) =>
        destination < instance.LeaderCount ? instance.IsOpen(source, destination) : this[source, destination] <= level;

    /// <summary>The lowest level at which the follower can meet its demands from a leftover; null if it cannot at any.</summary>
    public int? LowestFor(long[] leftover, WorkMeter? meter = null)
    {
        long[] demand = [.. instance.Demand];
        Array.Clear(demand, 0, instance.LeaderCount);
        return Lowest(0, level => new MaxFlow(leftover, demand, Lanes.AsSpan(0, EndOf(level)), instance.Capacities, meter).Unmet == 0);
    }

    /// <summary>The lowest level at which both parties can meet their demands.</summary>
    public int LowestFeasible(WorkMeter? meter = null)
    {
        // The follower's lanes alone are quick to try, and the leader's needs seldom raise the level that they give.
        return Lowest(LowestFor(instance.Supply, meter)!.Value, ServesBoth)!.Value;

        bool ServesBoth(int level) =>
            new MaxFlow(instance.Supply, instance.Demand, (i, j) => IsOpen(i, j, level), instance.Capacities, meter).Unmet == 0;
    }

    /// <summary>A trial takes time by its lanes, and few usually do. So this doubles them until they do, and then bisects.</summary>
    private int? Lowest(int from, Func<int, bool> suffices)
    {
        (int low, int high) = (from, from);
        while (!suffices(high))
        {
            if (high == Highest)
            {
                return null;
            }

            long doubled = (2L * EndOf(high)) + instance.FollowerCount;
            (low, high) = (high + 1, LevelAt((int)Math.Min(doubled, Lanes.Length - 1)));
        }

        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = suffices(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private int IndexOf(int source, int destination) => (source * instance.FollowerCount) + destination - instance.LeaderCount;

    private decimal TimeOn(int source, int destination) =>
        instance.Problem.FollowerFigure(instance.SourceOf[source], instance.DestinationOf[destination])!.Value;

    /// <summary>Most times occur on many lanes, so only the different ones are sorted. Until then a lane holds its time's number.</summary>
    private void Rank<TTime>(Func<int, int, TTime> timeOn, WorkMeter meter)
        where TTime : struct
    {
        Dictionary<TTime, int> numbers = [];
        List<decimal> numberedTimes = [0];
        for (int source = 0, lane = 0; source < instance.SourceCount; source++)
        {
            meter.Pass(instance.FollowerCount);
            for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
            {
                levels[lane++] = instance.IsImaginary(source, destination) ? 0
                    : instance.IsOpen(source, destination) ? NumberOf(source, destination)
                    : Closed;
            }
        }

        int[] fastestFirst = [.. numbers.Values], levelOfNumber = new int[numberedTimes.Count];
        Array.Sort([.. numbers.Keys], fastestFirst);
        foreach (int number in fastestFirst)
        {
            if (instance.SlowestMinimum is not { } unavoidable || numberedTimes[number] > unavoidable)
            {
                times.Add(numberedTimes[number]);
                levelOfNumber[number] = Highest;
            }
        }

        foreach (ref int level in levels.AsSpan())
        {
            level = level == Closed ? Closed : levelOfNumber[level];
        }

        int NumberOf(int source, int destination)
        {
            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, timeOn(source, destination), out bool known);
            if (!known)
            {
                number = numberedTimes.Count;
                numberedTimes.Add(TimeOn(source, destination));
            }

            return number;
        }
    }

    /// <summary>A counting sort, which leaves the end of each level in <see cref="levelEnds"/>.</summary>
    private (int, int)[] SortLanes(WorkMeter meter)
    {
        foreach (int level in levels)
        {
            if (level != Closed)
            {
                levelEnds[level]++;
            }
        }

        int count = 0;
        foreach (ref int start in levelEnds.AsSpan())
        {
            (start, count) = (count, count + start);
        }

        var lanes = new (int, int)[count];
        for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
        {
            meter.Pass(instance.SourceCount);
            for (int source = 0; source < instance.SourceCount; source++)
            {
                if (this[source, destination] is int level and not Closed)
                {
                    lanes[levelEnds[level]++] = (source, destination);
                }
            }
        }

        return lanes;
    }
}

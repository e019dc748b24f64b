using Stackhaul.Scaling;

namespace Stackhaul.TimeFollower;

/// <summary>The follower's open lanes from the fastest to the slowest, ties in a fixed order. Shared by all threads.</summary>
internal sealed class LaneOrder
{
    private readonly int[] levelEnds;

    public LaneOrder(Instance instance, TimeLevels levels)
    {
        Levels = levels;
        levelEnds = new int[levels.Highest + 2];
        ForEachLane((source, destination) => levelEnds[levels[source, destination] + 1]++);
        for (int level = 0; level <= levels.Highest; level++)
        {
            levelEnds[level + 1] += levelEnds[level];
        }

        Lanes = new (int, int)[levelEnds[^1]];
        ForEachLane((source, destination) => Lanes[levelEnds[levels[source, destination]]++] = (source, destination));
        LowestLevel = levels.LowestFeasible();

        void ForEachLane(Action<int, int> visit)
        {
            for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
            {
                for (int source = 0; source < instance.SourceCount; source++)
                {
                    if (levels[source, destination] != TimeLevels.Closed)
                    {
                        visit(source, destination);
                    }
                }
            }
        }
    }

    public TimeLevels Levels { get; }

    public (int Source, int Destination)[] Lanes { get; }

    /// <summary>The lowest level at which both parties can meet their demands.</summary>
    public int LowestLevel { get; }

    public int LevelAt(int position) => Levels[Lanes[position].Source, Lanes[position].Destination];

    /// <summary>The number of lanes up to a level.</summary>
    public int EndOf(int level) => levelEnds[level];
}

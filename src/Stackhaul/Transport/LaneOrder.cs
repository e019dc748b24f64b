using Stackhaul.Scaling;

namespace Stackhaul.Transport;

/// <summary>The follower's open lanes from the fastest to the slowest, ties in a fixed order. Shared by all threads.</summary>
internal sealed class LaneOrder
{
    private readonly int[] levelEnds;
    private readonly int[] positions;
    private readonly int destinations;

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
        destinations = instance.DestinationCount;
        positions = new int[instance.SourceCount * destinations];
        for (int position = 0; position < Lanes.Length; position++)
        {
            positions[(Lanes[position].Source * destinations) + Lanes[position].Destination] = position;
        }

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

    public int PositionOf(int source, int destination) => positions[(source * destinations) + destination];

    public int LevelAt(int position) => Levels[Lanes[position].Source, Lanes[position].Destination];

    /// <summary>The number of lanes up to a level.</summary>
    public int EndOf(int level) => level < 0 ? 0 : levelEnds[level];
}

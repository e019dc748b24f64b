using Stackhaul.Scaling;

namespace Stackhaul.Transport;

/// <summary>What a search needs of a time follower's lanes, from the fastest to the slowest. Shared by all threads.</summary>
internal sealed class LaneOrder
{
    private readonly int[] positions;
    private readonly int firstDestination;
    private readonly int destinations;

    /// <exception cref="OperationCanceledException">The meter says to stop.</exception>
    public LaneOrder(Instance instance, TimeLevels levels, WorkMeter? meter = null)
    {
        (Levels, Lanes) = (levels, levels.Lanes);
        (firstDestination, destinations) = (instance.LeaderCount, instance.FollowerCount);
        positions = new int[instance.SourceCount * destinations];
        for (int position = 0; position < Lanes.Length; position++)
        {
            meter?.Pass(1);
            positions[IndexOf(Lanes[position].Source, Lanes[position].Destination)] = position;
        }

        LowestLevel = levels.LowestFeasible(meter);
    }

    public TimeLevels Levels { get; }

    public (int Source, int Destination)[] Lanes { get; }

    /// <summary>The lowest level at which both parties can meet their demands.</summary>
    public int LowestLevel { get; }

    /// <summary>Where one of the follower's open lanes stands in <see cref="Lanes"/>.</summary>
    public int PositionOf(int source, int destination) => positions[IndexOf(source, destination)];

    public int LevelAt(int position) => Levels.LevelAt(position);

    /// <summary>The number of lanes up to a level.</summary>
    public int EndOf(int level) => Levels.EndOf(level);

    private int IndexOf(int source, int destination) => (source * destinations) + destination - firstDestination;
}

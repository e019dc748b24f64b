// The range of levels of a time follower with pessimistic ties. It may use the lanes up to the highest level, and is sure to have
// those up to the lowest, so only those can be rivals.

using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed partial class PriceBounds<T>
{
    // For each place, how many lanes it is sure to have.
    private readonly int[] sureLanes;

    public int LowestLevel { get; private set; }

    public int HighestLevel { get; private set; }

    /// <summary>Whether the follower has a lane at every level of the range.</summary>
    public bool IsSure(int place, int chooser) => weights.LevelOf(place, chooser) <= LowestLevel;

    /// <summary>
    /// A plan belongs to the level of its slowest lane, so a level whose lanes are all closed has none. Moves the range past such
    /// levels, which may empty it, and says whether there is then more to propagate.
    /// </summary>
    private bool SkipEmptyLevels()
    {
        // The lowest level of all also holds the plans that use no lane of its own.
        if (LowestLevel == weights.LowestLevel)
        {
            return false;
        }

        int level = LowestOpenLevel();
        if (level > HighestLevel)
        {
            HighestLevel = LowestLevel - 1;
            return false;
        }

        if (level == LowestLevel)
        {
            return false;
        }

        RaiseLowestLevel(level);
        return true;
    }

    private int LowestOpenLevel()
    {
        foreach ((int place, int chooser) in weights.LanesBetween(LowestLevel - 1, HighestLevel))
        {
            if (Facts(LaneFact.Open, place).Has(chooser))
            {
                return weights.LevelOf(place, chooser);
            }
        }

        return int.MaxValue;
    }

    private void LowerHighestLevel(int level)
    {
        foreach ((int place, int chooser) in weights.LanesBetween(level, HighestLevel))
        {
            meter.Pass(weights.HasLimits ? count : 1);
            Close(place, chooser);
        }

        HighestLevel = level;
    }

    private void RaiseLowestLevel(int level)
    {
        SetLowestLevel(level);
        ReviewAllPlaces();
    }

    private void SetLowestLevel(int level)
    {
        bool rises = level > LowestLevel;
        foreach ((int place, int chooser) in weights.LanesBetween(Math.Min(level, LowestLevel), Math.Max(level, LowestLevel)))
        {
            bool isRival = rises && !IsFillable(place, chooser);
            Rivals[(chooser * stride) + place] = isRival ? weights[place, chooser] : FollowerWeights<T>.Missing;
            sureLanes[place] += rises ? 1 : -1;
        }

        LowestLevel = level;
    }
}

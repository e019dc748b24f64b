namespace Stackhaul.Generation;

/// <summary>Draws lane limits.</summary>
internal sealed class RandomLimits(SeededRandom random, int limitedPercent)
{
    private const int LeastCapacityPercent = 30, MostCapacityPercent = 80;
    private const int PlacesPerMinimum = 10;

    /// <summary>Picks about one of so many candidate lanes for every ten places, to carry at least one item.</summary>
    public bool HasMinimum(int places, long candidates) =>
        limitedPercent > 0 && random.Between(1, (int)Math.Clamp(candidates * PlacesPerMinimum / places, 1, int.MaxValue - 1)) == 1;

    /// <summary>By chance a capacity: a part of what the lane could carry without one, but enough for a known plan.</summary>
    public long? Capacity(long couldCarry, long planned) => limitedPercent > 0 && random.Between(1, 100) <= limitedPercent
        ? Math.Max(Math.Max(1, planned), couldCarry * random.Between(LeastCapacityPercent, MostCapacityPercent) / 100)
        : null;
}

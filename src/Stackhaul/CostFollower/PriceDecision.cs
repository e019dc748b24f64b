using System.Numerics;

namespace Stackhaul.CostFollower;

/// <summary>
/// A branch of the price tree: a place's price leads a rival's by at most so much. With <see cref="Place"/> below zero it
/// is instead a limit on the level of a time follower, which <see cref="Rival"/> then holds.
/// </summary>
internal readonly record struct PriceDecision<T>(int Place, int Rival, T Most)
    where T : struct, IBinaryInteger<T>
{
    public const int LevelFloor = -1;
    public const int LevelCeiling = -2;

    public bool IsLevel => Place < 0;

    /// <summary>The other side of the split: whole prices make the two sides cover everything.</summary>
    public PriceDecision<T> Opposite => new(Rival, Place, -Most - T.One);

    public static PriceDecision<T> LevelAtLeast(int level) => new(LevelFloor, level, T.Zero);

    public static PriceDecision<T> LevelAtMost(int level) => new(LevelCeiling, level, T.Zero);
}

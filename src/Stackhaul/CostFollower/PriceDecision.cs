using System.Numerics;

namespace Stackhaul.CostFollower;

internal enum PriceChoice
{
    /// <summary>A place's price leads a rival's by at most so much.</summary>
    Lead,

    /// <summary>A place's lane to a chooser is among the chooser's best.</summary>
    Usable,

    Unusable,

    /// <summary>The level of a time follower.</summary>
    LevelAtMost,

    LevelAtLeast,
}

/// <summary>A branch of the price tree.</summary>
/// <param name="Choice">What it decides.</param>
/// <param name="Place">A priced place, or the level.</param>
/// <param name="Other">The rival, or the chooser.</param>
/// <param name="Most">The greatest lead.</param>
internal readonly record struct PriceDecision<T>(PriceChoice Choice, int Place, int Other = 0, T Most = default)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>The other side of the split. Prices are whole, so the two sides cover everything.</summary>
    public PriceDecision<T> Opposite => Choice switch
    {
        PriceChoice.Lead => Lead(Other, Place, -Most - T.One),
        PriceChoice.Usable => this with { Choice = PriceChoice.Unusable },
        PriceChoice.Unusable => this with { Choice = PriceChoice.Usable },
        PriceChoice.LevelAtMost => new(PriceChoice.LevelAtLeast, Place + 1),
        _ => new(PriceChoice.LevelAtMost, Place - 1),
    };

    public static PriceDecision<T> Lead(int place, int rival, T most) => new(PriceChoice.Lead, place, rival, most);
}

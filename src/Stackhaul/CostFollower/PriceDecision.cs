using System.Numerics;

namespace Stackhaul.CostFollower;

/// <summary>What a branch decides. Each choice is followed by its opposite, but for the first, which is its own.</summary>
internal enum PriceChoice
{
    /// <summary>A place's price leads a rival's by at most so much.</summary>
    Lead,

    /// <summary>A lane is as good as its chooser asks, or better, so it may carry goods.</summary>
    Usable,

    Unusable,

    /// <summary>A limited lane is no better than its chooser asks, so it may have room.</summary>
    Rival,

    Full,

    /// <summary>A lane carries more than its minimum, so any bonus on it is paid on the minimum too.</summary>
    Paid,

    Empty,

    /// <summary>The level of a time follower.</summary>
    LevelAtMost,

    LevelAtLeast,
}

/// <summary>A branch of the price tree.</summary>
/// <param name="Choice">What it decides.</param>
/// <param name="Carrier">Whose prices it is about.</param>
/// <param name="Place">A priced place, or the level.</param>
/// <param name="Other">The rival, or the chooser.</param>
/// <param name="Most">The greatest lead.</param>
internal readonly record struct PriceDecision<T>(PriceChoice Choice, int Carrier, int Place, int Other, T Most = default)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>The other side of the split. Prices are whole, so the two sides cover everything.</summary>
    public PriceDecision<T> Opposite => Choice switch
    {
        PriceChoice.Lead => Lead(Carrier, Other, Place, -Most - T.One),
        PriceChoice.Usable or PriceChoice.Rival or PriceChoice.Paid => this with { Choice = Choice + 1 },
        PriceChoice.Unusable or PriceChoice.Full or PriceChoice.Empty => this with { Choice = Choice - 1 },
        PriceChoice.LevelAtMost => LevelAtLeast(Place + 1),
        _ => LevelAtMost(Place - 1),
    };

    public static PriceDecision<T> Lead(int carrier, int place, int rival, T most) => new(PriceChoice.Lead, carrier, place, rival, most);

    // A time follower is a single carrier.
    public static PriceDecision<T> LevelAtMost(int level) => new(PriceChoice.LevelAtMost, 0, level, 0);

    public static PriceDecision<T> LevelAtLeast(int level) => new(PriceChoice.LevelAtLeast, 0, level, 0);
}

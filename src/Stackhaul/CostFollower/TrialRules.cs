namespace Stackhaul.CostFollower;

/// <summary>How a node's splits are tried and scored. The figures were chosen by experiment, on a few dozen problems.</summary>
/// <param name="PartsOfGap">Every gain counts as this part of the gap more, so that a gain of nothing does not hide the other side's.</param>
/// <param name="MostIdleTrials">The trials end once so many in a row have found no better split.</param>
/// <param name="FollowsHistory">Whether splits are tried in the order of their <see cref="SplitHistory{T}"/>.</param>
internal sealed record TrialRules(double PartsOfGap, int MostIdleTrials = 6, bool FollowsHistory = false)
{
    private static readonly TrialRules Plain = new(PartsOfGap: 12);

    // The sum of the gains is the better guide here.
    private static readonly TrialRules WithBonuses = new(PartsOfGap: 2);

    // A side that gains nothing is a real warning here.
    private static readonly TrialRules WithTolls = new(PartsOfGap: 40, FollowsHistory: true);

    // The first splits, on levels and on spare stock, nearly always win. Their gains differ too much between levels for a history.
    private static readonly TrialRules WithTollsAndLevels = new(PartsOfGap: 200, MostIdleTrials: 2);

    public static TrialRules For(bool hasTolls, bool hasLevels, bool hasBonuses) =>
        hasTolls ? (hasLevels ? WithTollsAndLevels : WithTolls) : hasBonuses ? WithBonuses : Plain;
}

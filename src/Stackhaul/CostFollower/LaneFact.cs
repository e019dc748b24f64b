namespace Stackhaul.CostFollower;

/// <summary>What a node may know of a lane.</summary>
internal enum LaneFact
{
    /// <summary>It may be usable.</summary>
    Open,

    /// <summary>It is sure to be usable.</summary>
    Usable,

    /// <summary>It has a limit and may be better than its chooser asks, so it is no rival. Known only where there are limits.</summary>
    Fillable,

    Full,

    /// <summary>Known only where there are bonuses, as is the next.</summary>
    Paid,

    Empty,
}

namespace Stackhaul.TimeFollower;

internal enum HallChoice
{
    Roots,
    TakeIn,
    LeaveOut,
    MakeSupplier,
    MakeOuter,
}

/// <summary>
/// A range of roots, from <paramref name="First"/> to <paramref name="Last"/>; or the fate of place <paramref name="First"/>.
/// </summary>
internal readonly record struct HallDecision(HallChoice Choice, int First, int Last = 0)
{
    public static HallDecision Root(int root) => new(HallChoice.Roots, root, root);

    /// <summary>For a decision that keeps a place out of the cut, the one that puts it in.</summary>
    public HallDecision Opposite => this with { Choice = Choice == HallChoice.LeaveOut ? HallChoice.TakeIn : HallChoice.MakeSupplier };
}

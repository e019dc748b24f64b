namespace Stackhaul.TimeFollower;

internal enum HallChoice
{
    Roots,
    TakeIn,
    LeaveOut,
}

/// <summary>
/// A range of roots, from <paramref name="First"/> to <paramref name="Last"/>; or the fate of destination <paramref name="First"/>.
/// </summary>
internal readonly record struct HallDecision(HallChoice Choice, int First, int Last = 0)
{
    public static HallDecision Root(int root) => new(HallChoice.Roots, root, root);
}

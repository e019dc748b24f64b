namespace Stackhaul.Search;

/// <summary>
/// Shares one thread's effort between the proof and the neighbourhoods. These get a steady share, and after each success twice
/// as much again as they have had; but never more than a few times what the proof has had.
/// </summary>
/// <param name="percent">The steady share, in percent of the effort of the proof.</param>
internal sealed class ImprovementBudget(int percent)
{
    // Roughly a second of search.
    private const double LongSearch = 4e9;

    // A long search with more than this much of its gap left will most likely end at a limit, where the plan is what counts.
    private const double HopelessGap = 0.5;

    private const double RewardForSuccess = 2;
    private const double MostRewardPerProof = 4;

    // A neighbourhood that is ruled out at once still takes time.
    private const long LeastWork = 1000;

    private double spent;
    private double spentAtLastSuccess;

    /// <param name="totalWork">The thread's effort so far, on both.</param>
    /// <param name="gapLeft">The part of the gap above the root's bound that the proof has yet to close, from 0 to 1.</param>
    public bool AllowsMore(long totalWork, double gapLeft)
    {
        double proving = totalWork - spent;
        double steady = Math.Max(proving * percent / 100, gapLeft > HopelessGap ? proving - LongSearch : 0);
        return spent < steady + Math.Min(MostRewardPerProof * proving, RewardForSuccess * spentAtLastSuccess);
    }

    public void Spend(long work, bool improved)
    {
        spent += Math.Max(work, LeastWork);
        spentAtLastSuccess = improved ? spent : spentAtLastSuccess;
    }
}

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

    private double spent;
    private double spentAtLastSuccess;

    /// <param name="totalWork">The thread's effort so far, on both.</param>
    /// <param name="gapLeft">The part of the gap above the root's bound that the proof has yet to close, from 0 to 1.</param>
    public bool AllowsMore(long totalWork, double gapLeft)
    {
        // A long search that has not closed half of its gap will most likely end at a limit, where the plan is what counts.
        double proving = totalWork - spent;
        double steady = Math.Max(proving * percent / 100, gapLeft > 0.5 ? proving - LongSearch : 0);
        return spent < steady + Math.Min(4 * proving, 2 * spentAtLastSuccess);
    }

    public void Spend(long work, bool improved)
    {
        // A neighbourhood that is ruled out at once still takes time.
        spent += Math.Max(work, 1000);
        spentAtLastSuccess = improved ? spent : spentAtLastSuccess;
    }
}

namespace Stackhaul.Search;

/// <summary>Shares one thread's effort between the proof and the search for better plans.</summary>
internal sealed class ImprovementBudget
{
    private static readonly int Share = Knob.Get("SHARE", 10);
    private static readonly int Patience = Knob.Get("PAT", 100);
    private long spent;
    private long spentAtLastSuccess;

    public bool AllowsMore(long totalWork)
    {
        long proving = totalWork - spent;
        return spent < (proving * Share / 100) + Math.Min(4 * proving, spentAtLastSuccess * Patience / 50) - 1000;
    }

    public void Spend(long work, bool improved)
    {
        spent += work + 1;
        spentAtLastSuccess = improved ? spent : spentAtLastSuccess;
    }
}

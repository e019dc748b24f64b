namespace Stackhaul.TimeFollower;

/// <summary>
/// The order in which roots get a short search for a good plan; shared by all threads. The proof meets the slowest roots first, as
/// their bounds are the lowest, but good plans lie towards the fast end. Going up from there root by root would find a long series
/// of slightly better plans, each at the price of a search. So the first passes take long strides, and end a little past the best
/// root so far. The last pass visits every root, and with a good plan to beat it settles most of them.
/// </summary>
internal sealed class Sweep(Roots roots)
{
    // The first stride is this part of the lanes that need no root, and each later one this part of the one before.
    private const int Refinement = 4;

    // A coarse pass goes on for at least so many strides past the best root.
    private const int StridesPastBest = 4;

    private readonly Lock gate = new();
    private int stride = Math.Max(1, roots.First / Refinement);
    private long position = roots.First - 1;
    private volatile int bestRoot = roots.First;

    /// <summary>Half as far again as the best root, in a coarse pass.</summary>
    private long EndOfPass =>
        stride == 1 ? roots.Last : Math.Min(roots.Last, bestRoot + Math.Max(bestRoot / 2, (long)StridesPastBest * stride));

    /// <summary>The next root, and whether a finer pass will follow; null at the end.</summary>
    public (int Root, bool IsCoarse)? Next()
    {
        lock (gate)
        {
            while (true)
            {
                position = Math.Max(position + stride, roots.FirstUnsettled);
                if (position <= EndOfPass)
                {
                    if (!roots.IsSettled((int)position))
                    {
                        return ((int)position, stride > 1);
                    }
                }
                else if (stride > 1)
                {
                    (stride, position) = (Math.Max(1, stride / Refinement), roots.First - 1);
                }
                else
                {
                    return null;
                }
            }
        }
    }

    public void NoteBetterPlanAt(int root) => bestRoot = root;
}

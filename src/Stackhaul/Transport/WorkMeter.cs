using System.Runtime.CompilerServices;

namespace Stackhaul.Transport;

/// <summary>
/// Counts one thread's effort in lanes visited, a measure that is the same on every run. One step on a huge problem can take
/// seconds, so the meter also ends a step in the middle once the search is to stop.
/// </summary>
internal sealed class WorkMeter(Func<bool>? shouldStop = null)
{
    // A few milliseconds at most.
    private const long BetweenChecks = 5_000_000;

    private long nextCheck = BetweenChecks;

    public long Total { get; private set; }

    /// <exception cref="OperationCanceledException">The search is to stop. What counted the work is then of no further use.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long work)
    {
        if ((Total += work) > nextCheck)
        {
            Check();
        }
    }

    /// <summary>Looks at the clock as <see cref="Add"/> does, for work that is no part of the effort, such as setting up.</summary>
    /// <exception cref="OperationCanceledException">The search is to stop.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(long work)
    {
        if (Total > (nextCheck -= work))
        {
            Check();
        }
    }

    private void Check()
    {
        nextCheck = Total + BetweenChecks;
        if (shouldStop?.Invoke() == true)
        {
            throw new OperationCanceledException();
        }
    }
}

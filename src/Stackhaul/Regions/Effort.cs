using Stackhaul.Transport;

namespace Stackhaul.Regions;

/// <summary>Counts steps of work, not time, so that a list is cut short at the same place on every machine.</summary>
internal sealed class Effort(long allowed, CancellationToken cancellation)
{
    private long left = allowed;

    /// <summary>Lets the caller's cancellation into the engines. Their work is paid for beforehand, in steps.</summary>
    public WorkMeter Meter { get; } = new(() => cancellation.IsCancellationRequested);

    /// <exception cref="LimitException">The allowance is spent.</exception>
    /// <exception cref="OperationCanceledException">The caller cancelled.</exception>
    public void Spend(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((left -= steps) < 0)
        {
            throw new LimitException(RegionLimit.Work);
        }
    }
}

/// <summary>Unwinds a walk from any depth. It never leaves the library.</summary>
internal sealed class LimitException(RegionLimit limit) : Exception
{
    public RegionLimit Limit => limit;
}

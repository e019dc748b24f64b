namespace Stackhaul.Bench.Solvers;

internal enum Contender
{
    Stackhaul,
    CpSat,
    Highs,
    Scip,
    Lemon,
    OrToolsFlow,
}

/// <summary>One solver on one case, stopped after <paramref name="Limit"/> seconds. The other settings are for Stackhaul alone.</summary>
internal sealed record Job(string Case, Contender Solver, double Limit)
{
    /// <summary>Null for one per core.</summary>
    public int? Threads { get; init; } = 1;

    public TieRule Ties { get; init; }

    public bool HugeAmounts { get; init; }
}

/// <summary>How a job went.</summary>
/// <param name="Job">What was run.</param>
/// <param name="Seconds">The solve alone: the median, if it was repeated.</param>
/// <param name="Cost">The best plan's cost, if there is a plan.</param>
/// <param name="Bound">A proved lower bound, if there is one.</param>
internal sealed record Measurement(Job Job, double Seconds, decimal? Cost, decimal? Bound)
{
    public long Nodes { get; init; }

    /// <summary>Of the whole process, which also holds the problem and the runtime.</summary>
    public long PeakBytes { get; init; }

    public bool Proved => Cost is not null && Cost == Bound;

    /// <summary>A run that was stopped counts as its limit, or less if it gave up sooner.</summary>
    public double CountedSeconds => Proved ? Seconds : Math.Min(Seconds, Job.Limit);

    public static Measurement Median(IReadOnlyList<Measurement> runs) => runs.OrderBy(run => run.Seconds).ElementAt(runs.Count / 2);
}

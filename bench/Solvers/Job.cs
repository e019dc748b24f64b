namespace Stackhaul.Bench.Solvers;

internal enum Contender
{
    Stackhaul,
    CpSat,
    Highs,
    Scip,

    /// <summary>LEMON's network simplex. The three after OR-Tools are its other algorithms.</summary>
    Lemon,
    OrToolsFlow,
    CostScaling,
    CapacityScaling,
    CycleCanceling,
    Pot,
}

/// <summary>One solver on one case, stopped after <paramref name="Limit"/> seconds.</summary>
internal sealed record Job(string Case, Contender Solver, double Limit)
{
    /// <summary>Null for one per core.</summary>
    public int? Threads { get; init; } = 1;

    /// <summary>For Stackhaul alone.</summary>
    public TieRule Ties { get; init; }

    public bool HugeAmounts { get; init; }

    public bool Bonus { get; init; }

    internal bool IsMilp => Solver is Contender.CpSat or Contender.Highs or Contender.Scip;

    /// <summary>On all cores, a MILP solver is judged by its plan and its bound, and not by its time.</summary>
    internal bool WantsLog => IsMilp && Threads is null;

    internal bool IsLemon => Solver is Contender.Lemon or Contender.CostScaling or Contender.CapacityScaling or Contender.CycleCanceling;

    /// <summary>Jobs that agree in this must agree in their answers.</summary>
    internal (string, TieRule, bool, bool) Question => (Case, Ties, HugeAmounts, Bonus);
}

/// <summary>How a job went.</summary>
/// <param name="Job">What was run.</param>
/// <param name="Seconds">The solve alone: the median, if it was repeated.</param>
/// <param name="Cost">The best plan's cost, if there is a plan.</param>
/// <param name="Bound">A proved lower bound, if there is one.</param>
internal sealed record Measurement(Job Job, double Seconds, decimal? Cost, decimal? Bound)
{
    public long Nodes { get; init; }

    /// <summary>The least cost if the leader dictated every shipment. Only Stackhaul gives it.</summary>
    public decimal? Dictated { get; init; }

    /// <summary>Of the whole process, which also holds the problem and the runtime.</summary>
    public long PeakBytes { get; init; }

    /// <summary>Of the solve alone: all that Stackhaul allocates, or what LEMON's algorithm holds at its end.</summary>
    public long SolveBytes { get; init; }

    public bool Proved => Cost is not null && Cost == Bound;

    /// <summary>A run that was stopped counts as its limit, or less if it gave up sooner.</summary>
    public double CountedSeconds => Proved ? Seconds : Math.Min(Seconds, Job.Limit);

    public static Measurement Median(IReadOnlyList<Measurement> runs) => runs.OrderBy(run => run.Seconds).ElementAt(runs.Count / 2);
}

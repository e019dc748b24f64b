using Stackhaul.Bench.Results;
using Stackhaul.Bench.Solvers;

namespace Stackhaul.Bench;

/// <summary>Takes measurements, spends no time on those that cannot matter, and fails if two answers contradict each other.</summary>
internal sealed class Session(Notebook notebook, string? publishedCommand)
{
    private readonly Dictionary<Job, Measurement> taken = [];

    public Notebook Notebook => notebook;

    /// <summary>A MILP solver is stopped at this multiple of Stackhaul's time, which then is a lower bound on the ratio.</summary>
    public double? Enough { get; init; }

    public required string ChartPath { get; init; }

    public string Command => publishedCommand ??= Tools.PublishCommand();

    public Measurement Measure(Job job)
    {
        if (!taken.TryGetValue(job, out Measurement? measurement))
        {
            measurement = job.Solver == Contender.Stackhaul ? null : notebook.Find(job);
            if (measurement is null)
            {
                Console.Error.WriteLine($"{Cases.Title(job.Case)}: {job.Solver}");
                measurement = job.Solver == Contender.Lemon ? FlowPeers.Lemon(job) : Worker.Measure(job);
                notebook.Add(measurement);
            }

            Check(measurement);
            taken[job] = measurement;
        }

        return measurement;
    }

    /// <summary>The fastest MILP solver's run. Each is stopped once it is slower than an earlier one, so the usual winner goes first.</summary>
    public Measurement BestMilp(Measurement ours)
    {
        Contender[] order = Cases.Load(ours.Job.Case).Follower?.Goal == FollowerGoal.Time
            ? [Contender.CpSat, Contender.Scip, Contender.Highs]
            : [Contender.Highs, Contender.CpSat, Contender.Scip];
        double limit = Math.Min(ours.Job.Limit, ours.Seconds * Enough ?? double.MaxValue);
        Measurement? best = null;
        foreach (Contender solver in order)
        {
            Measurement run = Measure(new Job(ours.Job.Case, solver, best is { Proved: true } ? best.Seconds : limit));
            bool isBetter = best is null || (run.Proved == best.Proved ? run.CountedSeconds < best.CountedSeconds : run.Proved);
            best = isBetter ? run : best;
        }

        return best!;
    }

    // MILP solvers work in doubles.
    private static bool IsBelow(decimal? cost, decimal? other) => cost < other - 0.0001m - (Math.Abs(other.GetValueOrDefault()) * 1e-8m);

    private void Check(Measurement next)
    {
        foreach (Measurement other in taken.Values.Where(other => (other.Job.Case, other.Job.Ties, other.Job.HugeAmounts) == (next.Job.Case, next.Job.Ties, next.Job.HugeAmounts)))
        {
            if (IsBelow(next.Cost, other.Bound) || IsBelow(other.Cost, next.Bound))
            {
                throw new BenchException(
                    $"The answers for {next.Job.Case} differ: {next.Job.Solver} has the cost {next.Cost} and the bound {next.Bound}, and {other.Job.Solver} has {other.Cost} and {other.Bound}.");
            }
        }
    }
}

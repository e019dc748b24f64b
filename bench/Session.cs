using Stackhaul.Bench.Results;
using Stackhaul.Bench.Solvers;

namespace Stackhaul.Bench;

/// <summary>
/// Takes measurements in turns, spends no time on those that cannot matter, and fails if two answers contradict each other.
/// </summary>
internal sealed class Session(Notebook notebook, string? command)
{
    // A peer is never stopped sooner than this: so short a limit would mostly time its start.
    private const double ShortestLimit = 0.2;

    private readonly List<Measurement> taken = [];

    public Notebook Notebook => notebook;

    /// <summary>A peer is stopped at this multiple of Stackhaul's time, which then is a lower bound on the ratio.</summary>
    public double? Enough { get; init; }

    /// <summary>A solver takes further turns until its runs add up to this.</summary>
    public required double RepeatSeconds { get; init; }

    /// <summary>The MILP solvers to try; none for all.</summary>
    public required Contender[] MilpSolvers { get; init; }

    public required string ChartPath { get; init; }

    public string Command => command ??= Tools.InstallCommand();

    public static Measurement Fastest(Measurement[] runs) => runs.OrderBy(run => !run.Proved).ThenBy(run => run.CountedSeconds).First();

    public Measurement Measure(Job job)
    {
        using Contestant only = Start(job);
        TakeTurns([only]);
        return Keep(only.Result);
    }

    public (Measurement First, Measurement Second) InTurns(Job first, Job second)
    {
        using Contestant one = Start(first);
        using Contestant other = Start(second);
        TakeTurns([one, other]);
        return (Keep(one.Result), Keep(other.Result));
    }

    /// <summary>Each MILP solver is stopped once it is slower than an earlier one, so the usual winner goes first.</summary>
    public (Measurement Ours, Measurement[] Peers) AgainstMilp(Job ours, Job theirs)
    {
        Contender[] order = Cases.Goal(ours.Case) == FollowerGoal.Time
            ? [Contender.CpSat, Contender.Scip, Contender.Highs]
            : [Contender.Highs, Contender.CpSat, Contender.Scip];
        Contender[] chosen = Array.FindAll(order, solver => MilpSolvers.Length == 0 || MilpSolvers.Contains(solver));
        return chosen.Length > 0 ? Compare(ours, theirs, chosen, lead: 1) : throw new BenchException("--milp takes CpSat, Highs or Scip.");
    }

    /// <summary>Runs Stackhaul before, between and after its peers, and then in turns with the fastest of them.</summary>
    /// <param name="ours">Stackhaul's job.</param>
    /// <param name="theirs">The peers' job, apart from its solver.</param>
    /// <param name="peers">In the order in which they are tried.</param>
    /// <param name="lead">A peer is stopped once it has taken this many times the fastest earlier peer's time.</param>
    public (Measurement Ours, Measurement[] Peers) Compare(Job ours, Job theirs, Contender[] peers, double lead)
    {
        Job[] jobs = Array.ConvertAll(peers, peer => theirs with { Solver = peer });
        using DimacsFile? file = Array.Exists(jobs, job => job.IsLemon) ? new DimacsFile(Cases.Load(theirs.Case)) : null;
        using Contestant stackhaul = Start(ours);
        stackhaul.TakeTurn();
        double limit = Math.Min(theirs.Limit, stackhaul.Result.Seconds * Enough ?? double.MaxValue);
        var runs = new Measurement[jobs.Length];
        var started = new Contestant?[jobs.Length];
        try
        {
            for (int at = 0; at < jobs.Length; at++)
            {
                Job job = jobs[at] with { Limit = Math.Max(ShortestLimit, limit) };
                runs[at] = (job.IsMilp ? notebook.Find(job) : null) ?? FirstTurn(started[at] = Start(job, file), stackhaul);
                limit = runs[at].Proved ? Math.Min(limit, runs[at].Seconds * lead) : limit;
            }

            int fastest = Array.IndexOf(runs, Fastest(runs));
            TakeTurns(started[fastest] is { } rival ? [rival, stackhaul] : [stackhaul]);
            return (Keep(stackhaul.Result), [.. runs.Select((run, at) => Keep(started[at]?.Result ?? run))]);
        }
        finally
        {
            Array.ForEach(started, peer => peer?.Dispose());
        }
    }

    private static Contestant Start(Job job, DimacsFile? file = null)
    {
        Console.Error.WriteLine($"{Cases.Title(job.Case)}: {job.Solver}");
        return job.IsLemon ? FlowPeers.Lemon(job, file!) : job.Solver == Contender.Pot ? PotPeer.Start(job) : Worker.Start(job);
    }

    // MILP solvers work in doubles.
    private static bool IsBelow(decimal? cost, decimal? other) => cost < other - 0.0001m - (Math.Abs(other.GetValueOrDefault()) * 1e-8m);

    private Measurement FirstTurn(Contestant peer, Contestant stackhaul)
    {
        peer.TakeTurn();
        if (stackhaul.WantsTurn(RepeatSeconds))
        {
            stackhaul.TakeTurn();
        }

        return peer.Result;
    }

    private void TakeTurns(Contestant[] contestants)
    {
        while (Array.FindAll(contestants, contestant => contestant.WantsTurn(RepeatSeconds)) is { Length: > 0 } round)
        {
            Array.ForEach(round, contestant => contestant.TakeTurn());
        }
    }

    private Measurement Keep(Measurement next)
    {
        foreach (Measurement other in taken.Where(other => other.Job.Question == next.Job.Question))
        {
            if (IsBelow(next.Cost, other.Bound) || IsBelow(other.Cost, next.Bound))
            {
                throw new BenchException(
                    $"The answers for {next.Job.Case} differ: {next.Job.Solver} has the cost {next.Cost} and the bound {next.Bound}, "
                    + $"and {other.Job.Solver} has {other.Cost} and {other.Bound}.");
            }
        }

        taken.Add(next);
        notebook.Add(next);
        return next;
    }
}

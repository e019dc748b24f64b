using System.Diagnostics;
using System.Globalization;
using Google.OrTools.LinearSolver;
using Stackhaul.Files.Exchange;
using Peer = Google.OrTools.LinearSolver.Solver;

namespace Stackhaul.Bench.Solvers;

/// <summary>
/// CP-SAT, HiGHS and SCIP, on the model that the LP writer writes, or on the <see cref="BonusModel"/>. Building it is not timed.
/// </summary>
internal static class MilpPeers
{
    // The solvers' stand-ins for infinity start here.
    private const double NoBound = 1e20;

    public static Measurement Solve(Job job, Problem problem)
    {
        int threads = job.Threads ?? Environment.ProcessorCount;
        (string name, string settings) = job.Solver switch
        {
            Contender.CpSat => ("CP_SAT", $"num_workers:{threads}"),
            Contender.Highs => ("HIGHS", $"threads={threads}\nmip_rel_gap=0\noutput_flag={(job.WantsLog ? "true" : "false")}"),
            _ => ("SCIP", ""),
        };
        using Peer peer = Peer.CreateSolver(name) ?? throw new BenchException($"This build of OR-Tools lacks {name}.");
        Load(peer, job.Bonus ? BonusModel.Of(problem) : SingleLevelModel.Of(problem), allWhole: job.Solver == Contender.CpSat);
        peer.SetSolverSpecificParametersAsString(settings);
        if (job.WantsLog)
        {
            peer.EnableOutput();
        }

        peer.SetTimeLimit((long)Math.Ceiling(job.Limit * 1000));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);

        long start = Stopwatch.GetTimestamp();
        Peer.ResultStatus status = peer.Solve(parameters);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;

        if (status is Peer.ResultStatus.INFEASIBLE or Peer.ResultStatus.UNBOUNDED or Peer.ResultStatus.MODEL_INVALID)
        {
            throw new BenchException($"{job.Solver} ended with {status} on {job.Case}, which has a plan.");
        }

        decimal? cost = status is Peer.ResultStatus.OPTIMAL or Peer.ResultStatus.FEASIBLE ? (decimal)peer.Objective().Value() : null;
        return new Measurement(job, seconds, cost, status == Peer.ResultStatus.OPTIMAL ? cost : null);
    }

    /// <summary>
    /// Once stopped, HiGHS passes nothing on through OR-Tools, and the others no bound without a plan. Their logs have both.
    /// </summary>
    public static Measurement CompletedFromLog(Measurement run, List<string> log)
    {
        decimal? After(params string[] labels)
        {
            string? line = log.FindLast(line =>
                Array.Exists(labels, label => line.TrimStart().StartsWith(label, StringComparison.OrdinalIgnoreCase)));
            IEnumerable<double> numbers = (line ?? "").Split(' ')
                .Select(word => double.TryParse(word, CultureInfo.InvariantCulture, out double number) ? number : NoBound);
            return numbers.Where(number => Math.Abs(number) < NoBound).Select(number => (decimal?)number).FirstOrDefault();
        }

        return run with { Cost = run.Cost ?? After("Primal bound"), Bound = After("Dual bound", "best_bound:") };
    }

    private static void Load(Peer peer, LinearModel model, bool allWhole)
    {
        List<Variable> variables = model.Columns.ConvertAll(column => peer.MakeVar(
            column.Lower, column.Upper == WholeNumbers.Unlimited
                ? double.PositiveInfinity
                : column.Upper, allWhole || column.IsWhole, column.Name));
        foreach ((Variable variable, Column column) in variables.Zip(model.Columns))
        {
            peer.Objective().SetCoefficient(variable, (double)column.Cost);
        }

        foreach (Row row in model.Rows)
        {
            Constraint constraint = peer.MakeConstraint(
                row.Sense == Sense.AtMost ? double.NegativeInfinity : row.Limit,
                row.Sense == Sense.AtLeast ? double.PositiveInfinity : row.Limit);
            Array.ForEach(row.Terms, term => constraint.SetCoefficient(variables[term.Column], term.Factor));
        }
    }
}

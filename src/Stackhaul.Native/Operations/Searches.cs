using Stackhaul.Files.Answers;
using Stackhaul.Native.Wire;

namespace Stackhaul.Native.Operations;

internal static class Searches
{
    // A first plan for so few lanes takes a few milliseconds at most.
    private const int MostQuickLanes = 10_000;
    private const double MostSeconds = 1_000_000_000;
    private static readonly TimeSpan PatienceForSideFigures = TimeSpan.FromSeconds(2);

    public static TimeSpan QuickLimit { get; } = TimeSpan.FromMilliseconds(5);

    /// <summary>Starting a thread takes longer than most small problems do, so these get a moment on the caller's.</summary>
    /// <returns>Null if that is not enough.</returns>
    public static Reply? SolveIfQuick(Request request)
    {
        (HeldProblem held, SolveOptions options) = (request.Held<HeldProblem>("problem"), Options(request));
        if (held.Problem.Cost.Cells.Length > MostQuickLanes || options.TimeLimit <= QuickLimit || request.Has("against"))
        {
            return null;
        }

        Solution solution = Solver.Solve(held.Problem, options with { TimeLimit = QuickLimit });
        bool wasCutShort = solution.Status == SolveStatus.Feasible && solution.Statistics.Elapsed >= QuickLimit;
        return wasCutShort ? null : Describe(solution, Hold(held, solution, options, baseline: null, wasStopped: false));
    }

    public static Func<Job, Reply> Solve(Request request)
    {
        (HeldProblem held, SolveOptions options) = (request.Held<HeldProblem>("problem"), Options(request));
        Func<Problem, ProposedPlan>? today = request.Part("against") is { } plan ? Plans.Take(plan) : null;
        return job =>
        {
            Baseline? baseline = null;
            if (today is not null)
            {
                Problem rounded = FloatRounding.Apply(held.Problem, options).Problem;
                baseline = new Baseline("today's plan", rounded, today(rounded), options);
            }

            var progress = new Reporter<SolveProgress>(state => job.Report(reply => WriteProgress(reply, held.Problem, state)));
            Solution solution = Solver.Solve(held.Problem, options with { Progress = progress }, job.Cancellation);
            return Describe(solution, Hold(held, solution, options, baseline, job.Cancellation.IsCancellationRequested));
        };
    }

    public static HeldAnswer Hold(HeldProblem held, Solution solution, SolveOptions options, Baseline? baseline, bool wasStopped) =>
        new(solution.Plan, cancellation =>
        {
            // Nobody expects printing a result to take as long as the search did.
            SolveOptions brief = options with { TimeLimit = solution.Statistics.Elapsed + (wasStopped ? default : PatienceForSideFigures) };
            var sides = SideFigures.Of(solution, brief, hintAtBonuses: true, cancellation);
            return new SolveAnswer(solution, sides, [.. held.Warnings, .. solution.Warnings]) { Baseline = baseline, Stored = held.Stored };
        });

    private static SolveOptions Options(Request request) => new()
    {
        Ties = request.Ties,
        AllowShortage = request.Flag("allowShortage"),
        AllowBonuses = request.Flag("bonus"),
        TimeLimit = request.Number("timeLimit") is < MostSeconds and double seconds ? TimeSpan.FromSeconds(seconds) : null,
        Gap = request.Figures("gap")?.At(0) ?? 0,
        Threads = (int?)request.Whole("threads"),
    };

    private static void WriteProgress(Reply reply, Problem problem, SolveProgress state)
    {
        reply.Number("seconds", (decimal)state.Elapsed.TotalSeconds);
        reply.Number("nodes", state.Nodes);
        reply.Number("cost", state.BestCost);
        reply.Number("bound", state.Bound);
        reply.Number("gap", state.Gap);
        reply.Text("line", Terms.Of(problem).Progress(state));
    }

    private static Reply Describe(Solution solution, HeldAnswer answer) => Reply.Of(reply =>
    {
        reply.Subject = answer;
        reply.Text(
            "status", solution.Status switch { SolveStatus.Optimal => "optimal", SolveStatus.Feasible => "feasible", _ => "infeasible" });
        reply.Number("bound", solution.Bound);
        reply.Number("gap", solution.Gap);
        reply.Number("centralizedCost", solution.CentralizedPlan?.LeaderCost);
        reply.Warnings(solution.Warnings);
        Plans.Write(reply, solution.Plan, solution.Infeasibility);
    });
}

using System.Diagnostics;
using System.Text.Json;

namespace Stackhaul.Bench.Solvers;

/// <summary>Runs each job in a process of its own, so that no solver inherits another's memory or threads.</summary>
internal static class Worker
{
    public const string Word = "worker";

    private const double WarmUpSeconds = 0.5;
    private const double RepeatSeconds = 0.6;
    private const int MostRuns = 101;

    public static Measurement Measure(Job job)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Worker).Assembly.Location, Word, JsonSerializer.Serialize(job)]);

        // Lets the runtime optimise hot methods at once, so that a short warm-up is enough.
        start.Environment["DOTNET_TC_CallCountingDelayMs"] = "0";
        var child = Child.Run(start, watchMemory: true);

        // HiGHS prints a banner whatever it is told.
        string answer = child.Output.Split('\n').Last(line => line.StartsWith('{'));
        return JsonSerializer.Deserialize<Measurement>(answer)! with { PeakBytes = child.PeakBytes };
    }

    public static int Serve(string request)
    {
        Job job = JsonSerializer.Deserialize<Job>(request)!;
        Problem problem = job.HugeAmounts ? Cases.WithHugeAmounts(Cases.Load(job.Case)) : Cases.Load(job.Case);
        Func<Job, Problem, Measurement> solve = job.Solver switch
        {
            Contender.Stackhaul => (job, problem) => SolveOurs(job, problem, out _),
            Contender.OrToolsFlow => FlowPeers.OrTools,
            _ => MilpPeers.Solve,
        };
        WarmUp(job, problem, solve);

        // Only short runs are repeated: a long one varies little. Of ours, the first is also verified.
        List<Measurement> runs = [job.Solver == Contender.Stackhaul ? SolveVerified(job, problem) : solve(job, problem)];
        while (runs[0].Proved && runs.Count < MostRuns && (runs.Count % 2 == 0 || runs.Sum(run => run.Seconds) < RepeatSeconds))
        {
            runs.Add(solve(job, problem));
        }

        Console.WriteLine(JsonSerializer.Serialize(Measurement.Median(runs)));
        return 0;
    }

    private static void WarmUp(Job job, Problem problem, Func<Job, Problem, Measurement> solve)
    {
        // Native solvers only need loading. Ours needs its code compiled, for this problem's integer and vector widths.
        solve(job, ProblemGenerator.Generate(new GeneratorOptions { Follower = problem.Follower?.Goal, Sources = 4, Destinations = 4 }));
        for (var clock = Stopwatch.StartNew(); job.Solver == Contender.Stackhaul && clock.Elapsed.TotalSeconds < WarmUpSeconds;)
        {
            solve(job with { Limit = WarmUpSeconds / 2 }, problem);
        }
    }

    private static Measurement SolveVerified(Job job, Problem problem)
    {
        Measurement measurement = SolveOurs(job, problem, out Plan plan);
        return problem.Follower is null || Verifier.Verify(problem, ProposedPlan.From(plan), new Assumptions { Ties = job.Ties }) is not { IsValid: false } verdict
            ? measurement
            : throw new BenchException($"The plan for {job.Case} is wrong: {verdict.Faults[0]}");
    }

    private static Measurement SolveOurs(Job job, Problem problem, out Plan plan)
    {
        var options = new SolveOptions { Threads = job.Threads, Ties = job.Ties, TimeLimit = TimeSpan.FromSeconds(job.Limit) };
        long start = Stopwatch.GetTimestamp();
        Solution solution = Solver.Solve(problem, options);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        plan = solution.Plan ?? throw new BenchException($"{job.Case} is infeasible, so there is nothing to compare.");
        return new Measurement(job, seconds, plan.LeaderCost, solution.Bound) { Nodes = solution.Statistics.Nodes };
    }
}

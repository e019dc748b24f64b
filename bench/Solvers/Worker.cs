using System.Diagnostics;
using System.Text.Json;

namespace Stackhaul.Bench.Solvers;

/// <summary>This program as a <see cref="Contestant"/>: it runs Stackhaul, or one of the solvers in OR-Tools.</summary>
internal static class Worker
{
    public const string Word = "worker";

    private const double WarmUpSeconds = 0.5;

    public static Contestant Start(Job job)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Worker).Assembly.Location, Word, JsonSerializer.Serialize(job)]);

        // Lets the runtime optimise hot methods at once, so that a short warm-up is enough.
        start.Environment["DOTNET_TC_CallCountingDelayMs"] = "0";
        return new Contestant(job, start, line => JsonSerializer.Deserialize<Measurement>(line)!);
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
        GC.Collect();
        WarmUp(job, problem, solve);
        Console.WriteLine(Contestant.Ready);
        for (bool first = true; Console.ReadLine() is not null; first = false)
        {
            // What earlier runs left behind is not this one's memory.
            GC.Collect();
            List<Measurement> runs = [first && job.Solver == Contender.Stackhaul ? SolveVerified(job, problem) : solve(job, problem)];
            for (double spent = runs[0].Seconds; runs[0].Proved && spent < Contestant.TurnSeconds; spent += runs[^1].Seconds)
            {
                runs.Add(solve(job, problem));
            }

            Console.WriteLine(JsonSerializer.Serialize(Measurement.Median(runs)));
        }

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
        Verdict? verdict = problem.Follower is null
            ? null
            : Verifier.Verify(problem, ProposedPlan.From(plan), new Assumptions { Ties = job.Ties });
        return verdict is { IsValid: false }
            ? throw new BenchException($"The plan for {job.Case} is wrong: {verdict.Faults[0]}")
            : measurement;
    }

    private static Measurement SolveOurs(Job job, Problem problem, out Plan plan)
    {
        var options =
            new SolveOptions { Threads = job.Threads, Ties = job.Ties, AllowBonuses = job.Bonus, TimeLimit = TimeSpan.FromSeconds(job.Limit) };
        long allocated = GC.GetTotalAllocatedBytes();
        long start = Stopwatch.GetTimestamp();
        Solution solution = Solver.Solve(problem, options);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        plan = solution.Plan ?? throw new BenchException($"{job.Case} is infeasible, so there is nothing to compare.");
        return new Measurement(job, seconds, plan.LeaderCost, solution.Bound)
        {
            Nodes = solution.Statistics.Nodes,
            Dictated = solution.CentralizedPlan?.LeaderCost,
            SolveBytes = GC.GetTotalAllocatedBytes() - allocated,
        };
    }
}

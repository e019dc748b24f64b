using System.Diagnostics;
using Stackhaul.Cluster.Jobs;
using Stackhaul.Slices;
using static Stackhaul.Bench.Results.Table;

namespace Stackhaul.Bench.Modes;

/// <summary>
/// Simulates a cluster on one thread. Every slice is really searched and timed, under the workflow's own rules; only the clock is
/// made up. To stand for a longer search, the time that a slice spends on nodes is stretched.
/// </summary>
internal sealed class ManyWorkers(Problem problem, double stretch, double setUpSeconds)
{
    // Temporal's development server: its work for each task, the time for a task to reach a worker, and the events that a task leaves.
    private const double ServerSecondsPerTask = 0.02;
    private const double RoundTripSeconds = 0.1;
    private const int EventsPerTask = 7;

    private static readonly SolveOptions OneThread = new() { Threads = 1 };

    private readonly Queue<(SliceOrder Order, double Since)> queued = [];
    private readonly PriorityQueue<(SliceOrder Order, SliceOutcome Outcome, double Waited), double> running = new();
    private double now;
    private double busySeconds;
    private int slices;

    public static void Simulate(Session session, string[] cases, double limit)
    {
        Head("Case", "One thread", "Workers", "Time", "Speed-up", "Busy", "Nodes ÷ one thread's", "Slices");
        foreach (string name in cases)
        {
            Problem problem = Cases.Load(name);
            SolveStatistics alone = Solver.Solve(problem, OneThread).Statistics;
            double setUp = Enumerable.Range(0, 5).Min(_ => Timed(problem, new SliceOrder(TimeSpan.Zero)).Seconds);
            foreach (int workers in (int[])[8, 64, 512])
            {
                var cluster = new ManyWorkers(problem, limit / alone.Elapsed.TotalSeconds, setUp);
                long nodes = cluster.Run(workers);
                string busy = $"{cluster.busySeconds / workers / cluster.now:0%}";
                Row([
                    Cases.Title(name), Time(limit), $"{workers}", Time(cluster.now), Times(limit / cluster.now),
                    busy, Times((double)nodes / alone.Nodes), $"{cluster.slices:N0}"]);
            }
        }
    }

    private static (SliceOutcome Outcome, double Seconds) Timed(Problem problem, SliceOrder order)
    {
        long started = Stopwatch.GetTimestamp();
        SliceOutcome outcome = SliceSolver.Search(problem, OneThread, order, CancellationToken.None).Outcome
            ?? throw new BenchException("The case needs no search. Name a harder one.");
        return (outcome, Stopwatch.GetElapsedTime(started).TotalSeconds);
    }

    /// <summary>Runs a job to its proof, and returns its nodes.</summary>
    private long Run(int workers)
    {
        (SliceOutcome first, now) = Search(OpenWork.FirstSlice);
        var work = new OpenWork(new JobState(first.Better!, first.Left, first.Nodes), mostThreads: null);
        for (int events = 0; !work.Standing.IsWithin(gap: 0); events += EventsPerTask)
        {
            events = running.Count + queued.Count == 0 ? 0 : events;
            while (events <= work.EventsBeforeRenewal && work.Next(TimeSpan.FromSeconds(now), timeLimit: null) is { } next)
            {
                queued.Enqueue((next, now));
            }

            while (running.Count < workers && queued.TryDequeue(out (SliceOrder Order, double Since) task))
            {
                (SliceOutcome outcome, double seconds) = Search(task.Order);
                running.Enqueue((task.Order, outcome, now - task.Since), now + RoundTripSeconds + seconds);
            }

            running.TryDequeue(out (SliceOrder Order, SliceOutcome Outcome, double Waited) done, out double end);
            now = Math.Max(now, end) + ServerSecondsPerTask;
            work.Take(done.Order, done.Outcome, TimeSpan.FromSeconds(done.Waited));
        }

        return work.Standing.Nodes;
    }

    private (SliceOutcome Outcome, double Seconds) Search(SliceOrder order)
    {
        (SliceOutcome outcome, double real) =
            Timed(problem, order with { Duration = order.Duration / stretch });
        double seconds = setUpSeconds + (Math.Max(0, real - setUpSeconds) * stretch);
        (busySeconds, slices) = (busySeconds + seconds, slices + 1);
        return (outcome, seconds);
    }
}

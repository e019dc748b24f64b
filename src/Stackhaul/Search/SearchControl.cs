using System.Diagnostics;
using System.Numerics;
using Stackhaul.Model;
using Stackhaul.Scaling;
using Stackhaul.Transport;

namespace Stackhaul.Search;

/// <summary>The caller's side of a search: when to stop, and what to report.</summary>
internal sealed class SearchControl(Instance instance, SolveOptions options, long started, CancellationToken cancellation)
{
    private const int MostHistory = 400;
    private const long MostLanesInAllThreads = 32_000_000;
    private const int MostThreadsPerCore = 4;
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);

    private readonly List<SolveProgress> history = [];
    private TimeSpan nextReport = ReportInterval;
    private TimeSpan historyInterval = TimeSpan.FromMilliseconds(10);
    private TimeSpan nextHistory = TimeSpan.FromMilliseconds(10);
    private (Int128 Cost, Int128 Allowed)? tolerance;
    private volatile bool stopped;

    /// <summary>Each thread holds the lanes a few times over, so a huge problem gets few.</summary>
    public int Threads { get; } = (int)Math.Min(
        Math.Min(options.Threads ?? Environment.ProcessorCount, MostThreadsPerCore * Environment.ProcessorCount),
        1 + (MostLanesInAllThreads / Math.Max(1, (long)instance.SourceCount * instance.DestinationCount)));

    public CostScale Scale { get; } = new(instance, options.AllowBonuses);

    /// <summary>The part of the tree to search, where the search is shared out among processes; null for all of it.</summary>
    public ISlice? Slice { get; init; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Whether the time is up, the caller has cancelled, or <see cref="Stop"/> was called. Any thread may ask.</summary>
    public bool ShouldStop => stopped || cancellation.IsCancellationRequested || (options.TimeLimit is { } limit && Elapsed >= limit);

    /// <summary>Whether <see cref="Report"/> has anything to do yet.</summary>
    public bool IsReportDue => Elapsed >= (nextHistory < nextReport ? nextHistory : nextReport);

    public WorkMeter NewMeter() => new(() => ShouldStop);

    public void Stop() => stopped = true;

    /// <summary>Whether a bound is as close to a cost as the caller asked. For one thread at a time.</summary>
    public bool IsCloseEnough(Int128 cost, Int128 bound)
    {
        if (options.Gap > 0 && tolerance?.Cost != cost)
        {
            (Int128 digits, int places) = Decimals.Split(options.Gap);
            tolerance = (cost, Int128.CreateSaturating(BigInteger.Abs(cost + Scale.FixedCost) * digits / BigInteger.Pow(10, places)));
        }

        return cost - bound <= tolerance.GetValueOrDefault().Allowed;
    }

    /// <summary>Notes the state of the search, and tells the caller. For the calling thread alone.</summary>
    public void Report(long nodes, Int128 cost, Int128 bound)
    {
        SolveProgress state = StateOf(nodes, cost, bound);
        if (state.Elapsed >= nextHistory)
        {
            history.Add(state);
            if (history.Count == MostHistory)
            {
                int position = 0;
                history.RemoveAll(_ => position++ % 2 == 1);
                historyInterval *= 2;
            }

            nextHistory = state.Elapsed + historyInterval;
        }

        if (state.Elapsed >= nextReport)
        {
            nextReport = state.Elapsed + ReportInterval;
            options.Progress?.Report(state);
        }
    }

    /// <summary>Tells the caller at once that there is a plan to stop with.</summary>
    public void ReportFirstPlan(Int128 cost, Int128 bound) => options.Progress?.Report(StateOf(nodes: 1, cost, bound));

    public SolveStatistics Finish(long nodes, Int128 cost, Int128 bound)
    {
        history.Add(StateOf(nodes, cost, bound));
        return new SolveStatistics(history[^1].Elapsed, nodes, history.AsReadOnly());
    }

    private SolveProgress StateOf(long nodes, Int128 cost, Int128 bound) =>
        new(Elapsed, nodes, Scale.NearestMoney(cost), Scale.NearestMoney(bound));
}

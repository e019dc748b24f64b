using System.Diagnostics.CodeAnalysis;
using Stackhaul.Slices;
using Temporalio.Common;
using Temporalio.Workflows;

namespace Stackhaul.Cluster.Jobs;

/// <summary>
/// Keeps a window of slices running until the plan is proved. The server enforces a time limit, and a stop terminates it.
/// </summary>
[Workflow(TypeName)]
internal sealed class SearchWorkflow
{
    public const string TypeName = "StackhaulSearch";

    // Half of what the server allows, as the running slices have yet to report.
    private const int MostHistoryBytes = 24_000_000;

    private static readonly ActivityOptions SliceOptions = new()
    {
        // A worker that falls silent has died, and its slice goes to another.
        HeartbeatTimeout = SliceActivity.HeartbeatTimeout,
        StartToCloseTimeout = TimeSpan.FromHours(1),
        RetryPolicy = new RetryPolicy { InitialInterval = TimeSpan.FromMilliseconds(200), MaximumInterval = TimeSpan.FromSeconds(5) },
    };

    /// <summary>Runs until the search is over, or its history is long enough to be renewed.</summary>
    /// <param name="problem">The packed problem. It only lies here, at the start of the history, for workers and clients to fetch.</param>
    /// <param name="spec">What was asked.</param>
    /// <param name="state">Where to go on from.</param>
    [WorkflowRun]
    [SuppressMessage("Performance", "CA1822", Justification = "Temporal runs an instance.")]
    public async Task RunAsync(byte[] problem, JobSpec spec, JobState state)
    {
        DateTime began = state.Began ?? Workflow.Info.WorkflowStartTime;
        var work = new OpenWork(state with { Began = began }, spec.Threads);
        List<Task<(SliceOrder Order, SliceReport Report)>> running = [];
        while (!work.Standing.IsWithin(spec.Gap))
        {
            int mostEvents = spec.EventsBeforeRenewal ?? work.EventsBeforeRenewal;
            bool mustRenew = Workflow.CurrentHistoryLength > mostEvents || Workflow.CurrentHistorySize > MostHistoryBytes;
            while (!mustRenew && work.Next(Workflow.UtcNow - began + spec.HeadStart, spec.TimeLimit) is { } next)
            {
                running.Add(SearchAsync(spec, next));
            }

            if (running.Count == 0)
            {
                JobState saved = work.Save();
                throw Workflow.CreateContinueAsNewException(
                    (SearchWorkflow renewed) => renewed.RunAsync(problem, spec, saved),
                    new ContinueAsNewOptions { Memo = MemoKeys.Of(spec, work.Standing, work.Best) });
            }

            Task<(SliceOrder Order, SliceReport Report)> done = await Workflow.WhenAnyAsync(running);
            running.Remove(done);
            (SliceOrder order, SliceReport report) = await done;
            Take(work, order, report);
        }
    }

    private static async Task<(SliceOrder, SliceReport)> SearchAsync(JobSpec spec, SliceOrder order)
    {
        JobSpec brief = spec with { Warnings = [] };
        return (order, await Workflow.ExecuteActivityAsync((SliceActivity activity) => activity.SearchAsync(brief, order), SliceOptions));
    }

    // The plan and the standing change in one update, so whoever reads the memo sees a bound and a plan that belong together.
    private static void Take(OpenWork work, SliceOrder order, SliceReport report)
    {
        FoundPlan before = work.Best;
        work.Take(order, report.Outcome, report.Waited);
        var standing = MemoUpdate.ValueSet(MemoKeys.Standing, work.Standing);
        Workflow.UpsertMemo(work.Best == before ? [standing] : [standing, MemoUpdate.ValueSet(MemoKeys.Plan, work.Best)]);
    }
}

using Stackhaul.Cluster.Jobs;
using Stackhaul.Slices;
using Temporalio.Api.Enums.V1;
using Temporalio.Client;

namespace Stackhaul.Cluster.Server;

/// <summary>A job at one moment, as the server describes it.</summary>
internal sealed record JobView(WorkflowExecution Run, JobSpec Spec, Standing Standing)
{
    // Between two runs of one job, the first has ended and the second may not show yet.
    public bool IsRunning => Run.Status is WorkflowExecutionStatus.Running or WorkflowExecutionStatus.ContinuedAsNew;

    public bool HasFailed => Run.Status == WorkflowExecutionStatus.Failed;

    /// <summary>The word for it in a list.</summary>
    public string Status => IsRunning ? "running" : HasFailed ? "failed" : Standing.IsWithin(gap: 0) ? "proved" : "stopped";

    public DateTime Began => Standing.Began ?? Run.StartTime;

    public SolveProgress Progress
    {
        get
        {
            // This machine's clock may be behind the server's.
            TimeSpan onServer = ((IsRunning ? null : Run.CloseTime) ?? DateTime.UtcNow) - Began;
            TimeSpan elapsed = Spec.HeadStart + (onServer > TimeSpan.Zero ? onServer : TimeSpan.Zero);
            return new SolveProgress(elapsed, Standing.Nodes, Standing.Cost.Money, Standing.Bound.Money);
        }
    }

    public static async Task<JobView> OfAsync(WorkflowExecution run) =>
        new(run, await run.Memo[MemoKeys.Spec].ToValueAsync<JobSpec>(), await run.Memo[MemoKeys.Standing].ToValueAsync<Standing>());

    public Task<FoundPlan> PlanAsync() => Run.Memo[MemoKeys.Plan].ToValueAsync<FoundPlan>();
}

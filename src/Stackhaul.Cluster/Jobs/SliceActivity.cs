using System.Collections.Concurrent;
using Stackhaul.Slices;
using Temporalio.Activities;
using Temporalio.Exceptions;

namespace Stackhaul.Cluster.Jobs;

/// <summary>What came of a slice, and how long it lay in the queue.</summary>
internal sealed record SliceReport(SliceOutcome Outcome, TimeSpan Waited);

/// <summary>Searches one slice on a thread of its own. It changes nothing outside itself, so it is safe to repeat.</summary>
/// <param name="onNewJob">Told of each job that this worker joins.</param>
internal sealed class SliceActivity(Action<string, JobSpec> onNewJob)
{
    public static readonly TimeSpan HeartbeatTimeout = TimeSpan.FromSeconds(8);

    private const int MostProblemsKept = 8;
    private static readonly TimeSpan HeartbeatInterval = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<string, Lazy<Task<Problem>>> problems = new();

    /// <summary>Only a plan that the verifier accepts may leave a worker, or be shown.</summary>
    /// <exception cref="InvalidOperationException">It does not accept it, which is a defect.</exception>
    public static void Verify(Solution solution)
    {
        if (Verifier.Verify(solution.Problem, ProposedPlan.From(solution.Plan!), solution.Assumptions).Faults is [var fault, ..])
        {
            throw new InvalidOperationException($"The search made a plan that the verifier refuses. {fault}");
        }
    }

    [Activity]
    public async Task<SliceReport> SearchAsync(JobSpec spec, SliceOrder order)
    {
        ActivityExecutionContext context = ActivityExecutionContext.Current;
        await using var heart = new Timer(_ => context.Heartbeat(), null, HeartbeatInterval, HeartbeatInterval);
        Problem problem = await ProblemAsync(spec, context);
        SliceOutcome outcome = await Task.Factory.StartNew(
            () => Search(problem, spec, order, context.CancellationToken), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return new SliceReport(outcome, context.Info.StartedTime - context.Info.CurrentAttemptScheduledTime);
    }

    /// <summary>A slice that is cancelled still returns what it has done, so a worker that leaves in peace loses nothing.</summary>
    private static SliceOutcome Search(Problem problem, JobSpec spec, SliceOrder order, CancellationToken cancellation)
    {
        try
        {
            (SliceOutcome? outcome, Solution solution) = SliceSolver.Search(problem, spec.Assumptions(), order, cancellation);
            if (outcome?.Better is not null)
            {
                Verify(solution);
            }

            return outcome ?? new SliceOutcome([order.Part!], Better: null, Nodes: 0);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // It would fail in the same way on any worker, for ever.
            throw new ApplicationFailureException(fault.Message, fault.GetType().Name, nonRetryable: true);
        }
    }

    private async Task<Problem> ProblemAsync(JobSpec spec, ActivityExecutionContext context)
    {
        if (problems.Count >= MostProblemsKept && !problems.ContainsKey(spec.ProblemHash))
        {
            problems.Clear();
        }

        try
        {
            return await problems.GetOrAdd(spec.ProblemHash, _ => new(FetchAsync)).Value;
        }
        catch (RpcException)
        {
            problems.TryRemove(spec.ProblemHash, out _);
            throw;
        }

        async Task<Problem> FetchAsync()
        {
            string job = context.Info.WorkflowId!;
            Problem problem = await PackedProblem.FetchAsync(context.TemporalClient.GetWorkflowHandle(job));
            onNewJob(job, spec);
            return problem;
        }
    }
}

using Stackhaul.Cluster.Jobs;
using Stackhaul.Slices;
using Temporalio.Exceptions;

namespace Stackhaul.Cluster.Server;

/// <summary>Follows a job to its end, through any loss of the server, and makes a solution of where it then stands.</summary>
/// <param name="job">The job.</param>
/// <param name="note">Told what the user should know meanwhile.</param>
internal sealed class Watcher(RemoteJob job, Action<string> note)
{
    private const int MostHistory = 400;

    // Workers that are starting, or finding a restarted server again, get this many looks before they are missed.
    private const int LooksPerRollCall = 15;
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly List<SolveProgress> history = [];
    private string? trouble;
    private string? lastWord;
    private int looks;

    /// <summary>Cancelling ends the watch, and leaves the job running.</summary>
    public async Task<Solution> FollowAsync(
        JobView view, Problem problem, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        while (view.IsRunning && !cancellation.IsCancellationRequested)
        {
            progress?.Report(view.Progress);
            Record(view.Progress);
            await Task.Delay(Interval, CancellationToken.None);
            view = await TryLookAsync() ?? view;
        }

        if (view.HasFailed)
        {
            lastWord = $"Job {job.Id} failed: {await job.FailureAsync()}. This is the best plan that it had found.";
        }
        else if (view.IsRunning)
        {
            lastWord =
                $"Job {job.Id} goes on. Watch it with stackhaul-cluster attach {job.Id}, or end it with stackhaul-cluster stop {job.Id}.";
        }

        Solution solution = SliceSolver.Conclude(problem, view.Spec.Assumptions(), await view.PlanAsync(), view.Standing.Bound);
        SliceActivity.Verify(solution);
        var end = new SolveProgress(view.Progress.Elapsed, view.Standing.Nodes, solution.Plan!.LeaderCost, view.Standing.Bound.Money);
        solution.Statistics = new SolveStatistics(end.Elapsed, end.Nodes, [.. history.Where(point => point.Elapsed < end.Elapsed), end]);
        return solution;
    }

    /// <summary>Says so if the job has failed or still runs. This comes after the answer, which would scroll it away.</summary>
    public void SayWhatIsLeft()
    {
        if (lastWord is not null)
        {
            note(lastWord);
        }
    }

    private async Task<JobView?> TryLookAsync()
    {
        try
        {
            JobView view = await job.LookAsync(RemoteJob.Once);
            if (view.IsRunning && ++looks % LooksPerRollCall == 0)
            {
                Tell(await Workers.AbsenceAsync(job.Client, RemoteJob.Once));
            }

            return view;
        }
        catch (RpcException fault) when (fault.Code is not (RpcException.StatusCode.Unauthenticated or RpcException.StatusCode.PermissionDenied))
        {
            looks = 0;
            Tell("The server does not answer. The job goes on when it is back.");
            return null;
        }
    }

    private void Tell(string? news)
    {
        if (news != trouble)
        {
            note(news ?? "The search is under way.");
            trouble = news;
        }
    }

    private void Record(SolveProgress now)
    {
        if (history is not [.., var last] || (last.BestCost, last.Bound) != (now.BestCost, now.Bound))
        {
            history.Add(now);
        }

        if (history.Count == MostHistory)
        {
            int position = 0;
            history.RemoveAll(_ => position++ % 2 == 1);
        }
    }
}

using System.Security.Cryptography;
using Stackhaul.Cli.Shell;
using Stackhaul.Cluster.Jobs;
using Temporalio.Client;
using Temporalio.Exceptions;

namespace Stackhaul.Cluster.Server;

/// <summary>A job on the server: what a client can do with it. None of it needs a worker.</summary>
internal sealed class RemoteJob(TemporalClient client, string id)
{
    private const int IdDigits = 10;

    private readonly WorkflowHandle handle = client.GetWorkflowHandle(id);

    /// <summary>For calls that are simply made again: they fail soon, rather than retry unseen.</summary>
    public static RpcOptions Once => new() { Retry = false, Timeout = TimeSpan.FromSeconds(5) };

    public string Id => id;

    public TemporalClient Client => client;

    public static async Task<RemoteJob> StartAsync(TemporalClient client, PackedProblem problem, JobSpec spec, JobState state)
    {
        string id = RandomNumberGenerator.GetHexString(IdDigits, lowercase: true);
        var options = new WorkflowOptions(id, Workers.QueueOf(spec.Version))
        {
            Memo = MemoKeys.Of(spec, new OpenWork(state, spec.Threads).Standing, state.Best),
            ExecutionTimeout = spec.TimeLimit - spec.HeadStart,
        };
        await client.StartWorkflowAsync((SearchWorkflow search) => search.RunAsync(problem.Bytes, spec, state), options);
        return new RemoteJob(client, id);
    }

    /// <summary>Every job that the server remembers, the newest first.</summary>
    public static async Task<List<JobView>> ListAsync(TemporalClient client)
    {
        List<JobView> jobs = [];
        await foreach (WorkflowExecution run in client.ListWorkflowsAsync($"WorkflowType = '{SearchWorkflow.TypeName}' AND ExecutionStatus != 'ContinuedAsNew'"))
        {
            // The list lags behind the jobs, and its memos with it.
            jobs.Add(await new RemoteJob(client, run.Id).LookAsync());
        }

        return [.. jobs.DistinctBy(job => job.Run.Id).OrderByDescending(job => job.Began)];
    }

    /// <exception cref="UsageException">There is no such job.</exception>
    public async Task<JobView> LookAsync(RpcOptions? rpc = null)
    {
        try
        {
            WorkflowExecutionDescription run = await handle.DescribeAsync(new WorkflowDescribeOptions { Rpc = rpc });
            return run.WorkflowType == SearchWorkflow.TypeName ? await JobView.OfAsync(run) : throw Unknown();
        }
        catch (RpcException fault) when (fault.Code == RpcException.StatusCode.NotFound)
        {
            throw Unknown();
        }
    }

    public Task<Problem> ProblemAsync() => PackedProblem.FetchAsync(handle);

    /// <summary>
    /// Ends the search. Its memo keeps the best plan and the bound, and the workers hear of it with their next heartbeat.
    /// </summary>
    public async Task StopAsync()
    {
        try
        {
            await handle.TerminateAsync("Stopped by stackhaul-cluster stop.");
        }
        catch (RpcException fault) when (fault.Code == RpcException.StatusCode.NotFound)
        {
            // It has ended already.
        }
    }

    /// <summary>What a job that has failed died of.</summary>
    public async Task<string> FailureAsync()
    {
        try
        {
            await handle.GetResultAsync();
            return "no reason is recorded";
        }
        catch (WorkflowFailedException fault)
        {
            return fault.GetBaseException().Message.TrimEnd('.');
        }
    }

    private UsageException Unknown() => new($"The server has no job \"{id}\". To see its jobs, run stackhaul-cluster list.");
}

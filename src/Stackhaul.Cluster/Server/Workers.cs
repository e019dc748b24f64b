using Stackhaul.Cluster.Jobs;
using Temporalio.Api.Enums.V1;
using Temporalio.Api.WorkflowService.V1;
using Temporalio.Client;

namespace Stackhaul.Cluster.Server;

/// <summary>
/// Who is there to work. Each version has a queue of its own, so no worker ever gets a job that it could misread. Every worker also
/// waits at one common queue, which never has a task, so that a client can tell "no worker" from "the wrong version".
/// </summary>
internal static class Workers
{
    public const string RollCallQueue = "stackhaul";

    // A worker asks for a task at least once a minute.
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(90);

    public static string QueueOf(string version) => $"stackhaul-{version}";

    public static string IdentityOf(string version) => $"{version} {Environment.ProcessId}@{Environment.MachineName}";

    /// <summary>Why nobody searches a job of this version, with the cure; null if somebody does.</summary>
    public static async Task<string?> AbsenceAsync(TemporalClient client, RpcOptions rpc)
    {
        var request = new DescribeTaskQueueRequest
        {
            Namespace = client.Options.Namespace,
            TaskQueue = new() { Name = RollCallQueue },
            TaskQueueType = TaskQueueType.Activity,
        };
        DescribeTaskQueueResponse queue = await client.WorkflowService.DescribeTaskQueueAsync(request, rpc);
        string[] versions =
        [
            .. queue.Pollers.Where(poller => DateTime.UtcNow - poller.LastAccessTime.ToDateTime() < Silence)
                .Select(poller => poller.Identity.Split(' ')[0])
                .Distinct(),
        ];
        string start = $"stackhaul-cluster worker --address {client.Connection.Options.TargetHost}";
        return versions.Contains(JobSpec.ThisVersion) ? null
            : versions.Length == 0 ? $"No worker has joined, so the job waits. Start one on any machine with: {start}"
            : $"The workers have version {string.Join(" and ", versions)}, but the job needs {JobSpec.ThisVersion}, so it waits. "
                + $"Install that version on them, and run: {start}";
    }
}

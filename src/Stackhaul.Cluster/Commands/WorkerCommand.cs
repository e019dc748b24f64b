using System.CommandLine;
using Stackhaul.Cli.Commands;
using Stackhaul.Cli.Options;
using Stackhaul.Cli.Shell;
using Stackhaul.Cli.Text;
using Stackhaul.Cluster.Jobs;
using Stackhaul.Cluster.Server;
using Stackhaul.Files.Text;
using Temporalio.Activities;
using Temporalio.Client;
using Temporalio.Worker;

namespace Stackhaul.Cluster.Commands;

internal sealed class WorkerCommand : Subcommand
{
    private readonly NumberOption threads = new("--threads", "N", "Search with this many threads. The default is one for each core.");
    private readonly ServerOptions server;

    public WorkerCommand()
        : base("worker", "Lend this machine to the server's jobs, until Ctrl-C.", "stackhaul-cluster worker --address HOST:7233")
    {
        Add(threads);
        server = new ServerOptions(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        int count = threads.Whole(arguments, least: 1, SolveCommand.MostThreads) ?? Environment.ProcessorCount;
        TemporalClientConnectOptions options = server.Read(arguments);
        return ServerOptions.Use(options, async client =>
        {
            // Refuses an unknown namespace or bad credentials now, in plain words.
            await Workers.AbsenceAsync(client, RemoteJob.Once);
            using var interrupt = new Interrupt();
            interrupt.KeepResult();
            terminal.Note($"Working for {options.TargetHost} with {Wording.Count(count, "thread")}, as version {JobSpec.ThisVersion}. Ctrl-C leaves.");
            try
            {
                await WorkAsync(client, count, terminal, interrupt.Token);
            }
            catch (OperationCanceledException)
            {
                terminal.Note("Left. The other workers take over.");
            }
            catch (InvalidOperationException fault)
            {
                throw ServerOptions.Refusal(options, "turned this worker away", fault.Message);
            }

            return ExitCode.Success;
        });
    }

    private static async Task WorkAsync(TemporalClient client, int threads, Terminal terminal, CancellationToken cancellation)
    {
        var gate = new Lock();
        var slices = new SliceActivity((job, spec) =>
        {
            lock (gate)
            {
                terminal.Note($"Joined job {job}: {spec.Name}");
            }
        });
        var searching = new TemporalWorkerOptions(Workers.QueueOf(JobSpec.ThisVersion))
        {
            MaxConcurrentActivities = threads,

            // Slices go to whoever is free, not to the worker that happened to order them.
            DisableEagerActivityExecution = true,

            // One worker holds a job's state in memory. When it dies, another takes over after this long.
            StickyQueueScheduleToStartTimeout = TimeSpan.FromSeconds(2),
            MaxHeartbeatThrottleInterval = SliceActivity.HeartbeatTimeout / 4,
        };
        var rollCall = new TemporalWorkerOptions(Workers.RollCallQueue) { MaxConcurrentActivityTaskPolls = 1 };
        using var searcher = new TemporalWorker(client, searching.AddAllActivities(slices).AddWorkflow<SearchWorkflow>());
        using var attendee = new TemporalWorker(
            client, rollCall.AddActivity(ActivityDefinition.Create("Present", typeof(void), [], 0, _ => null)));
        await attendee.ExecuteAsync(() => searcher.ExecuteAsync(cancellation), CancellationToken.None);
    }
}
